"""Chooses between the two builds. `sax/__init__.py` imports this before anything else.

In the *compiled* build, the modules listed here come from one shared library, which
`hatch_build.py` makes with Cython. In the *pure* build they come from their `.py` files.
"""

from __future__ import annotations

import os
import sys
from importlib.machinery import EXTENSION_SUFFIXES, ExtensionFileLoader, ModuleSpec

# Each is compiled from its `.pyx` file if it has one, and else from its `.py` file. C knows a
# module by the last part of its name, so those must differ.
MODULES = (
    "sax.limits",
    "sax.logic.primitives",
    "sax.logic.terms",
    "sax.logic.freezing",
    "sax.logic.unify",
    "sax.logic.order",
    "sax.logic.syntax.lexer",
    "sax.logic.syntax.reader",
    "sax.solver.frames",
    "sax.solver.code",
    "sax.solver.machine",
    "sax.solver.builtins.frequent",
    "sax.base.graphs",
    "sax.grammar.nltk.productions",
    "sax.grammar.nltk.cfg",
    "sax.grammar.nltk.feature_syntax",
    "sax.grammar.nltk.feature_layout",
    "sax.grammar.nltk.fcfg",
    "sax.forest.arrays",
    "sax.forest.packed",
    "sax.forest.passes.counting",
    "sax.forest.passes.bottom_up",
    "sax.forest.passes.unfolding",
    "sax.forest.passes.scores",
    "sax.forest.passes.selection",
    "sax.forest.passes.ranking",
    "sax.forest.passes.replay",
    "sax.forest.render.text",
    "sax.forest.tree_building",
    "sax.engine.transient",
    "sax.engine.compiler",
    "sax.engine.masks",
    "sax.engine.prediction",
    "sax.engine.signatures",
    "sax.engine.tables",
    "sax.engine.empties",
    "sax.engine.next_words.claims",
    "sax.engine.kernel.rules",
    "sax.engine.kernel.learnt",
    "sax.engine.kernel.streams",
    "sax.engine.kernel.handlers",
    "sax.nltk.edges",
    "sax.nltk.agenda",
    "sax.nltk.useful",
    "sax.nltk.listing",
    "sax.nltk.table",
    "sax.nltk.trees",
    "sax.nltk.viterbi",
)

PACKAGE = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
LIBRARY = os.path.join(PACKAGE, "_core" + EXTENSION_SUFFIXES[0])
STAMP = LIBRARY + ".sources"  # only in a checkout, whose sources may change after a build


def wants_pure() -> bool:
    return os.environ.get("SAX_PURE", "") not in ("", "0")


def checksum(paths: list[str]) -> str:
    """One checksum for the files at these paths in the package."""
    from zlib import crc32

    total = 0
    for path in paths:
        with open(os.path.join(PACKAGE, path), "rb") as file:
            total = crc32(file.read(), total)
    return str(total)


def _is_stale() -> bool:
    if not os.path.exists(STAMP):
        return False
    with open(STAMP, encoding="utf-8") as file:
        built_from, *paths = file.read().splitlines()
    try:
        return checksum(paths) != built_from
    except FileNotFoundError:
        return True


class _CompiledModules:
    """A finder for `sys.meta_path`."""

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        if name not in MODULES:
            return None
        return ModuleSpec(name, ExtensionFileLoader(name, LIBRARY), origin=LIBRARY)


def _choose() -> bool:
    if wants_pure() or not os.path.exists(LIBRARY):
        return False
    if _is_stale():
        import warnings

        advice = "run `make build`, or install it again"
        warnings.warn(f"sax runs as pure Python, since its sources changed: {advice}", stacklevel=1)
        return False
    sys.meta_path.insert(0, _CompiledModules())
    return True


# The build runs this file too, for the names above.
IS_COMPILED = __name__ == "sax.base.builds" and _choose()
