"""Finds the n-th derivation.

Backends, and PAX's tasks, build vertices in any order. So the alternatives of a vertex are sorted
here, by what they hold: by rule, then the longest last child first, then by their terms.
"""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate, count
from typing import Any, TypeAlias

from sax.forest.counting import count_derivations
from sax.forest.packed import LABEL, LEAF, LEFT, NOTHING, RIGHT, WIDTH, Packed
from sax.grammar.graphs import components, derivable
from sax.logic.order import standard_order
from sax.logic.terms import Struct
from sax.logic.trampoline import Task, run

# Each constituent and leaf in preorder, as (vertex, rule number). A leaf's number is LEAF.
Derivation: TypeAlias = list[tuple[int, int]]
# A vertex, with those of its ancestors that it could reach again and must not.
State: TypeAlias = tuple[int, frozenset[int]]
_NO_ANCESTORS: frozenset[int] = frozenset()


class Derivations:
    """The derivations of one vertex. If a cycle makes them endless, the cycle-free ones."""

    def __init__(self, packed: Packed, root: int) -> None:
        self.packed = packed
        self.root = root

    @cached_property
    def _counts(self) -> dict[int, int] | None:
        return count_derivations(self.packed, self.root) if self.root else {NOTHING: 0}

    @cached_property
    def _view(self) -> _Acyclic:
        counts = self._counts
        return (
            _Unfolded(self.packed, self.root) if counts is None else _Acyclic(self.packed, counts)
        )

    @cached_property
    def count(self) -> int | float:
        return math.inf if self._counts is None else self._counts[self.root]

    def __iter__(self) -> Iterator[Derivation]:
        for index in count():
            if not self.has(index):
                return
            yield self.select(index)

    def has(self, index: int) -> bool:
        return index < self._view.size_beyond(self.root, index)

    def options(self, state: State) -> list[tuple[State, State]]:
        """The ways to derive it, in order, that lead to no cycle."""
        return self._view.options(state)

    def in_order(self, vertex: int) -> list[tuple[int, int]]:
        """All the ways to derive it, in an order that no backend or schedule affects."""
        options = _Acyclic.options(self._view, (vertex, _NO_ANCESTORS))
        return [(left, right) for (left, _), (right, _) in options]

    def listable(self) -> int:
        """How many derivations iteration yields."""
        return self._view.size_beyond(self.root, math.inf)

    def select(self, index: int) -> Derivation:
        """`has(index)` must be true."""
        cells, view = self.packed.cells, self._view
        derivation: Derivation = []
        stack = [((self.root, _NO_ANCESTORS), index)]
        while stack:
            state, index = stack.pop()
            vertex = state[0]
            if cells[vertex + LEFT] == LEAF:
                if vertex != NOTHING:
                    derivation.append((vertex, LEAF))
                continue
            left, right, index = view.choose(state, index)
            if right[0] < 0:
                derivation.append((vertex, ~right[0]))
            else:
                index, right_index = divmod(index, view.size(right)) if index else (0, 0)
                stack.append((right, right_index))
            stack.append((left, index))
        return derivation


class _Acyclic:
    def __init__(self, packed: Packed, counts: dict[int, int]) -> None:
        self._packed = packed
        self._counts = counts
        self._choices: dict[State, tuple[list[tuple[State, State]], list[int]]] = {}

    def size_beyond(self, root: int, index: float) -> int:
        """The root's size, or any number past the index if it is that large."""
        return self._counts[root]

    def size(self, state: State) -> int:
        return self._counts[state[0]] if state[0] > 0 else 1

    def options(self, state: State) -> list[tuple[State, State]]:
        pairs = list(self._packed.derivations(state[0]))
        if len(pairs) > 1:
            pairs.sort(key=self._order)
        return [((left, _NO_ANCESTORS), (right, _NO_ANCESTORS)) for left, right in pairs]

    def choose(self, state: State, index: int) -> tuple[State, State, int]:
        """The option that holds this index, and the index within it."""
        if state[0] not in self._packed.more:
            return *self.options(state)[0], index
        if state not in self._choices:
            options = self.options(state)
            sizes = (self.size(left) * self.size(right) for left, right in options)
            self._choices[state] = options, list(accumulate(sizes, initial=0))
        options, firsts = self._choices[state]
        chosen = bisect_right(firsts, index) - 1
        return *options[chosen], index - firsts[chosen]

    def _order(self, pair: tuple[int, int]) -> tuple[Any, ...]:
        left, right = pair
        return (~right if right < 0 else self._describe(right)), self._describe(left)

    def _describe(self, vertex: int) -> tuple[int, Any]:
        label = self._packed.cells[vertex + LABEL]
        term = Struct("", label) if type(label) is tuple else label
        return -self._packed.cells[vertex + WIDTH], standard_order(term)


class _Unfolded(_Acyclic):
    """A cyclic forest, seen as the acyclic one in which no constituent is its own descendant.

    That one can be exponentially larger, so sizes are only worked out as far as a ceiling.
    """

    def __init__(self, packed: Packed, root: int) -> None:
        super().__init__(packed, {})
        groups = components([root], packed.children)
        self._cycle_of = {v: group for group in groups if len(group) > 1 for v in group}
        self._cycle_of |= {v: [v] for v, *rest in groups if not rest and v in packed.children(v)}
        self._alive: dict[frozenset[int], set[int]] = {}
        self._sizes: dict[State, int] = {}
        self._ceiling: float = 0

    def size_beyond(self, root: int, index: float) -> int:
        if index >= self._ceiling != math.inf:
            self._ceiling, self._sizes, self._choices = 4 * index + 16, {}, {}
        return self.size((root, _NO_ANCESTORS))

    def size(self, state: State) -> int:
        return self._sizes.get(state) or run(self._size(state))

    def _size(self, state: State) -> Task[int]:
        if state[0] < 0 or self._packed.cells[state[0] + LEFT] == LEAF:
            return 1
        if state not in self._sizes:
            total = 0
            for left, right in self.options(state):
                total += (yield self._size(left)) * (yield self._size(right))
                if total >= self._ceiling:
                    total = int(self._ceiling)
                    break
            self._sizes[state] = total
        return self._sizes[state]

    def options(self, state: State) -> list[tuple[State, State]]:
        vertex, ancestors = state
        options = super().options(state)
        cycle = self._cycle_of.get(vertex)
        if cycle is None:
            return options
        if self._packed.cells[vertex + RIGHT] < 0:
            ancestors |= {vertex}
        alive = self._without(cycle, ancestors)

        def inside(child: int) -> bool:
            return self._cycle_of.get(child) is cycle

        return [
            (
                (left, ancestors if inside(left) else _NO_ANCESTORS),
                (right, ancestors if inside(right) else _NO_ANCESTORS),
            )
            for (left, _), (right, _) in options
            if all(child in alive for child in (left, right) if inside(child))
        ]

    def _without(self, cycle: list[int], banned: frozenset[int]) -> set[int]:
        """The cycle's vertices that still have a derivation without the banned ones."""
        if not banned:
            return set(cycle)
        if banned not in self._alive:
            self._alive[banned] = derivable(
                (vertex, [child for child in pair if self._cycle_of.get(child) is cycle])
                for vertex in cycle
                if vertex not in banned
                for pair in self._packed.derivations(vertex)
            )
        return self._alive[banned]
