"""The predicates that are written in Python. Importing a module here registers its own."""

from sax.solver.builtins import (
    characters,
    control,
    frequent,
    inspection,
    numbers,
    output,
    sequences,
    text,
)
from sax.solver.builtins.registry import BUILTINS

__all__ = [
    "BUILTINS",
    "characters",
    "control",
    "frequent",
    "inspection",
    "numbers",
    "output",
    "sequences",
    "text",
]
