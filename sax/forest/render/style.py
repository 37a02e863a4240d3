"""The choices that every way of showing a tree offers."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from sax.forest.tree import Tree

FOLD_MARK = "+"  # between the categories of a folded chain, as in NLTK


class Style(NamedTuple):
    features: bool = True  # whether a category's arguments or features are shown
    fold: bool = False  # whether a chain of only children is one node


DEFAULT_STYLE = Style()


def chain_from(tree: Tree, style: Style) -> list[Tree]:
    """The trees that make one node with this one, from the top down."""
    chain: list[Any] = [tree]
    while style.fold and len(chain[-1].children) == 1 and type(chain[-1][0]) is type(tree):
        chain.append(chain[-1][0])
    return chain
