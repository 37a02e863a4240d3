"""Word lattices."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import Any

from sax.errors import Error, LimitError
from sax.forest.values import token_from_python, token_to_python
from sax.logic.terms import Term

MAX_PATHS = 10_000  # for a grammar that must take the paths one by one


class Lattice:
    """Alternative sentences, as edges `(start, end, token)` between numbered nodes.

    Nodes are any numbers, such as times, with `start < end`. A path runs from the lowest node to
    the highest. An edge given twice counts once. Spans and positions in the result are nodes.
    """

    def __init__(self, edges: Iterable[tuple[float, float, Any]]) -> None:
        if not isinstance(edges, Iterable):
            raise Error(f"a lattice is made of edges (start, end, token), not {edges!r}")
        self._fill(map(_checked, edges))

    @classmethod
    def _of_terms(cls, edges: Iterable[tuple[float, float, Term]]) -> Lattice:
        lattice = cls.__new__(cls)
        lattice._fill(edges)
        return lattice

    def _fill(self, edges: Iterable[tuple[float, float, Term]]) -> None:
        distinct = dict.fromkeys(edges)
        self._nodes: list[Any] = sorted({node for edge in distinct for node in edge[:2]}) or [0]
        rank = {node: index for index, node in enumerate(self._nodes)}
        self._edges: list[list[tuple[Term, int]]] = [[] for _ in self._nodes]
        for start, end, token in distinct:
            self._edges[rank[start]].append((token, rank[end]))

    def _triples(self) -> list[tuple[float, float, Any]]:
        return [
            (node, self._nodes[end], token_to_python(token))
            for node, outgoing in zip(self._nodes, self._edges)
            for token, end in outgoing
        ]

    def _paths(self) -> Iterator[tuple[list[Term], list[Any]]]:
        """The tokens of each path, and the nodes around them."""
        counts = [0] * (len(self._nodes) - 1) + [1]
        for node in reversed(range(len(counts) - 1)):
            counts[node] = sum(counts[end] for _, end in self._edges[node])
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
                yield [token for token, _ in path[1:]], [self._nodes[node] for _, node in path]
            stack += [(depth + 1, t, end) for t, end in reversed(self._edges[node]) if counts[end]]

    def __reduce__(self) -> tuple[Any, ...]:
        return Lattice, (self._triples(),)

    def __repr__(self) -> str:
        return f"<Lattice of {sum(map(len, self._edges))} edges>"


def _checked(edge: Any) -> tuple[float, float, Term]:
    if not isinstance(edge, tuple | list) or len(edge) != 3:
        raise Error(f"a lattice's edge is (start, end, token), not {edge!r}")
    start, end, token = edge
    if (
        not all(isinstance(n, int | float) and -math.inf < n < math.inf for n in edge[:2])
        or start >= end
    ):
        raise Error(f"a lattice's edge must run from a number to a higher one: {edge!r}")
    return start, end, token_from_python(token)
