"""Where a forest's parses come from: packed derivations, a list, or either one sifted."""

from __future__ import annotations

import math
from collections.abc import Callable

from sax.errors import LimitError
from sax.forest.forest import Readings
from sax.forest.packed import Packed
from sax.forest.replay import replay
from sax.forest.selection import Derivations
from sax.grammar.plan import Plan
from sax.logic.freezing import thaw
from sax.logic.terms import Struct, Term


class PackedReadings(Derivations):
    def __init__(self, plan: Plan, packed: Packed) -> None:
        super().__init__(packed, packed.root)
        self._plan = plan

    def exists(self) -> bool:
        return bool(self.packed.root)

    def node(self, index: int) -> Struct:
        return replay(self._plan, self.packed, self.select(index))


class ListedReadings:
    """The frozen nodes that a depth-first search found, in its order."""

    def __init__(self, nodes: list[Term]) -> None:
        self._nodes = nodes
        self.count = len(nodes)

    def exists(self) -> bool:
        return bool(self._nodes)

    def has(self, index: int) -> bool:
        return index < self.count

    def listable(self) -> int:
        return self.count

    def node(self, index: int) -> Struct:
        return thaw(self._nodes[index])  # type: ignore[no-any-return]


class FilteredReadings:
    """Delayed conditions see whole parses, so these are listed, though only as far as is asked.

    `solve` gives a copy of a node for each solution of its delayed goals.
    """

    def __init__(self, all_readings: Readings, solve: Callable[[Struct], list[Struct]]) -> None:
        self._all = all_readings
        self._solve = solve
        self._tried = 0
        self._passed: list[Struct] = []

    @property
    def count(self) -> int:
        if self._all.count == math.inf:
            raise LimitError("a cycle gives endless parses, which delayed conditions cannot sift")
        return self.listable()

    def exists(self) -> bool:
        return self.has(0)

    def has(self, index: float) -> bool:
        while index >= len(self._passed) and self._all.has(self._tried):
            self._passed += self._solve(self._all.node(self._tried))
            self._tried += 1
        return index < len(self._passed)

    def listable(self) -> int:
        self.has(math.inf)
        return len(self._passed)

    def node(self, index: int) -> Struct:
        return self._passed[index]
