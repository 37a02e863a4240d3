"""The derivations of a forest that avoid its cycles."""

from __future__ import annotations

from itertools import count

from sax.base.graphs import derivable
from sax.forest.passes.bottom_up import BottomUp

_NO_ANCESTORS: frozenset[int] = frozenset()


class Unfolding:
    """A forest seen as the one without cycles in which no constituent is its own descendant.

    That one has *states* for vertices. A state is a vertex with those of its ancestors that it
    could reach again and must not. If there are none, its number is the vertex's.
    """

    def __init__(self, bottom_up: BottomUp) -> None:
        self._packed = bottom_up.packed
        self._bottom_up = bottom_up
        self._first_state = len(self._packed.labels)
        self._new_numbers = count(self._first_state)
        self._states: dict[int, tuple[int, frozenset[int]]] = {}
        self._numbers: dict[tuple[int, frozenset[int]], int] = {}
        self._alive: dict[frozenset[int], set[int]] = {}

    def vertex(self, state: int) -> int:
        return state if state < self._first_state else self._states[state][0]

    def options(self, state: int, derivations: list[tuple[int, int]]) -> list[tuple[int, int]]:
        """Those of its vertex's derivations that lead to no cycle, with states for children."""
        vertex, ancestors = state, _NO_ANCESTORS
        if state >= self._first_state:
            vertex, ancestors = self._states[state]
        cycle = self._cycle(vertex)
        if not cycle:
            return derivations
        if not self._packed.is_item(vertex):
            ancestors = ancestors | {vertex}
        alive = self._without(cycle, ancestors)
        options = []
        for left, right in derivations:
            if self._cycle(left) == cycle:
                if left not in alive:
                    continue
                left = self._state(left, ancestors)
            if self._cycle(right) == cycle:
                if right not in alive:
                    continue
                right = self._state(right, ancestors)
            options.append((left, right))
        return options

    def _cycle(self, part: int) -> int:
        return self._bottom_up.cycle_of.at[part] if part > 0 else 0

    def _state(self, vertex: int, ancestors: frozenset[int]) -> int:
        if not ancestors:
            return vertex
        key = vertex, ancestors
        if key not in self._numbers:
            number = next(self._new_numbers)
            self._states[number] = key
            self._numbers[key] = number
        return self._numbers[key]

    def _without(self, cycle: int, banned: frozenset[int]) -> set[int]:
        """The cycle's vertices that still have a derivation without the banned ones."""
        members = self._bottom_up.cycles[cycle]
        if not banned:
            return set(members)
        if banned not in self._alive:
            ways = []
            for vertex in members:
                if vertex not in banned:
                    ways += [(vertex, needs) for needs in self._needs(vertex, cycle)]
            self._alive[banned] = derivable(ways)
        return self._alive[banned]

    def _needs(self, vertex: int, cycle: int) -> list[list[int]]:
        """For each derivation, its children in the cycle. One with none makes the rest needless."""
        needs = []
        pairs = self._packed.pairs(vertex)
        for way in range(self._packed.ways(vertex)):
            pair = pairs[2 * way], pairs[2 * way + 1]
            inside = [child for child in pair if self._cycle(child) == cycle]
            if not inside:
                return [inside]
            needs.append(inside)
        return needs
