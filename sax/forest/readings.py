"""Where a forest's parses come from: packed derivations, a list, or a filter over either."""

from __future__ import annotations

import heapq
import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

from sax.errors import LimitError
from sax.forest.forest import Ranked, Readings
from sax.forest.packed import Packed
from sax.forest.passes.bottom_up import BottomUp
from sax.forest.passes.ranking import Ranking
from sax.forest.passes.replay import replay
from sax.forest.passes.scores import Scores, log_sum, node_score
from sax.forest.passes.selection import Derivation, Derivations
from sax.forest.passes.unpacking import Unpacking
from sax.forest.passes.unrolling import around_cycles, rule_in_cycle
from sax.grammar.planning.plan import Plan
from sax.limits import exceeded, in_force
from sax.logic.freezing import freeze, thaw
from sax.logic.pickling import Flat, flatten, restore
from sax.logic.terms import Struct, Term
from sax.solver.translation import PLACES

_STEPS_PER_INSTANCE = 40
# Parses are ordered by all their features. Past this many, outputs count only if they vary little.
MOST_UNPACKED = 1000


class PackedReadings(Derivations):
    _in_full: PackedReadings | None = None
    _has_many_meanings = False

    def __init__(self, plan: Plan, packed: Packed, root: int | None = None) -> None:
        super().__init__(packed, packed.root if root is None else root)
        self.plan = plan

    def exists(self) -> bool:
        return bool(self.root)

    def node(self, index: int) -> Struct:
        readings = self.in_full()
        return readings.node_of(readings.select(index))

    def node_of(self, derivation: Derivation) -> Struct:
        if self.plan.whole is None:
            return replay(self.plan, self.packed, derivation)
        unpacking = Unpacking(self.plan, self.packed)
        unpacking.add(derivation)
        return PackedReadings(self.plan.whole, unpacking.packed).node(0)

    def in_full(self) -> PackedReadings:
        """The same parses with their output features, if they or their meanings are few."""
        if self.plan.whole is None or self._has_many_meanings:
            return self
        if self._in_full is None:
            unpacking = Unpacking(self.plan, self.packed)
            if not self.has(MOST_UNPACKED):
                for derivation in self:
                    unpacking.add(derivation)
            elif self.count == math.inf or not unpacking.add_all(self.root):
                self._has_many_meanings = True
                return self
            self._in_full = PackedReadings(self.plan.whole, unpacking.packed)
        return self._in_full

    def known_goal(self, index: int) -> Term:
        return None

    def ranked(self) -> Iterator[Ranked]:
        if self.root:
            readings = self.in_full()
            for score, derivation in Ranking(readings.packed, readings.root, self.plan.scores):
                yield score, partial(readings.node_of, derivation)

    def total_score(self) -> float:
        if not self.root:
            return -math.inf
        totals = Scores(BottomUp(self.packed, self.root), self.plan.scores, is_total=True)
        return totals.of(self.root)

    def __reduce__(self) -> tuple[Any, ...]:
        return PackedReadings, (self.plan, self.packed, self.root)

    def __setstate__(self, state: dict[str, Any]) -> None:
        """From format 1, where a vertex's number was four times as large."""
        PackedReadings.__init__(self, state["plan"], state["packed"], state["root"] // 4)


class ListedReadings:
    """The frozen nodes that a depth-first search found, in its order."""

    def __init__(self, nodes: list[Term]) -> None:
        self.nodes = nodes
        self.count = len(nodes)

    def exists(self) -> bool:
        return self.count > 0

    def has(self, index: int) -> bool:
        return index < self.count

    def listable(self) -> int:
        return self.count

    def node(self, index: int) -> Struct:
        return thaw(self.nodes[index])  # type: ignore[no-any-return]

    def known_goal(self, index: int) -> Term:
        return None

    def ranked(self) -> Iterator[Ranked]:
        scored = sorted(((node_score(node), node) for node in self.nodes), key=lambda p: -p[0])
        return ((score, partial(thaw, node)) for score, node in scored)

    def total_score(self) -> float:
        return log_sum(map(node_score, self.nodes))

    def __reduce__(self) -> tuple[Any, ...]:
        return _listed_again, (flatten(self.nodes),)


def _listed_again(nodes: Flat) -> ListedReadings:
    return ListedReadings(restore(nodes))


class TreelessReadings(ListedReadings):
    """The same, from a search that kept only each parse's goal. It runs again if a tree is read."""

    def __init__(self, goals: list[Term], find_nodes: Callable[[], list[Term]]) -> None:
        self.count = len(goals)
        self._goals = goals
        self._find_nodes = find_nodes
        self._nodes: list[Term] | None = None

    @property
    def nodes(self) -> list[Term]:  # type: ignore[override]
        if self._nodes is None:
            self._nodes = self._find_nodes()
        return self._nodes

    def known_goal(self, index: int) -> Term:
        return self._goals[index]


class PathReadings:
    """The parses of a lattice: one part for all its paths, or one for each, with their nodes."""

    def __init__(self, parts: list[tuple[Readings, list[Any]]]) -> None:
        self.parts = parts

    @property
    def count(self) -> int | float:
        counts = [readings.count for readings, _ in self.parts]
        return math.inf if math.inf in counts else sum(counts)

    def exists(self) -> bool:
        return any(readings.exists() for readings, _ in self.parts)

    def has(self, index: int) -> bool:
        return self._locate(index) is not None

    def listable(self) -> int:
        return sum(readings.listable() for readings, _ in self.parts)

    def node(self, index: int) -> Struct:
        found = self._locate(index)
        assert found is not None
        readings, places, index = found
        return _placed(partial(readings.node, index), places)

    def known_goal(self, index: int) -> Term:
        return None

    def ranked(self) -> Iterator[Ranked]:
        def placed(readings: Readings, places: list[Any]) -> Iterator[Ranked]:
            return ((score, partial(_placed, make, places)) for score, make in readings.ranked())

        return heapq.merge(*(placed(*part) for part in self.parts), key=lambda pair: -pair[0])

    def total_score(self) -> float:
        return log_sum(readings.total_score() for readings, _ in self.parts)

    def _locate(self, index: int) -> tuple[Readings, list[Any], int] | None:
        for readings, places in self.parts:
            if readings.has(index):
                return readings, places, index
            index -= readings.listable()
        return None


def _placed(make_node: Callable[[], Struct], places: list[Any]) -> Struct:
    node = make_node()
    return Struct(node.name, (*node.args, Struct(PLACES, tuple(places))))


def _same(node: Struct) -> Struct:
    return node


class FilteredReadings:
    """Delayed conditions see whole parses, so these are listed, though only as far as is asked.

    `solve` gives a copy of a node for each solution of its delayed goals.
    """

    def __init__(self, all_readings: Readings, solve: Callable[[Struct], list[Struct]]) -> None:
        self.all = all_readings
        self._solve = solve
        self._tried = 0
        self._passed: list[Struct] = []

    @property
    def count(self) -> int:
        if self.all.count == math.inf:
            raise LimitError("a cycle gives endless parses, which delayed conditions cannot sift")
        return self.listable()

    def exists(self) -> bool:
        return self.has(0)

    def has(self, index: float) -> bool:
        while index >= len(self._passed) and self.all.has(self._tried):
            self._passed += self._solve(self.all.node(self._tried))
            self._tried += 1
        if not self._passed and isinstance(self.all, PackedReadings) and self.all.count == math.inf:
            self._passed = self._passing_around_cycles(self.all)
        return index < len(self._passed)

    def _passing_around_cycles(self, readings: PackedReadings) -> list[Struct]:
        """No parse without a cycle passes, but that does not show that there is none."""
        plan, work = readings.plan, 0
        for packed, derivation in around_cycles(readings.packed, readings.root):
            if passed := self._solve(replay(plan, packed, derivation)):
                return passed
            work += len(derivation)
            if work > _STEPS_PER_INSTANCE * in_force().limits.instances:
                break
        rule = plan.rules[rule_in_cycle(readings.packed, readings.root)]
        name = plan.grammar.notation.show_key(rule.key)
        cause = f"{name} derives itself, and none of the parses tried passes its delayed conditions"
        raise exceeded("instances", cause, rule.location)

    def listable(self) -> int:
        self.has(math.inf)
        return len(self._passed)

    def node(self, index: int) -> Struct:
        return self._passed[index]

    def known_goal(self, index: int) -> Term:
        return None

    def ranked(self) -> Iterator[Ranked]:
        is_empty = True
        for score, make_node in self.all.ranked():
            for each in self._solve(make_node()):
                is_empty = False
                yield score, partial(_same, each)
        if is_empty and self.has(0):  # only by going round a cycle
            yield from ((node_score(node), partial(_same, node)) for node in self._passed)

    def total_score(self) -> float:
        return log_sum(node_score(self.node(index)) for index in range(self.count))

    def __reduce__(self) -> tuple[Any, ...]:
        """Only those that pass are kept, since the conditions need a parser."""
        return _listed_again, (flatten(freeze(self.node(index)) for index in range(self.count)),)
