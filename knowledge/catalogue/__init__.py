"""A local index of the library's own records, in one SQLite file."""
