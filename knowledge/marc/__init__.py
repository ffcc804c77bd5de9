"""MARC 21: the record, its formats, punctuation, links and checks."""
