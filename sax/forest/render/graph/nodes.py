"""The nodes of the graph. Parses share those that they have in common."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable
from dataclasses import dataclass, field

from sax.base.graphs import reachable
from sax.forest.render.figure import tree_labels
from sax.forest.render.labels import Label
from sax.forest.render.words import visible
from sax.forest.tree import Tree, placed_children


@dataclass(eq=False)
class Node:
    """A `category`, a `word`, a `trace`, or a `choice`, which has ways but no name.

    A *way* is one sequence of children. Only a folded chain has more than one label.
    """

    kind: str
    span: tuple[float, float]
    labels: list[Label] = field(default_factory=list)
    ways: list[tuple[Node, ...]] = field(default_factory=list)

    def children(self) -> list[Node]:
        return [child for way in self.ways for child in way]


class Graph:
    def __init__(self) -> None:
        self._nodes: dict[Hashable, Node] = {}
        self._ways: set[tuple[Node, tuple[Node, ...]]] = set()

    def leaf(self, kind: str, text: str, span: tuple[float, float]) -> Node:
        return self._nodes.setdefault((kind, text, span), Node(kind, span, [Label(visible(text))]))

    def add_tree(self, root: Tree, scope: Hashable = None) -> Node:
        """Trees of one scope share each constituent that has the same label and the same words."""
        labels, trees = tree_labels(root), list(root.subtrees())
        nodes: dict[int, Node] = {}
        seen = Counter[Hashable]()  # A label may come twice over the same words.
        for tree in trees:
            key = scope, labels[id(tree)], tree.span
            seen[key] += 1
            new = Node("category", tree.span, [labels[id(tree)]])
            nodes[id(tree)] = self._nodes.setdefault((*key, seen[key]), new)
        for tree in trees:
            node = nodes[id(tree)]
            way = tuple(
                nodes[id(child)] if isinstance(child, Tree) else self.leaf("word", child, span)
                for child, span in placed_children(tree)
            )
            if tree.is_trace:
                way = (self.leaf("trace", "t", tree.span), *way)
            if (node, way) not in self._ways:
                self._ways.add((node, way))
                node.ways.append(way)
        return nodes[id(root)]


def fold_chains(root: Node) -> None:
    """Join each category to its only child, unless the child has another parent."""
    nodes = reachable([root], Node.children)
    parents = Counter([root, *(child for node in nodes for child in node.children())])
    for node in nodes:
        while node.kind == "category" and len(node.ways) == 1 and len(node.ways[0]) == 1:
            (child,) = node.ways[0]
            if child.kind != "category" or parents[child] > 1:
                break
            node.labels += child.labels
            node.ways, child.ways = child.ways, []
