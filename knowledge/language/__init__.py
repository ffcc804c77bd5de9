"""What the verdict needs to know about the languages of titles. Word lists are in `rules/language/`."""
