"""Finds the places where one small change would let a sentence parse."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple
from weakref import WeakKeyDictionary

from sax.base.graphs import components
from sax.engine.sequential import Sax
from sax.forest.arrays import LEAF
from sax.forest.packed import NOTHING, Packed
from sax.forest.passes.bottom_up import BottomUp
from sax.forest.passes.scores import Scores
from sax.forest.passes.selection import Derivation
from sax.runtime.routes import Attempt
from sax.runtime.setup import Setup
from sax.workbench.explain.charts import bounded_streams, forgiving_procedures
from sax.workbench.explain.one_fault import Fault, Forgiving, Relaxed

_relaxed: WeakKeyDictionary[Setup, tuple[Relaxed, Sax]] = WeakKeyDictionary()


class NearMiss(NamedTuple):
    """A parse with one fault. `start`, `end` and `derivation` are the faulty constituent's."""

    fault: Fault
    size: float  # the number of rules in the smallest whole tree with this fault
    start: int
    end: int
    derivation: Derivation
    packed: Packed
    relaxed: Relaxed


def near_misses(setup: Setup, attempt: Attempt) -> list[NearMiss]:
    """A near miss for each fault and span. Raises `TooLarge` if the search is given up."""
    if setup not in _relaxed:
        relaxed = Relaxed(setup.plan, setup.evaluator)
        _relaxed[setup] = (
            relaxed,
            Sax(relaxed.plan, Forgiving(setup.evaluator, lets_errors_pass=True)),
        )
    relaxed, engine = _relaxed[setup]
    if not relaxed.faults:
        return []
    chart = engine.new_chart(forgiving_procedures(attempt))
    *_, (last, _) = bounded_streams(chart, attempt.lattice)
    return list(_faults_in(chart.packed, last.sentence, relaxed)) if last.sentence else []


def _faults_in(packed: Packed, root: int, relaxed: Relaxed) -> Iterator[NearMiss]:
    each_rule_costs_one = [-1.0] * len(relaxed.plan.rules)
    inside = Scores(BottomUp(packed, root), each_rule_costs_one, weighs_leaves=False).of

    def score(pair: tuple[int, int]) -> float:
        return inside(pair[0]) + inside(pair[1])

    def smallest(vertex: int, first: tuple[int, int]) -> Derivation:
        derivation, stack = [(vertex, ~first[1])], [first[0]]
        while stack:
            vertex = stack.pop()
            if packed.is_leaf(vertex):
                if vertex != NOTHING:
                    derivation.append((vertex, LEAF))
                continue
            left, right = max(packed.derivations(vertex), key=score)
            if right < 0:  # a rule's number, and not a child
                derivation.append((vertex, ~right))
            elif right > 0:
                stack.append(right)
            stack.append(left)
        return derivation

    outside = {root: (0.0, 0)}  # the best score around a vertex, and where the vertex then begins
    for vertex in (v for group in reversed(components([root], packed.children)) for v in group):
        around, start = outside.get(vertex, (-math.inf, 0))
        if around == -math.inf:
            continue
        for pair in packed.derivations(vertex):
            total, end = around + score(pair), start + packed.width(vertex)
            left, right = pair
            if ~right in relaxed.faults:
                derivation = smallest(vertex, pair)
                yield NearMiss(
                    relaxed.faults[~right], -total, start, end, derivation, packed, relaxed
                )
            for child, begins in [(left, start), (right, start + packed.width(left))]:
                if child > 0 and total - inside(child) > outside.get(child, (-math.inf,))[0]:
                    outside[child] = total - inside(child), begins
