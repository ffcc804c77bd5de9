"""`knowledge/` stays clear of terminals, and each front end of the other's library."""

import ast

from tests.support import ROOT

TERMINAL = {"tui", "textual", "rich", "prompt_toolkit", "curses", "readline", "termios", "argparse"}


def nodes(folder):
    for path in sorted((ROOT / folder).rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            yield path.relative_to(ROOT), node


def importers(folder, libraries):
    found = set()
    for path, node in nodes(folder):
        if isinstance(node, ast.Import | ast.ImportFrom):
            names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else [node.module or ""]
            if libraries & {name.partition(".")[0] for name in names}:
                found.add(path)
    return found


def test_knowledge_imports_no_terminal_library():
    assert importers("knowledge", TERMINAL) == set()


def test_knowledge_neither_prints_nor_reads_the_keyboard():
    for path, node in nodes("knowledge"):
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
            assert node.func.id not in ("print", "input"), f"{path}:{node.lineno}"
        if isinstance(node, ast.Attribute):
            assert node.attr not in ("stdin", "stdout", "stderr"), f"{path}:{node.lineno}"


def test_each_terminal_library_stays_in_its_front_end():
    assert {path.parent.name for path in importers("tui", {"textual", "rich"})} == {"fullscreen"}
    assert {path.parent.name for path in importers("tui", {"prompt_toolkit"})} == {"linemode"}
