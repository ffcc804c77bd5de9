"""The files and the sittings of `train`."""
