"""The interface's own words, kept in `tui/texts/`."""

import os

from knowledge.shelf import Shelf

TEXTS = Shelf(os.path.join(os.path.dirname(__file__), "texts"))
words = TEXTS.text
