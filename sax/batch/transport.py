"""A forest as plain data, to bring it from a worker to the caller's parser."""

from __future__ import annotations

from typing import Any

from sax.forest.forest import Readings
from sax.forest.packed import NOTHING, Packed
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
    new = {vertex: number for number, vertex in enumerate(vertices, 1)}
    labels, shapes = [], []
    for vertex in vertices:
        label = old.labels[vertex]
        labels.append(frozen_term("", label) if type(label) is tuple else label)
        derivations = [(new.get(a, a), new.get(b, b)) for a, b in old.derivations(vertex)]
        shapes.append((old.width(vertex), derivations))
    return _PACKED, flatten(labels), shapes, readings.count


def decode(plan: Plan, data: tuple[Any, ...]) -> Readings:
    if data[0] == _PATHS:
        return PathReadings([(decode(plan, part), places) for part, places in data[1]])
    if data[0] == _LISTED:
        return ListedReadings(restore(data[1]))
    _, labels, shapes, count = data
    packed = Packed()
    for label, (width, derivations) in zip(restore(labels), shapes):
        is_item = derivations and derivations[0][1] > 0
        packed.add_whole(args_of(label) if is_item else label, width, derivations)
    readings = PackedReadings(plan, packed, 1 if shapes else NOTHING)
    readings.known_count = count
    return readings
