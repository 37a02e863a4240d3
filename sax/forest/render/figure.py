"""What a picture of a tree shows, whether it is drawn in SVG, LaTeX or Graphviz."""

from __future__ import annotations

from dataclasses import dataclass, field

from sax.forest.render.built_terms import Child, copies, shortened
from sax.forest.render.labels import Label, feature_lines, label_of
from sax.forest.render.style import Style, chain_from
from sax.forest.render.text import large_tree_limit
from sax.forest.render.words import visible
from sax.forest.tree import Tree, typed_children
from sax.grammar.python_values import from_python
from sax.logic.terms import Term, args_of


@dataclass(eq=False)
class Figure:
    """A node, which is a `category`, a `word`, a `trace`, or the sign that a category is `empty`.

    Each of its `names` has the index that links a filler and its traces, or None. Only a folded
    chain has more than one.
    """

    kind: str
    names: list[tuple[str, int | None]]
    depth: int
    lines: list[str] = field(default_factory=list)  # of features
    children: list[Figure] = field(default_factory=list)


def figures(root: Tree, style: Style) -> list[Figure]:
    """All the nodes. Parents come before their children."""
    labels = tree_labels(root) if style.features else {}
    found: list[Figure] = []
    todo: list[tuple[Tree | str, Figure | None]] = [(root, None)]
    for part, parent in todo:
        depth = parent.depth + 1 if parent else 0
        if isinstance(part, Tree):
            chain = chain_from(part, style)
            shown = [labels.get(id(tree)) or Label(visible(tree.label)) for tree in chain]
            names = [
                (label.name + label.slash, _filler_index(tree)) for label, tree in zip(shown, chain)
            ]
            figure, last = Figure("category", names, depth, feature_lines(shown)), chain[-1]
            todo += ((child, figure) for child in typed_children(last))
            if last.is_trace:
                figure.children.append(Figure("trace", [("t", last.index)], depth + 1))
            elif not last.children:
                figure.children.append(Figure("empty", [("\u03b5", None)], depth + 1))
            found += (figure, *figure.children)
        else:
            figure = Figure("word", [(visible(part), None)], depth)
            found.append(figure)
        if parent:
            parent.children.append(figure)
    return found


def _filler_index(tree: Tree) -> int | None:
    return None if tree.is_trace else tree.index


def movements(nodes: list[Figure]) -> list[tuple[Figure, Figure]]:
    """Each trace, with the first leaf of its filler."""
    fillers: dict[int | None, list[Figure]] = {}
    for node in nodes:
        for index in {index for _, index in node.names if index and node.kind == "category"}:
            leaf = node
            while leaf.children:
                leaf = leaf.children[0]
            fillers.setdefault(index, []).append(leaf)
    traces = (node for node in nodes if node.kind == "trace")
    return [(trace, leaf) for trace in traces for leaf in fillers.get(trace.names[0][1], ())]


def tree_labels(root: Tree) -> dict[int, Label]:
    """The label of each subtree, by its `id`, with no term that only repeats the tree."""
    trees, limit = list(root.subtrees()), large_tree_limit(root)
    children = {id(tree): list(map(_child, tree.children)) for tree in trees}
    omitted = {id(tree): copies(_term(tree), children[id(tree)]) for tree in trees}
    moved: dict[int | None, list[Term]] = {}
    for tree in trees:
        if tree.index:
            moved.setdefault(tree.index, []).extend(omitted[id(tree)])
        # In `n(dog) --> [dog]` the word is part of a copy only if the parent makes it so.
        parts = {part for copy in omitted[id(tree)] for part in args_of(copy)}
        for child in tree.children:
            if isinstance(child, Tree) and len(child) == 1:
                word, is_word = children[id(child)][0]
                if is_word and word in parts:
                    omitted[id(child)].append(word)
    labels = {}
    for tree in trees:
        notation = tree._notation  # noqa: SLF001
        left_out = moved.get(tree.index, []) if tree.is_trace else omitted[id(tree)]
        term = shortened(_term(tree), children[id(tree)], notation, left_out)
        labels[id(tree)] = label_of(term, notation, limit)
    return labels


def _term(tree: Tree) -> Term:
    return tree._frozen  # noqa: SLF001


def _child(part: object) -> Child:
    return Child(_term(part)) if isinstance(part, Tree) else Child(from_python(part), True)
