"""The predicates that are written in Python. Importing a module here registers its own."""

from __future__ import annotations

from functools import cache
from importlib import import_module

from sax.logic.terms import Key
from sax.solver.builtins.registry import BUILTINS, Builtin

_MODULES = (
    "associations changes control frequent inspection numbers reflection sequences solutions"
    " waiting text.atoms text.characters text.output text.streams text.term_text text.uris"
)


@cache
def all_builtins() -> dict[Key, Builtin]:
    """Many grammars call none, and need not wait for them to be imported."""
    for name in _MODULES.split():
        import_module(f"{__name__}.{name}")
    return BUILTINS
