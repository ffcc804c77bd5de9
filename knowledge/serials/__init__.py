"""Serials and integrating resources, by the RLPE manual: answers in, fields out."""
