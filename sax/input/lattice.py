"""Word lattices."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import Any, TypeAlias

from sax.base.python_text import repr_of
from sax.errors import Error, LimitError
from sax.grammar.python_values import Token, token_from_python, token_to_python
from sax.logic.terms import Term

Node: TypeAlias = float  # the user's name for a position; usually an int

MAX_PATHS = 10_000  # for a grammar that must take the paths one by one


class Lattice:
    """Alternative sentences, as edges `(start, end, token)` between numbered nodes.

    Nodes are any numbers, such as times, with `start < end`. A path runs from the lowest node to
    the highest. An edge given twice counts once. Spans and positions in the result are nodes.
    """

    def __init__(self, edges: Iterable[tuple[float, float, Any]]) -> None:
        if not isinstance(edges, Iterable):
            raise Error(f"a lattice is made of edges (start, end, token), not {repr_of(edges)}")
        self._graph = WordGraph(map(_checked, edges))

    def __reduce__(self) -> tuple[Any, ...]:
        return Lattice, (self._graph.triples(),)

    def __repr__(self) -> str:
        return f"<Lattice of {sum(map(len, self._graph.edges))} edges>"


def graph_of(lattice: Lattice) -> WordGraph:
    return lattice._graph  # noqa: SLF001


class WordGraph:
    """A lattice whose nodes are numbered from 0, in order. `nodes` has the user's names for them.

    `edges[n]` lists the tokens that leave node `n`, each with the node that it reaches.
    """

    def __init__(self, edges: Iterable[tuple[Node, Node, Term]]) -> None:
        distinct = dict.fromkeys(edges)
        self.nodes: list[Node] = sorted({node for edge in distinct for node in edge[:2]}) or [0]
        rank = {node: index for index, node in enumerate(self.nodes)}
        self.edges: list[list[tuple[Term, int]]] = [[] for _ in self.nodes]
        for start, end, token in distinct:
            self.edges[rank[start]].append((token, rank[end]))

    def triples(self) -> list[tuple[Node, Node, Token]]:
        """The edges as the user gives them."""
        return [
            (node, self.nodes[end], token_to_python(token))
            for node, outgoing in zip(self.nodes, self.edges)
            for token, end in outgoing
        ]

    def paths(self) -> Iterator[tuple[list[Term], list[Node]]]:
        """The tokens of each path, and the nodes around them."""
        counts = [0] * (len(self.nodes) - 1) + [1]
        for node in reversed(range(len(counts) - 1)):
            counts[node] = sum(counts[end] for _, end in self.edges[node])
        if counts[0] > MAX_PATHS:
            raise LimitError(
                f"this lattice has more than {MAX_PATHS:,} paths, and a grammar that runs "
                "top-down must parse them one by one"
            )
        stack: list[tuple[int, Term, int]] = [(0, None, 0)] if counts[0] else []
        path: list[tuple[Term, int]] = []
        while stack:
            depth, token, node = stack.pop()
            path[depth:] = [(token, node)]
            if node == len(counts) - 1:
                yield [token for token, _ in path[1:]], [self.nodes[node] for _, node in path]
            stack += [(depth + 1, t, end) for t, end in reversed(self.edges[node]) if counts[end]]


def _checked(edge: Any) -> tuple[float, float, Term]:
    if not isinstance(edge, tuple | list) or len(edge) != 3:
        raise Error(f"a lattice's edge is (start, end, token), not {repr_of(edge)}")
    start, end, token = edge
    if (
        not all(isinstance(n, int | float) and -math.inf < n < math.inf for n in edge[:2])
        or start >= end
    ):
        raise Error(f"a lattice's edge must run from a number to a higher one: {repr_of(edge)}")
    return start, end, token_from_python(token)
