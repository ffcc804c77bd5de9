"""`python -m tui.prepare`: compile the code and parse the rule files, for users who cannot write beside them."""

import compileall
import os
import sys

from knowledge.shelf import RULES
from tui.words import TEXTS


def main() -> int:
    unwritable = [shelf.folder for shelf in (RULES, TEXTS) if not os.access(shelf.folder, os.W_OK)]
    if unwritable:
        print(f"Cannot write to {unwritable[0]}: run this as the owner of the installation.", file=sys.stderr)
        return 2
    os.umask(0o022)  # every user must be able to read what is written here
    for shelf in (RULES, TEXTS):
        compileall.compile_dir(os.path.dirname(shelf.folder), quiet=1)
        for name in shelf.names():
            shelf.load(name)
    return 0


if __name__ == "__main__":
    sys.exit(main())
