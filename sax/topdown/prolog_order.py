"""Sorts derivations from tables into the order in which a depth-first search would find them."""

from __future__ import annotations

from collections.abc import Mapping

from sax.forest.arrays import LEAF
from sax.forest.passes.selection import Derivation
from sax.grammar.planning.plan import Plan


def choices_made(plan: Plan, derivation: Derivation, ranks: Mapping[int, int]) -> list[int]:
    """A key to sort by: each item of a rule that it passes, and which solution each leaf is."""
    done: list[list[int]] = []
    for vertex, number in reversed(derivation):
        if number == LEAF:
            done.append([ranks.get(vertex, 0)])
            continue
        rule = plan.sources[number]
        parts = [(serial, [serial]) for serial in rule.items]
        parts += [(element.serial, done.pop()) for element in rule.body]
        parts.sort(key=lambda part: part[0])
        done.append([choice for _, choices in parts for choice in choices])
    return done[0]
