"""What a forest and its passes keep their numbers in. `arrays.pyx` is the same in C arrays."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeAlias

from sax.logic.terms import Term

LEAF = -1  # where another vertex has its first child


class Vertices:
    """Numbered from 0. Each has a label, a width and its derivations, which are pairs of ints."""

    __slots__ = ("_cells", "_more", "labels")

    def __init__(self) -> None:
        self.labels: list[Term] = []
        # A width and a first derivation for each. One flat list gives the collector little to do.
        self._cells: list[int] = []
        self._more: dict[int, list[int]] = {}  # all the derivations of those that have several

    def add(self, label: Term, width: int, left: int = LEAF, right: int = 0) -> int:
        """A new vertex with one derivation, or a leaf, which has none."""
        labels, cells = self.labels, self._cells
        labels.append(label)
        cells += (width, left, right)
        return len(labels) - 1

    def pack(self, vertex: int, left: int, right: int) -> None:
        """One more derivation."""
        (self._more.get(vertex) or self.packer(vertex)).extend((left, right))

    def packer(self, vertex: int) -> list[int]:
        """To `append` the two parts of each further derivation to, which is quicker than `pack`."""
        return self._more.setdefault(vertex, self._cells[3 * vertex + 1 : 3 * vertex + 3])

    def count_further(self) -> int:
        """The derivations that are not a vertex's first."""
        return sum(map(len, self._more.values())) // 2 - len(self._more)

    def width(self, vertex: int) -> int:
        return self._cells[3 * vertex]

    def ways(self, vertex: int) -> int:
        """How many derivations it has."""
        if vertex in self._more:
            return len(self._more[vertex]) // 2
        return 0 if self._cells[3 * vertex + 1] == LEAF else 1

    def pairs(self, vertex: int) -> Sequence[int]:
        """Its derivations end to end, or `LEAF, 0`. Compiled, it is a pointer: only index it."""
        return self._more.get(vertex) or self._cells[3 * vertex + 1 : 3 * vertex + 3]


IntStack: TypeAlias = list[int]  # Compiled, it has only `append` and `pop`.


class Ints:
    """Zeros. Compiled, `at` is a pointer, which is good for as long as this object lives."""

    def __init__(self, size: int) -> None:
        self.at = [0] * size


class Floats:
    def __init__(self, size: int) -> None:
        self.at = [0.0] * size
