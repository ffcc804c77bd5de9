"""The command line and the two front ends. Internal: it holds no cataloguing rule."""
