"""The predicates that are written in Python. Importing a module here registers its own."""

from sax.solver.builtins import (
    associations,
    changes,
    characters,
    control,
    frequent,
    inspection,
    numbers,
    output,
    reflection,
    sequences,
    solutions,
    streams,
    term_text,
    text,
    uris,
    waiting,
)
from sax.solver.builtins.registry import BUILTINS

__all__ = [
    "BUILTINS",
    "associations",
    "changes",
    "characters",
    "control",
    "frequent",
    "inspection",
    "numbers",
    "output",
    "reflection",
    "sequences",
    "solutions",
    "streams",
    "term_text",
    "text",
    "uris",
    "waiting",
]
