"""Graph algorithms that the analyses share. None of them recurses."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import TypeVar

_Node = TypeVar("_Node", bound=Hashable)


def reachable(
    roots: Iterable[_Node], successors: Callable[[_Node], Iterable[_Node]]
) -> list[_Node]:
    """The roots and all that they lead to, breadth first."""
    found = list(dict.fromkeys(roots))
    seen = set(found)
    for node in found:
        for successor in successors(node):
            if successor not in seen:
                seen.add(successor)
                found.append(successor)
    return found


def components(
    roots: Iterable[_Node], successors: Callable[[_Node], Iterable[_Node]]
) -> list[list[_Node]]:
    """Strongly connected components, each after all that it leads to (Gabow's method)."""
    found: list[list[_Node]] = []
    path: list[_Node] = []
    boundaries: list[int] = []
    index: dict[_Node, int] = {}  # place on the path, or -1 once in a component
    stack = [(-1, iter(roots))]
    while stack:
        place, todo = stack[-1]
        for node in todo:
            known = index.get(node)
            if known is None:
                index[node] = len(path)
                boundaries.append(len(path))
                stack.append((len(path), iter(successors(node))))
                path.append(node)
                break
            while 0 <= known < boundaries[-1]:
                boundaries.pop()
        else:
            stack.pop()
            if stack and boundaries[-1] == place:
                boundaries.pop()
                found.append(path[place:])
                for node in found[-1]:
                    index[node] = -1
                del path[place:]
    return found


def cycles(graph: Mapping[_Node, Iterable[_Node]]) -> list[list[_Node]]:
    """The components whose nodes lead back to themselves."""
    return [
        group
        for group in components(graph, lambda node: graph.get(node, ()))
        if len(group) > 1 or group[0] in graph.get(group[0], ())
    ]


def derivable(ways: Iterable[tuple[_Node, Sequence[_Node]]]) -> set[_Node]:
    """The nodes that can be derived, where a way `(node, needs)` derives a node from its needs.

    `[("a", []), ("b", ["a"]), ("c", ["c"])]` gives `a` and `b`.
    """
    waiting: dict[_Node, list[tuple[_Node, Sequence[_Node], int]]] = {}
    found: set[_Node] = set()
    work = [(node, needs, 0) for node, needs in ways]
    while work:
        node, needs, met = work.pop()
        if node in found:
            continue
        while met < len(needs) and needs[met] in found:
            met += 1
        if met < len(needs):
            waiting.setdefault(needs[met], []).append((node, needs, met))
        else:
            found.add(node)
            work += waiting.pop(node, ())
    return found
