"""Notices a category that derives itself without end, for both texts of the handlers."""

from __future__ import annotations

from collections import Counter

from sax.engine.compiler import CompiledGrammar
from sax.engine.tables import Instance
from sax.limits import in_force

VERTICES_PER_CHECK = 512


def has_many_instances(compiled: CompiledGrammar, found: int) -> bool:
    """Whether so many constituents end at one position that they are worth counting."""
    return 20 * found > in_force().limits.instances and bool(compiled.plan.growing)


def check_instances(compiled: CompiledGrammar, constituents: list[tuple[Instance, int]]) -> None:
    spans = Counter((instance.symbol, start) for instance, start in constituents)
    for (symbol, _), count in spans.items():
        if isinstance(symbol, int):
            compiled.plan.check_instances(compiled.keys[symbol], count)
