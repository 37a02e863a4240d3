"""The packed forest that a backend fills.

A vertex is a number. It has a label, a width in words, and derivations, each a pair:

    kind          label                derivations
    leaf          token or solution    none
    item          bindings             (the body so far, its next child)
    constituent   category instance    (the whole body, ~rule number)

A body is an item, or its only child, or `NOTHING`. Vertices have widths and not positions, so one
empty constituent serves the whole sentence.
"""

from __future__ import annotations

from typing import Any

from sax.forest.arrays import LEAF, Vertices
from sax.limits import TooMuchInput, exceeded, in_force
from sax.logic.pickling import flatten, restore
from sax.logic.terms import Term, args_of, frozen_term

NOTHING = 0

# Roughly, with what a backend keeps beside them. Both builds reckon alike, and so stop alike.
_VERTEX_BYTES, _DERIVATION_BYTES = 200, 20


class Packed(Vertices):
    """`root` is the constituent for the whole sentence, or `NOTHING`."""

    __slots__ = ("_next_check", "root")

    def __init__(self) -> None:
        Vertices.__init__(self)
        self.root = self.add((), 0)
        self._next_check = 0

    def check_size(self) -> None:
        """Cheap to call often: it only looks when the forest has grown by a part of itself."""
        if len(self.labels) > self._next_check:
            self._next_check = len(self.labels) * 17 // 16
            size = len(self.labels) * _VERTEX_BYTES + self.count_further() * _DERIVATION_BYTES
            if size >> 20 >= in_force().limits.chart_mb:
                raise exceeded("chart_mb", "the chart has grown too large", kind=TooMuchInput)

    def copy(self) -> Packed:
        other = Packed()
        for vertex in range(1, len(self.labels)):
            other.add_whole(self.labels[vertex], self.width(vertex), self.derivations(vertex))
        return other

    def add_whole(self, label: Term, width: int, derivations: list[tuple[int, int]]) -> int:
        if not derivations:
            return self.add(label, width)
        left, right = derivations[0]
        vertex = self.add(label, width, left, right)
        for left, right in derivations[1:]:
            self.pack(vertex, left, right)
        return vertex

    def is_leaf(self, vertex: int) -> bool:
        return not self.ways(vertex)

    def is_item(self, vertex: int) -> bool:
        return self.ways(vertex) > 0 and self.pairs(vertex)[1] > 0

    def derivations(self, vertex: int) -> list[tuple[int, int]]:
        pairs = self.pairs(vertex)
        return [(pairs[2 * way], pairs[2 * way + 1]) for way in range(self.ways(vertex))]

    def children(self, vertex: int) -> list[int]:
        pairs = self.pairs(vertex)
        return [pairs[index] for index in range(2 * self.ways(vertex)) if pairs[index] > 0]

    def bodies(self, body: int, size: int) -> list[list[int]]:
        """Each sequence of children that the body of a rule with `size` elements stands for."""
        found: list[list[int]] = []
        stack: list[tuple[int, list[int]]] = [(body, [])]
        while stack:
            vertex, later = stack.pop()
            if self.is_item(vertex):
                stack += [(left, [right, *later]) for left, right in self.derivations(vertex)]
            else:
                found.append([vertex, *later] if len(later) < size else later)
        return found

    def __reduce__(self) -> tuple[Any, ...]:
        """The labels go flat, since `pickle` would recurse over a deep one."""
        vertices = range(1, len(self.labels))
        labels = [self.labels[vertex] for vertex in vertices]
        flat = flatten([frozen_term("", each) if type(each) is tuple else each for each in labels])
        shapes = [
            (type(label) is tuple, self.width(vertex), self.derivations(vertex))
            for vertex, label in zip(vertices, labels)
        ]
        return Packed, (), (flat, shapes, self.root)

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        if len(state) == 3:
            flat, shapes, root = state
            whole = [
                (args_of(label) if is_tuple else label, width, derivations)
                for label, (is_tuple, width, derivations) in zip(restore(flat), shapes)
            ]
        else:
            whole, root = _from_format_one(state[1]) if state[0] is None else state
        if not getattr(self, "labels", None):  # Format 1 does not call `__init__`.
            Packed.__init__(self)
        for label, width, derivations in whole:
            self.add_whole(label, width, derivations)
        self.root = root


def _from_format_one(fields: dict[str, Any]) -> tuple[list[Any], int]:
    """There a vertex was the offset of its four cells, and `more` had its further derivations."""
    cells, whole = fields["cells"], []
    for offset in range(4, len(cells), 4):
        label, width, left, right = tuple(cells[offset : offset + 4])
        pairs = [] if left == LEAF else [left, right, *fields["more"].get(offset, [])]
        parts = [part // 4 if part > 0 else part for part in pairs]
        whole.append((label, width, list(zip(parts[::2], parts[1::2]))))
    return whole, fields["root"] // 4
