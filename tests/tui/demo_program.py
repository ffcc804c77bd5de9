"""The real command line, with the demonstration interview in the place of `describe`."""

import sys

from knowledge.interview import engine
from tui.cli import main

engine.SCRIPTS["describe"] = "tests.tui.demo"
sys.exit(main())
