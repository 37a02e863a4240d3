"""Parse trees."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count
from typing import Any

from sax.errors import Error
from sax.forest import rendering
from sax.forest.values import Term, token_to_python, wrap
from sax.grammar.core import Notation, is_hidden
from sax.grammar.graphs import reachable
from sax.grammar.variants import FILLER, FILLS_ITSELF, TRACE, as_written
from sax.logic import terms
from sax.logic.freezing import check_expansion, freeze, freeze_all
from sax.logic.terms import CONS, Struct, deref, is_struct, key_of, split_list
from sax.logic.translation import DELAYED, NODE, PLACES, PUSHED, SPAN, WORD


class Tree:
    """A constituent. It covers the tokens from `span[0]` up to, but not including, `span[1]`.

    Each of its `children` is a `Tree` or a token. `str()` gives the bracketed form on one line.
    A trace has `is_trace` set, and the same `index` as its filler. Other trees have the index None.
    """

    __slots__ = ("_frozen", "_notation", "children", "index", "is_trace", "span")

    children: tuple[Any, ...]
    span: tuple[int, int]
    index: int | None
    is_trace: bool
    _frozen: terms.Term
    _notation: Notation

    @property
    def label(self) -> str:
        """The category's name."""
        return key_of(self._frozen)[0]

    @property
    def term(self) -> Term:
        """The category with its arguments or features."""
        return wrap(self._frozen, self._notation)

    def leaves(self) -> list[Any]:
        return [part for part in self._walk() if not isinstance(part, Tree)]

    def pretty(self) -> str:
        """The tree drawn for a terminal, one branch to a line."""
        return "\n".join(rendering.outline(self))

    def svg(self) -> str:
        """The tree as a picture. Jupyter shows it inline."""
        from sax.forest.drawing import draw

        return draw([("", self)])

    _repr_svg_ = svg

    def to_nltk(self) -> Any:
        """The same tree as an `nltk.Tree`."""
        try:
            from sax.forest.nltk_trees import nltk_tree
        except ImportError:
            raise Error("this needs NLTK: install it, or the extra sax-dcg[nltk]") from None
        return nltk_tree(self)

    def _walk(self) -> Iterator[Any]:
        stack: list[Any] = [self]
        while stack:
            part = stack.pop()
            yield part
            if isinstance(part, Tree):
                stack += reversed(part.children)

    def _identity(self) -> tuple[Any, ...]:
        parts = list(self._walk())
        shapes = [(p.span, len(p.children), p.index) if isinstance(p, Tree) else p for p in parts]
        labels = tuple(part._frozen for part in parts if isinstance(part, Tree))
        return shapes, freeze(Struct("", labels))  # One term, so shared parts compare once.

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Tree) and self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash((self.label, self.span))

    def __str__(self) -> str:
        return rendering.bracketed(self)

    def __repr__(self) -> str:
        return f"<Tree {self._notation.show(self._frozen, 60)} {self.span[0]}-{self.span[1]}>"


def build_tree(root: Struct, notation: Notation) -> Tree:
    """The tree for the node of a whole sentence. Hidden categories give way to their children."""
    top: list[Any] = []
    trees: list[Tree] = []
    goal = [root.args[0]]  # frozen first, so that variables get the names that they have in it
    position = 0
    places: tuple[Any, ...] = ()
    mothers: list[Tree] = []
    links: list[tuple[Tree, terms.Term]] = []
    stack: list[tuple[Any, list[Any]]] = [(root, top)]
    while stack:
        node, siblings = stack.pop()
        if isinstance(node, Tree):
            node.children, node.span = tuple(siblings), (node.span[0], position)
            mothers.pop()
            continue
        node = deref(node)
        if node.name == WORD:
            siblings.append(token_to_python(freeze(node.args[0])))
            position += node.args[1] if len(node.args) > 1 else 1
        elif node.name == PUSHED:
            position -= len(split_list(node.args[0])[0])
        elif node.name == PLACES:
            places = node.args
        elif node.name != DELAYED:
            term = as_written(deref(node.args[0]))
            name = key_of(term)[0]
            if name in (TRACE, FILLER, FILLS_ITSELF):
                is_sister = name == FILLER and siblings and isinstance(siblings[-1], Tree)
                links.append((siblings[-1] if is_sister else mothers[-1], deref(term.args[0])))
                links[-1][0].is_trace |= name == TRACE
            elif not is_hidden(name):
                trees.append(_new_tree(term, position, notation))
                siblings.append(trees[-1])
                mothers.append(trees[-1])
                siblings = []
                stack.append((trees[-1], siblings))
            children = _span_children(*node.args[1:]) if node.name == SPAN else node.args[1:]
            stack += [(child, siblings) for child in reversed(children)]
    if len(top) != 1 or not isinstance(top[0], Tree):
        # The start goal was a body, such as `np, vp`.
        trees.append(_new_tree(deref(goal[0]).args[0], 0, notation))
        trees[-1].children, trees[-1].span = tuple(top), (0, position)
        top = trees[-1:]
    if links:
        _coindex(trees, links)
    for tree in trees if places else ():
        tree.span = places[max(0, tree.span[0])], places[max(0, tree.span[1])]
    if any(type(tree._frozen) is Struct for tree in trees):
        for tree, frozen in zip(trees, freeze_all(goal + [t._frozen for t in trees])[1:]):
            tree._frozen = frozen
    check_expansion(*(tree._frozen for tree in trees))
    return top[0]  # type: ignore[no-any-return]


def _new_tree(term: terms.Term, start: int, notation: Notation) -> Tree:
    tree = Tree()
    tree._frozen, tree._notation, tree.span = deref(term), notation, (start, start)
    tree.index, tree.is_trace = None, False
    return tree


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
