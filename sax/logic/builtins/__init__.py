"""The predicates that are written in Python. Importing a module here registers its own."""

from sax.logic.builtins import characters, control, inspection, numbers, output, sequences, text
from sax.logic.builtins.registry import BUILTINS

__all__ = [
    "BUILTINS",
    "characters",
    "control",
    "inspection",
    "numbers",
    "output",
    "sequences",
    "text",
]
