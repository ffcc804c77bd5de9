"""Display blocks turned into styled lines of a given width, for the commands and for both front ends."""
