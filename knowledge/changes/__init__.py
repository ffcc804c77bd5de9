"""New record or not? The conversation about a serial that has changed, and the fields that follow from it."""
