"""The derivations of a forest that do go round its cycles, the fewest turns first."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count

from sax.forest.packed import Packed
from sax.forest.passes.bottom_up import BottomUp
from sax.forest.passes.selection import Derivation, Derivations
from sax.tasks.trampoline import Task, run


def around_cycles(packed: Packed, root: int) -> Iterator[tuple[Packed, Derivation]]:
    """Endless. Each derivation is of a copy without cycles, and comes again in later copies."""
    bottom_up = BottomUp(packed, root)
    for doublings in count(1):
        unrolled = _Unrolled(bottom_up, 2**doublings)
        top = run(unrolled.copy(root, unrolled.depth))
        if top is not None:
            yield from ((unrolled.packed, each) for each in Derivations(unrolled.packed, top))


def rule_in_cycle(packed: Packed, root: int) -> int:
    """The number of a rule by which some constituent under the root derives itself."""
    cycle = set(BottomUp(packed, root).cycles[1])
    ways = (way for vertex in cycle for way in packed.derivations(vertex))
    return min(~right for left, right in ways if right < 0 and left in cycle)


class _Unrolled:
    """A path through a cycle may pass `depth` constituents."""

    def __init__(self, bottom_up: BottomUp, depth: int) -> None:
        self.depth = depth
        self.packed = Packed()
        self._old = bottom_up.packed
        self._cycle_of = {v: n for n, members in enumerate(bottom_up.cycles) for v in members}
        self._copies: dict[tuple[int, int], int | None] = {}

    def copy(self, vertex: int, room: int) -> Task[int | None]:
        """None if it has no derivation that short."""
        if vertex <= 0:
            return vertex
        if (vertex, room) not in self._copies:
            old, cycle, ways = self._old, self._cycle_of.get(vertex), []
            left_over = room if old.is_item(vertex) else room - 1
            for way in old.derivations(vertex):
                parts = []
                for part in way:
                    is_inside = cycle is not None and self._cycle_of.get(part) == cycle
                    if not is_inside:
                        parts.append((yield self.copy(part, self.depth)))
                    else:
                        parts.append((yield self.copy(part, left_over)) if left_over > 0 else None)
                if None not in parts:
                    ways.append((parts[0], parts[1]))
            self._copies[vertex, room] = None
            if ways or old.is_leaf(vertex):
                label, width = old.labels[vertex], old.width(vertex)
                self._copies[vertex, room] = self.packed.add_whole(label, width, ways)
        return self._copies[vertex, room]
