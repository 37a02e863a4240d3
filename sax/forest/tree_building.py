"""Turns the node of a whole parse into a `Tree`."""

from __future__ import annotations

from itertools import count
from typing import Any

from sax.forest.tree import Tree
from sax.forest.values import token_to_python
from sax.grammar.core import Notation, is_hidden
from sax.grammar.graphs import reachable
from sax.grammar.variants import FILLER, FILLS_ITSELF, TRACE, as_written
from sax.logic import terms
from sax.logic.freezing import check_expansion, freeze, freeze_all
from sax.logic.terms import CONS, Struct, deref, is_struct, key_of, split_list
from sax.logic.translation import DELAYED, NODE, PLACES, PUSHED, SPAN, WORD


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
