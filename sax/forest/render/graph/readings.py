"""Makes one graph of a forest, whichever way it holds its parses."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from sax.base.graphs import components
from sax.forest.forest import Readings, Result
from sax.forest.readings import FilteredReadings, PackedReadings, PathReadings
from sax.forest.render.counts import rounded_parses_text
from sax.forest.render.graph.nodes import Graph, Node
from sax.forest.render.graph.packed import PackedGraph
from sax.forest.tree_building import build_tree
from sax.logic.terms import Struct
from sax.solver.translation import PLACES
from sax.tasks.deadline import check_deadline

_MOST_SIFTED = 1000  # parses that are listed, to see which pass their delayed conditions


class ForestGraph(NamedTuple):
    root: Node | None  # None if there is no parse
    caption: list[str]  # the count, and how the graph differs from the parses


def forest_graph(result: Result) -> ForestGraph:
    readings = result.readings
    paths = readings.parts if isinstance(readings, PathReadings) else [(readings, [])]
    is_unsifted = any(_is_too_many_to_sift(each) for each, _ in paths)
    if is_unsifted:
        paths = [(_unsifted(each), places) for each, places in paths]
    graph, notes = Graph(), dict[str, None]()
    ways: list[tuple[Node, ...]] = []
    listed: dict[Node, None] = {}
    for each, places in paths:
        if not isinstance(each, PackedReadings):
            listed.update(dict.fromkeys(_listed_roots(graph, each, places, result)))
        elif each.exists():
            packed = PackedGraph(graph, each, result.typed, places)
            ways += packed.top()
            if packed.omits_outputs:
                notes["Output arguments and features are left out."] = None
    ways += ((root,) for root in listed)
    if not ways:
        return ForestGraph(None, [])
    root = ways[0][0] if len(ways) == len(ways[0]) == 1 else Node("choice", (0, 0), ways=ways)
    count = PathReadings(paths).count
    if listed and _count_trees(root) > count:
        notes["Not every combination of choices is a parse."] = None
    before = ", before delayed conditions are tested" if is_unsifted else ""
    return ForestGraph(root, [rounded_parses_text(count) + before, *notes])


def _is_too_many_to_sift(readings: Readings) -> bool:
    return (
        isinstance(readings, FilteredReadings)
        and isinstance(readings.all, PackedReadings)
        and readings.all.count > _MOST_SIFTED
    )


def _unsifted(readings: Readings) -> Readings:
    return readings.all if isinstance(readings, FilteredReadings) else readings


def _listed_roots(
    graph: Graph, readings: Readings, places: Sequence[Any], result: Result
) -> list[Node]:
    roots = []
    for index in range(readings.listable()):
        check_deadline()
        node = readings.node(index)
        placed = Struct(node.name, (*node.args, Struct(PLACES, tuple(places))))
        roots.append(graph.add_tree(build_tree(placed, result.context.notation, result.typed)))
    return roots


def _count_trees(root: Node) -> float:
    counts: dict[Node, int] = {}
    for node, *cycle in components([root], Node.children):
        if cycle or node in node.children():
            return math.inf
        each_way = [math.prod(counts[child] for child in way) for way in node.ways]
        counts[node] = sum(each_way) or 1
    return counts[root]
