"""The predicates that are written in Python. Importing a module here registers its own."""

from sax.solver.builtins import (
    associations,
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
    "associations",
    "characters",
    "control",
    "frequent",
    "inspection",
    "numbers",
    "output",
    "sequences",
    "text",
]
