"""Checks the rules of this project that ruff and import-linter cannot express. `make lint` runs it."""

import ast
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = ("bot", "tests", "bench", "lint")
DOORS = ("bot/chat/", "bot/web/", "bot/present/")
TRANSPORT = "bot/chat/transport/"
"""It keeps the inbox and the outbox in the database."""


def is_a_swap(targets: ast.Tuple, values: ast.Tuple) -> bool:
    """Tells whether a value reads what an earlier target overwrites, so that the line cannot be split."""
    for place, target in enumerate(targets.elts):
        read_later = {ast.unparse(node) for value in values.elts[place + 1 :] for node in ast.walk(value)}
        if ast.unparse(target) in read_later:
            return True
    return False


def joined_assignments(tree: ast.AST) -> Iterator[ast.Assign]:
    """Finds the lines of the form `a, b = x, y` that could be one line for each name."""
    for node in ast.walk(tree):
        if not isinstance(node, ast.Assign):
            continue
        targets = node.targets[0]
        values = node.value
        if not isinstance(targets, ast.Tuple) or not isinstance(values, ast.Tuple):
            continue
        is_starred = any(isinstance(each, ast.Starred) for each in (*targets.elts, *values.elts))
        if not is_starred and not is_a_swap(targets, values):
            yield node


def reaches_past_the_services(path: str, tree: ast.AST) -> Iterator[ast.Attribute]:
    """Finds where a door takes the database or the Leat client from the core."""
    if not path.startswith(DOORS):
        return
    forbidden = {"leat"} if path.startswith(TRANSPORT) else {"db", "leat"}
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute) and node.attr in forbidden:
            yield node


def complaints(path: str, source: str) -> Iterator[str]:
    """Lists what is wrong with one file. `path` starts at the project's root."""
    tree = ast.parse(source)
    for assignment in joined_assignments(tree):
        yield f"{path}:{assignment.lineno}: assign one name a line"
    for use in reaches_past_the_services(path, tree):
        yield f"{path}:{use.lineno}: call a service in loyalty/ instead of using `{use.attr}` here"


def main() -> int:
    files = [file for folder in FOLDERS for file in (ROOT / folder).rglob("*.py") if "node_modules" not in file.parts]
    found = [each for file in files for each in complaints(file.relative_to(ROOT).as_posix(), file.read_text("utf-8"))]
    for complaint in sorted(found):
        print(complaint)
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
