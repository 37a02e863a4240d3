"""The predicates that are written in Python. Importing a module here registers its own."""

from sax.solver.builtins import (  # noqa: F401
    associations,
    changes,
    control,
    frequent,
    inspection,
    numbers,
    reflection,
    sequences,
    solutions,
    waiting,
)
from sax.solver.builtins.registry import BUILTINS
from sax.solver.builtins.text import atoms, characters, output, streams, term_text, uris  # noqa: F401

__all__ = ["BUILTINS"]
