"""A forest as plain data, to bring it from a worker to the caller's parser."""

from __future__ import annotations

from typing import Any

from sax.forest.forest import Readings
from sax.forest.packed import LEAF, NOTHING, Packed
from sax.forest.readings import ListedReadings, PackedReadings, PathReadings
from sax.grammar.graphs import reachable
from sax.grammar.plan import Plan
from sax.logic.freezing import freeze
from sax.logic.pickling import flatten, restore
from sax.logic.terms import args_of, frozen_term

_PACKED, _LISTED, _PATHS = range(3)


def encode(readings: Readings) -> tuple[Any, ...]:
    if isinstance(readings, PathReadings):
        return _PATHS, [(encode(part), places) for part, places in readings.parts]
    if not isinstance(readings, PackedReadings):
        return _LISTED, flatten(
            [freeze(readings.node(index)) for index in range(int(readings.count))]
        )
    # Only the vertices of whole parses go, renumbered.
    old = readings.packed
    vertices = [v for v in reachable([readings.root], old.children) if v != NOTHING]
    new = {vertex: 4 * index for index, vertex in enumerate(vertices, 1)}
    labels = []
    numbers: list[int] = []
    for vertex in vertices:
        label, width, left, right = old.cells[vertex : vertex + 4]
        labels.append(frozen_term("", label) if type(label) is tuple else label)
        numbers += (width, new.get(left, left), new.get(right, right))
    more = {
        new[v]: [new.get(child, child) for child in old.more[v]] for v in vertices if v in old.more
    }
    return _PACKED, flatten(labels), numbers, more, readings.count


def decode(plan: Plan, data: tuple[Any, ...]) -> Readings:
    if data[0] == _PATHS:
        return PathReadings([(decode(plan, part), places) for part, places in data[1]])
    if data[0] == _LISTED:
        return ListedReadings(restore(data[1]))
    _, labels, numbers, more, count = data
    packed, triples = Packed(), iter(numbers)
    for label, width, left, right in zip(restore(labels), triples, triples, triples):
        is_item = left != LEAF and right > 0
        packed.add(args_of(label) if is_item else label, width, left, right)
    packed.more, packed.root = more, 4 if numbers else NOTHING
    readings = PackedReadings(plan, packed)
    readings.count = count
    return readings
