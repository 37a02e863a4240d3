"""Lets pickles from earlier releases find the classes and functions that have moved since.

A pickle names each by its module. When an old module is asked for, this makes a stand-in for it.
"""

from __future__ import annotations

import sys
from collections.abc import Callable
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

# Where the contents of each old module are now. A name that changed has a row of its own.
MOVED = {
    "sax.lattice": "sax.input.lattice",
    "sax.forest.values": "sax.grammar.python_values",
    "sax.forest.ranking": "sax.forest.passes.scores",
    "sax.forest.scores": "sax.forest.passes.scores",
    "sax.grammar.cfg": "sax.grammar.nltk.cfg",
    "sax.grammar.dcg": "sax.grammar.dcg.assembly",
    "sax.grammar.dcg_files": "sax.grammar.dcg.program_reader",
    "sax.grammar.fcfg": "sax.grammar.nltk.fcfg",
    "sax.grammar.feature_layout": "sax.grammar.nltk.feature_layout",
    "sax.grammar.feature_syntax": "sax.grammar.nltk.feature_syntax",
    "sax.grammar.feature_values": "sax.grammar.nltk.feature_values",
    "sax.grammar.neighbours": "sax.files.includes",
    "sax.grammar.neighbours:Neighbours": "sax.files.includes:IncludedFiles",
    "sax.grammar.nltk_syntax": "sax.grammar.nltk.productions",
    "sax.grammar.plan": "sax.grammar.planning.plan",
    "sax.logic.machine": "sax.solver.throwing",
    "sax.logic.operators": "sax.logic.syntax.operators",
}

# Old pickles hold a parser's caches too. Whatever is from these, or from below them, is dropped.
DROPPED = (
    "sax.engine.prefixes",
    "sax.forest.selection",
    "sax.logic.builtins",
    "sax.logic.database",
    "sax.logic.instructions",
    "sax.logic.tabling",
    "sax.logic.translation",
    "sax.strategy",
    "sax.topdown.foreign",
    "sax.topdown.solver",
    "sax.topdown.tabled",
)


class Dropped:
    """Takes the place of any class or function whose objects are made again, never restored."""

    def __init__(self, *args: object) -> None:
        pass

    def __setstate__(self, state: object) -> None:
        pass

    def __call__(self) -> None:
        """It may be the function of a `functools.partial`."""

    def __getattr__(self, name: str) -> Dropped:
        return self  # in place of a bound method


def moved_from(old_module: str) -> Callable[[str], Any]:
    """The `__getattr__` for an old module, or for a package that has taken over its name."""

    def find(name: str) -> Any:
        # Submodules are in lower case, and Python asks for `__path__` and the like.
        if name.startswith("__") or (name.islower() and _is_real(old_module)):
            raise AttributeError(name)
        if old_module not in MOVED:
            return Dropped
        place = MOVED.get(f"{old_module}:{name}", f"{MOVED[old_module]}:{name}")
        module, _, new_name = place.partition(":")
        return getattr(import_module(module), new_name)

    return find


def _is_real(module: str) -> bool:
    return hasattr(sys.modules[module], "__file__")


class _OldModules:
    """A finder and loader for `sys.meta_path`. It is asked only about modules that do not exist."""

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        if name in MOVED or any(f"{name}.".startswith(f"{old}.") for old in DROPPED):
            return ModuleSpec(name, self, is_package=True)  # type: ignore[arg-type]
        return None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        vars(module)["__getattr__"] = moved_from(module.__name__)


def install() -> None:
    sys.meta_path.append(_OldModules())
