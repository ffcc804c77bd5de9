"""The two faces of `check`: the printed report, and going through the findings to mend them."""
