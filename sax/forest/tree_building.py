"""Turns the node of a whole parse into a `Tree`."""

from __future__ import annotations

from itertools import count
from typing import Any

from sax.base.graphs import reachable
from sax.forest.tree import Tree
from sax.forest.typed import TypedText
from sax.grammar.core import Notation
from sax.grammar.python_values import token_to_python
from sax.grammar.variants import (
    FILLER,
    FILLS_ITSELF,
    OWED_WORD,
    TRACE,
    VARIANT_SEPARATOR,
    as_written,
)
from sax.logic import terms
from sax.logic.freezing import check_expansion, freeze, freeze_all
from sax.logic.modules import MODULE_MARK
from sax.logic.primitives import Struct
from sax.logic.program import HIDDEN
from sax.logic.terms import CONS, deref, is_struct, split_list
from sax.solver.translation import DELAYED, NODE, PLACES, PUSHED, SPAN, WORD, WRITTEN


def build_tree(root: Struct, notation: Notation, typed: TypedText | None) -> Tree:
    """The tree for the node of a whole sentence. Hidden categories give way to their children."""
    return _Builder(notation, typed).build(root)


class _Builder:
    def __init__(self, notation: Notation, typed: TypedText | None) -> None:
        self._typed = typed
        self._notation = notation
        self._position = 0
        self._places: tuple[Any, ...] = ()
        self._trees: list[Tree] = []
        self._terms: list[terms.Term] = []  # of the trees, live
        self._siblings: list[Any] = []  # the children so far of the innermost open tree
        self._open: list[tuple[Tree, int, list[Any]]] = []  # each with its start and its siblings
        self._links: list[tuple[Tree, terms.Term]] = []

    def build(self, root: Struct) -> Tree:
        stack: list[terms.Term] = [root]  # A None ends a tree.
        while stack:
            node = stack.pop()
            if node is None:
                self._end_tree()
            else:
                self._visit(deref(node), stack)
        top = self._siblings
        if len(top) != 1 or not isinstance(top[0], Tree):
            # The start goal was a body, such as `np, vp`.
            end, self._position, self._siblings = self._position, 0, []
            self._begin_tree(deref(deref(root.args[0]).args[0]))
            self._position, self._siblings = end, top
            self._end_tree()
        if self._links:
            _coindex(self._trees, self._links)
        if self._places:
            for tree in self._trees:
                start, end = tree.span
                tree.span = self._places[max(0, start)], self._places[max(0, end)]
        self._label_trees(root.args[0])
        return self._siblings[0]  # type: ignore[no-any-return]

    def _visit(self, node: Struct, stack: list[terms.Term]) -> None:
        name, args = node.name, node.args
        if name in (NODE, SPAN):
            if self._begin_category(deref(args[0])):
                stack.append(None)
            if name == SPAN:
                args = (args[0], *_span_children(args[1], args[2]))
            for index in range(len(args) - 1, 0, -1):
                stack.append(args[index])
        elif name == WORD:
            word = freeze(deref(args[0]))
            self._siblings.append(word if type(word) is str else token_to_python(word))
            self._position += args[1] if len(args) > 1 else 1
        elif name == PUSHED:
            self._position -= len(split_list(args[0])[0])
        elif name == PLACES:
            self._places = args
        elif name == WRITTEN:
            self._open[-1][0]._written = args[0]  # noqa: SLF001

    def _begin_category(self, term: terms.Term) -> bool:
        """Returns whether it has a tree of its own."""
        name = term if type(term) is str else term.name
        if VARIANT_SEPARATOR in name or MODULE_MARK in name:
            term = as_written(term)
        if not name.startswith(HIDDEN):
            self._begin_tree(term)
            return True
        if name in (TRACE, FILLER, FILLS_ITSELF):
            siblings = self._siblings
            is_sister = name == FILLER and len(siblings) > 0 and isinstance(siblings[-1], Tree)
            tree = siblings[-1] if is_sister else self._open[-1][0]
            tree.is_trace |= name == TRACE
            self._links.append((tree, deref(term.args[0])))
        elif name == OWED_WORD:
            self._begin_tree(terms.make_list([term.args[1]]))
            self._trees[-1].is_trace = True
            self._links.append((self._trees[-1], deref(deref(term.args[0]).args[1])))
            return True
        return False

    def _begin_tree(self, term: terms.Term) -> None:
        tree = Tree()
        tree._notation, tree._typed = self._notation, self._typed  # noqa: SLF001
        tree.index, tree.is_trace = None, False
        self._trees.append(tree)
        self._terms.append(term)
        self._siblings.append(tree)
        self._open.append((tree, self._position, self._siblings))
        self._siblings = []

    def _end_tree(self) -> None:
        tree, start, siblings = self._open.pop()
        tree.children, tree.span = tuple(self._siblings), (start, self._position)
        self._siblings = siblings

    def _label_trees(self, goal: terms.Term) -> None:
        labels = self._terms
        for term in labels:
            if type(term) is Struct:
                # The goal is frozen first, so that variables get the names that they have in it.
                labels = list(freeze_all([goal, *labels])[1:])
                break
        check_expansion(labels)
        for index, tree in enumerate(self._trees):
            tree._frozen = labels[index]  # noqa: SLF001


def _coindex(trees: list[Tree], links: list[tuple[Tree, terms.Term]]) -> None:
    """Number the chains from left to right. A filler without a trace gets no index."""
    neighbours: dict[int, list[int]] = {}
    for tree, variable in links:
        neighbours.setdefault(id(tree), []).append(id(variable))
        neighbours.setdefault(id(variable), []).append(id(tree))
    linked, numbers = {id(tree): tree for tree, _ in links}, count(1)
    for tree in trees:
        if tree.index is None and id(tree) in linked:
            chain = [
                linked[n] for n in reachable([id(tree)], neighbours.__getitem__) if n in linked
            ]
            index = next(numbers) if any(each.is_trace for each in chain) else None
            for each in chain:
                each.index = index


def _span_children(words: terms.Term, rest: terms.Term) -> list[Struct]:
    """The words that a plain predicate read, and any that it put back."""
    read = []
    words, rest = deref(words), deref(rest)
    while words is not rest and is_struct(words, CONS, 2):
        read.append(deref(words.args[0]))
        words = deref(words.args[1])
    put_back = [] if words is rest else split_list(rest)[0]
    while read and put_back and freeze(read[-1]) == freeze(put_back[-1]):
        del read[-1], put_back[-1]
    return [*(Struct(WORD, (w,)) for w in read), Struct(PUSHED, (terms.make_list(put_back),))]


def delayed_goals(root: Struct) -> list[terms.Term]:
    """In the order in which a top-down parse passes them."""
    goals = []
    stack = [root]
    while stack:
        node = deref(stack.pop())
        if node.name == NODE:
            stack += reversed(node.args[1:])
        elif node.name == DELAYED:
            goals.append(node.args[0])
    return goals
