"""From what is printed on the item to what the description says. Nothing here asks a question."""
