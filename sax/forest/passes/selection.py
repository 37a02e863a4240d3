"""Finds the n-th derivation.

Backends, and PAX's tasks, build vertices in any order. So the alternatives of a vertex are sorted
here, by what they hold: by rule, then the longest last child first, then by their terms.
"""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Iterator
from typing import Any, TypeAlias

from sax.forest.arrays import LEAF
from sax.forest.packed import NOTHING, Packed
from sax.forest.passes.bottom_up import BottomUp
from sax.forest.passes.counting import Counts
from sax.forest.passes.unfolding import Unfolding
from sax.logic.order import standard_order
from sax.logic.primitives import Struct
from sax.tasks.trampoline import Task, run

# Each constituent and leaf in preorder, as (vertex, rule number). A leaf's number is LEAF.
Derivation: TypeAlias = list[tuple[int, int]]


def in_order(packed: Packed, vertex: int) -> list[tuple[int, int]]:
    """All the ways to derive it, in an order that no backend or schedule affects."""
    ways = packed.derivations(vertex)
    if len(ways) == 1:
        return ways
    by_first = {_first_key(packed, way[1]): way for way in ways}
    if len(by_first) == len(ways):  # as ever in a context-free grammar
        return [by_first[first] for first in sorted(by_first)]
    keys = [_whole_key(packed, left, right, at) for at, (left, right) in enumerate(ways)]
    keys.sort()
    return [ways[key[-1]] for key in keys]


def _first_key(packed: Packed, right: int) -> int:
    return ~right if right < 0 else -packed.width(right)


def _whole_key(packed: Packed, left: int, right: int, arrival: int) -> tuple[Any, ...]:
    second = None if right < 0 else _by_label(packed, right)
    return _first_key(packed, right), second, -packed.width(left), _by_label(packed, left), arrival


def _by_label(packed: Packed, vertex: int) -> Any:
    label = packed.labels[vertex]
    return standard_order(Struct("", label) if type(label) is tuple else label)


class Derivations:
    """The derivations of one vertex. If a cycle makes them endless, the cycle-free ones."""

    def __init__(self, packed: Packed, root: int) -> None:
        self.packed = packed
        self.root = root
        self.known_count: int | float | None = None  # as from a worker, which counted already
        self._numbering: Numbering | None = None

    @property
    def count(self) -> int | float:
        return self._numbered().count() if self.known_count is None else self.known_count

    def __iter__(self) -> Iterator[Derivation]:
        index = 0
        while self.has(index):
            yield self.select(index)
            index += 1

    def has(self, index: int) -> bool:
        return index < self._numbered().size_beyond(index)

    def listable(self) -> int:
        """How many derivations iteration yields."""
        return self._numbered().size_beyond(math.inf)

    def select(self, index: int) -> Derivation:
        """`has(index)` must be true."""
        return self._numbered().select(index)

    def _numbered(self) -> Numbering:
        if self._numbering is None:
            counts = Counts(self.packed, self.root)
            numbering = UnfoldedNumbering if counts.is_endless else Numbering
            self._numbering = numbering(self.packed, self.root, counts)
        return self._numbering


class Numbering:
    """Gives the derivations of a forest without cycles their indexes. A state is a vertex here."""

    def __init__(self, packed: Packed, root: int, counts: Counts) -> None:
        self._packed = packed
        self._root = root
        self._counts = counts
        # For each state: its options, and the index of the first derivation of each.
        self._choices: dict[int, tuple[list[tuple[int, int]], list[int]]] = {}

    def count(self) -> int | float:
        return self.size_beyond(0)

    def size_beyond(self, index: float) -> int:
        """How many there are, or any number past the index if there are that many."""
        return 0 if self._root == NOTHING else self._counts.of(self._root)

    def select(self, index: int) -> Derivation:
        if index >= self.size_beyond(index):
            raise IndexError(index)
        packed = self._packed
        derivation: Derivation = []
        stack = [(self._root, index)]
        while stack:
            state, index = stack.pop()
            vertex = self._vertex(state)
            ways = packed.ways(vertex)
            if not ways:
                if vertex != NOTHING:
                    derivation.append((vertex, LEAF))
                continue
            if self._is_forced(state, ways):
                pairs = packed.pairs(vertex)
                left, right = pairs[0], pairs[1]
            else:
                options, firsts = self._choices.get(state) or self._choice(state)
                chosen = bisect_right(firsts, index) - 1
                left, right = options[chosen]
                index -= firsts[chosen]
            if right < 0:
                derivation.append((vertex, ~right))
            elif index:
                size = self._size(right)
                stack.append((right, index % size))
                index //= size
            else:
                stack.append((right, 0))
            stack.append((left, index))
        return derivation

    def _choice(self, state: int) -> tuple[list[tuple[int, int]], list[int]]:
        options, firsts = self._options(state), [0]
        for left, right in options:
            firsts.append(firsts[-1] + self._size(left) * self._size(right))
        return self._choices.setdefault(state, (options, firsts))

    def _vertex(self, state: int) -> int:
        return state

    def _is_forced(self, state: int, ways: int) -> bool:
        """Whether its one option is its vertex's one derivation."""
        return ways == 1

    def _options(self, state: int) -> list[tuple[int, int]]:
        return in_order(self._packed, state)

    def _size(self, state: int) -> int:
        return self._counts.of(state) if state > 0 else 1


class UnfoldedNumbering(Numbering):
    """An unfolded forest can be exponentially larger, so sizes are only known up to a ceiling."""

    def __init__(self, packed: Packed, root: int, counts: Counts) -> None:
        Numbering.__init__(self, packed, root, counts)
        self._unfolding = Unfolding(BottomUp(packed, root))
        self._known_options: dict[int, list[tuple[int, int]]] = {}
        self._sizes: dict[int, int] = {}
        self._ceiling: float = 0

    def count(self) -> int | float:
        return math.inf

    def size_beyond(self, index: float) -> int:
        if index >= self._ceiling != math.inf:
            self._ceiling, self._sizes, self._choices = 4 * index + 16, {}, {}
        return self._size(self._root)

    def _vertex(self, state: int) -> int:
        return self._unfolding.vertex(state)

    def _is_forced(self, state: int, ways: int) -> bool:
        return False

    def _options(self, state: int) -> list[tuple[int, int]]:
        if state not in self._known_options:
            ways = in_order(self._packed, self._vertex(state))
            self._known_options[state] = self._unfolding.options(state, ways)
        return self._known_options[state]

    def _size(self, state: int) -> int:
        return self._sizes.get(state) or run(self._measure(state))

    def _measure(self, state: int) -> Task[int]:
        if state < 0 or self._packed.is_leaf(self._vertex(state)):
            return 1
        if state not in self._sizes:
            total = 0
            for left, right in self._options(state):
                total += (yield self._measure(left)) * (yield self._measure(right))
                if total >= self._ceiling:
                    total = int(self._ceiling)
                    break
            self._sizes[state] = total
        return self._sizes[state]
