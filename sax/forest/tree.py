"""Parse trees."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from typing import Any

from sax.base.python_text import str_of
from sax.errors import Error
from sax.forest.render import text
from sax.forest.render.style import Style
from sax.forest.typed import TypedText
from sax.grammar.core import Notation
from sax.grammar.python_values import Term, Token, wrap
from sax.limits import DEFAULTS, Within
from sax.logic import terms
from sax.logic.freezing import freeze
from sax.logic.terms import Struct, key_of


class Tree:
    """A constituent. It covers the tokens from `span[0]` up to, but not including, `span[1]`.

    Each of its `children` is a `Tree` or a token. `str()` gives the bracketed form on one line.
    A trace has `is_trace` set, and the same `index` as its filler. Other trees have the index None.
    """

    __slots__ = (
        "_frozen",
        "_notation",
        "_typed",
        "_written",
        "children",
        "index",
        "is_trace",
        "span",
    )

    children: tuple[Tree | Token, ...]
    span: tuple[int, int]
    index: int | None
    is_trace: bool
    _frozen: terms.Term
    _notation: Notation
    _typed: TypedText | None  # Stored formats 1 and 2 lack it.
    _written: Any  # its production, which only a feature grammar's tree has

    @property
    def label(self) -> str:
        """The category's name."""
        return key_of(self._frozen)[0]

    @property
    def term(self) -> Term:
        """The category with its arguments or features."""
        return wrap(self._frozen, self._notation)

    def leaves(self) -> list[Token]:
        return [part for part in walk(self) if not isinstance(part, Tree)]

    def subtrees(self, keep: Callable[[Tree], object] | None = None) -> Iterator[Tree]:
        """Itself and each tree below it, parents first. `keep` may choose among them."""
        trees = (part for part in walk(self) if isinstance(part, Tree))
        return trees if keep is None else filter(keep, trees)

    def pretty(self, *, features: bool = True, fold: bool = False) -> str:
        """The tree drawn for a terminal, one branch to a line.

        `features=False` shows only the categories' names. `fold=True` makes one node of each chain
        of only children, as in `np+name`.
        """
        return "\n".join(text.outline(self, Style(features, fold)))

    def svg(self, *, features: bool = True, fold: bool = False) -> str:
        """The tree as a picture, with the options of `pretty`. Jupyter shows it inline."""
        from sax.forest.render.svg import draw

        return draw([("", self)], Style(features, fold))

    _repr_svg_ = svg

    def to_nltk(self) -> Any:
        """The same tree as an `nltk.Tree`."""
        try:
            from sax.forest.render.nltk_trees import nltk_tree
        except ImportError:
            raise Error("this needs NLTK: install it, or the extra sax-dcg[nltk]") from None
        with Within(DEFAULTS, math.inf):  # A label may be nested too deeply for NLTK.
            return nltk_tree(self)

    def __getitem__(self, place: int | slice | tuple[int, ...]) -> Any:
        """`tree[1]` is its second child, and `tree[1, 0]` the first child of that."""
        if not isinstance(place, tuple):
            return self.children[place]
        part: Tree | Token = self
        for index in place:
            if not isinstance(part, Tree):
                raise IndexError("a token has no children")
            part = part.children[index]
        return part

    def __iter__(self) -> Iterator[Tree | Token]:
        return iter(self.children)

    def __len__(self) -> int:
        return len(self.children)

    def __bool__(self) -> bool:
        return True  # even without children

    def _identity(self) -> tuple[Any, ...]:
        parts = list(walk(self))
        shapes = [(p.span, len(p.children), p.index) if isinstance(p, Tree) else p for p in parts]
        labels = tuple(part._frozen for part in parts if isinstance(part, Tree))  # noqa: SLF001
        return shapes, freeze(Struct("", labels))  # One term, so shared parts compare once.

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Tree) and self._identity() == other._identity()

    def __hash__(self) -> int:
        return hash((self.label, self.span))

    def __str__(self) -> str:
        return text.bracketed(self)

    def __repr__(self) -> str:
        start, end = map(str_of, self.span)
        return f"<Tree {self._notation.show(self._frozen, 60)} {start}-{end}>"


def typed_children(tree: Tree) -> list[Tree | str]:
    """Its children, with each token as the text that was typed for it, where that is known."""
    return [child for child, _ in placed_children(tree)]


def placed_children(tree: Tree) -> Iterator[tuple[Tree | str, tuple[float, float]]]:
    """The same, each with its span."""
    typed = getattr(tree, "_typed", None)
    position: float = tree.span[0]
    for child in tree.children:
        if isinstance(child, Tree):
            yield child, child.span
            position = child.span[1]
        else:
            word, following = typed_word(typed, position, child)
            yield word, (position, following)
            position = following


def typed_word(typed: TypedText | None, position: float, token: Token) -> tuple[str, float]:
    """The text of the token at this position, and the position after it."""
    place = typed and typed.place_of(position, token)
    as_typed = typed.typed(place).text if typed and place else ""
    word = as_typed or (token if type(token) is str else text.token_text(token))
    return word, place.following if place else position + 1


def walk(root: Tree) -> Iterator[Tree | Token]:
    """Each tree and token, parents before their children, from left to right."""
    stack: list[Tree | Token] = [root]
    while stack:
        part = stack.pop()
        yield part
        if isinstance(part, Tree):
            stack += reversed(part.children)
