"""What a forest and its passes keep their numbers in. `arrays.pyx` is the same in C arrays."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, TypeAlias

from sax.logic.terms import Term

LEAF = -1  # where another vertex has its first child


class Vertices:
    """Numbered from 0. Each has a label, a width and its derivations, which are pairs of ints."""

    __slots__ = ("_pairs", "_widths", "further", "labels")

    def __init__(self) -> None:
        self.labels: list[Term] = []
        self.further = 0  # the derivations that are not a vertex's first
        self._widths: list[int] = []
        # A tuple, which the garbage collector soon ignores, until there is a second derivation.
        self._pairs: list[Any] = []

    def add(self, label: Term, width: int, left: int = LEAF, right: int = 0) -> int:
        """A new vertex with one derivation, or a leaf, which has none."""
        self.labels.append(label)
        self._widths.append(width)
        self._pairs.append(() if left == LEAF else (left, right))
        return len(self._pairs) - 1

    def pack(self, vertex: int, left: int, right: int) -> None:
        """One more derivation."""
        self.pack_all(vertex, [left, right])

    def pack_all(self, vertex: int, pairs: list[int]) -> None:
        known = self._pairs[vertex]
        if type(known) is list:
            known += pairs
        else:
            self._pairs[vertex] = [*known, *pairs]
        self.further += len(pairs) // 2

    def width(self, vertex: int) -> int:
        return self._widths[vertex]

    def ways(self, vertex: int) -> int:
        """How many derivations it has."""
        return len(self._pairs[vertex]) // 2

    def pairs(self, vertex: int) -> Sequence[int]:
        """Its derivations, end to end. Compiled, this is a pointer: only index it."""
        return self._pairs[vertex]  # type: ignore[no-any-return]


IntStack: TypeAlias = list[int]  # Compiled, it has only `append` and `pop`.


class Ints:
    """Zeros. Compiled, `at` is a pointer, which is good for as long as this object lives."""

    def __init__(self, size: int) -> None:
        self.at = [0] * size


class Floats:
    def __init__(self, size: int) -> None:
        self.at = [0.0] * size
