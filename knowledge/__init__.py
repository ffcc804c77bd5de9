"""What a cataloguer knows. Internal: it never prints and never imports a terminal library."""
