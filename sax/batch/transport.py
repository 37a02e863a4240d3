"""A forest as plain data, to bring it from a worker to the caller's parser."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple, TypeAlias

from sax.base.graphs import reachable
from sax.errors import Error
from sax.forest.failure import Failure
from sax.forest.forest import Forest, Readings, result_of
from sax.forest.packed import NOTHING, Packed
from sax.forest.readings import ListedReadings, PackedReadings, PathReadings
from sax.forest.typed import TypedText
from sax.grammar.planning.plan import Plan
from sax.grammar.python_values import Token
from sax.input.lattice import Lattice, Node, graph_of
from sax.input.places import segment_places
from sax.logic.freezing import freeze
from sax.logic.pickling import Flat, flatten, restore
from sax.logic.terms import args_of, frozen_term
from sax.runtime.routes import Attempt
from sax.runtime.runner import Runner
from sax.runtime.sentences import make_result
from sax.runtime.splitting import typed_text


class _SentPacked(NamedTuple):
    """Vertices are numbered from 1, which is the root."""

    labels: Flat
    shapes: list[tuple[int, list[tuple[int, int]]]]  # each vertex's width and derivations
    parses: int | float


class _SentListed(NamedTuple):
    nodes: Flat


class _SentPaths(NamedTuple):
    parts: list[tuple[_SentReadings, list[Node]]]


_SentReadings: TypeAlias = _SentPacked | _SentListed | _SentPaths


class SentForest(NamedTuple):
    tokens: Flat
    readings: _SentReadings
    failure: Failure | None  # None if it parsed, or if the caller can work this out itself
    segments: list[tuple[Node, Node, Token]] | None  # the lattice that a string was split into


def parse_for_transport(runner: Runner, sentence: object, loop: str = "trio") -> SentForest:
    """`loop` names the library that async predicates were written for."""
    if not runner.setup.evaluator.async_predicate:
        forest = runner.parse(sentence)
    elif loop == "trio":
        import trio

        forest = trio.run(runner.parse_async, sentence)
    else:
        import asyncio

        forest = asyncio.run(runner.parse_async(sentence))
    result = result_of(forest)
    with result.context.within():
        readings = _encode(result.readings)
    failure = segments = None
    # Finding a failure parses again. The caller must not call predicates, and has no lattice.
    if runner.setup.plan.is_volatile or result.lattice_edges is not None:
        failure = forest.failure
    if result.lattice_edges is not None and not isinstance(sentence, Lattice):
        segments = result.lattice_edges()
    return SentForest(flatten(result.tokens), readings, failure, segments)


def as_forest(runner: Runner, sentence: object, outcome: Forest | SentForest | Error) -> Forest:
    if isinstance(outcome, Forest):
        return outcome
    setup = runner.setup
    if isinstance(outcome, Error):
        result = make_result(Attempt(setup, ()), ListedReadings([]))
        result.error, result.failure = outcome, Failure(0, None, frozenset(), f"error: {outcome}")
        result.explain = lambda _: f"error: {outcome}"
        return Forest(result)
    attempt = Attempt(setup, restore(outcome.tokens))
    result = make_result(attempt, _decode(setup.plan, outcome.readings))
    result.failure = outcome.failure
    if isinstance(sentence, str) and outcome.segments is None:
        result.typed = typed_text(setup, sentence, attempt.tokens)
    if isinstance(sentence, Lattice):
        result.lattice_edges = graph_of(sentence).triples
    elif isinstance(sentence, str) and outcome.segments is not None:
        result.lattice_edges = outcome.segments.copy
        result.typed = TypedText(sentence, partial(segment_places, sentence, outcome.segments.copy))
    if result.lattice_edges is not None:
        result.explain = lambda _: runner.parse(sentence).explain()
    return Forest(result)


def _encode(readings: Readings) -> _SentReadings:
    if isinstance(readings, PathReadings):
        return _SentPaths([(_encode(part), places) for part, places in readings.parts])
    if not isinstance(readings, PackedReadings):
        nodes = [freeze(readings.node(index)) for index in range(int(readings.count))]
        return _SentListed(flatten(nodes))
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
    return _SentPacked(flatten(labels), shapes, readings.count)


def _decode(plan: Plan, sent: _SentReadings) -> Readings:
    if isinstance(sent, _SentPaths):
        return PathReadings([(_decode(plan, part), places) for part, places in sent.parts])
    if isinstance(sent, _SentListed):
        return ListedReadings(restore(sent.nodes))
    packed = Packed()
    for label, (width, derivations) in zip(restore(sent.labels), sent.shapes):
        is_item = derivations and derivations[0][1] > 0
        packed.add_whole(args_of(label) if is_item else label, width, derivations)
    readings = PackedReadings(plan, packed, 1 if sent.shapes else NOTHING)
    readings.known_count = sent.parses
    return readings
