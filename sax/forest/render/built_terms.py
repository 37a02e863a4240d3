"""Keeps a term that a grammar builds from being repeated at every node of a picture.

Take the rule `s(T) --> np(N), vp(V)`. If `T` is `s(N, V)`, it is a *copy* of the tree, and is left
out. If it is `says(V, N)`, it is shown as `says(_vp,_np)`, since the children show those parts.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Container, Sequence
from typing import NamedTuple

from sax.grammar.core import Notation
from sax.logic.freezing import freeze
from sax.logic.terms import Struct, Term, args_of, frozen_term, key_of

_SHORT = 24  # characters of a term that a child may hand up unchanged, and is shown again
_SEARCHED = 100  # parts of one argument. A rule puts its children's terms near the top.


class Child(NamedTuple):
    """A frozen category, or a word."""

    term: Term
    is_word: bool = False


def copies(category: Term, children: Sequence[Child]) -> list[Term]:
    """The arguments that have the category's name, and hold only its children, in their order."""

    def is_copy(arg: Term) -> bool:
        if not isinstance(arg, Struct) or arg.name != category.name:
            return False
        remaining = iter(children)
        return all(
            any(part == child.term or part in args_of(child.term) for child in remaining)
            for part in arg.args
        )

    return [arg for arg in args_of(category) if is_copy(arg)]


def shortened(
    category: Term, children: Sequence[Child], notation: Notation, omitted: Container[Term]
) -> Term:
    """The category without the `omitted` arguments, and with names for its children's terms."""
    if not args_of(category):
        return category
    has_features = notation.features(category) is not None
    names = _Names([child.term for child in children if not child.is_word], notation, has_features)
    args = [names.put_into(arg) for arg in category.args if has_features or arg not in omitted]
    return frozen_term(category.name, args) if args else category.name


class _Names:
    """`_np` for the compound argument of an `np`. Numbers tell children, then arguments, apart."""

    def __init__(self, children: list[Term], notation: Notation, has_features: bool) -> None:
        self._notation = notation
        self._has_features = has_features
        self._names: dict[Term, Term] = {}
        self._budget = 0
        stems = [name if name.isidentifier() else "child" for name, _ in map(key_of, children)]
        totals, seen = Counter(stems), Counter[str]()
        for child, stem in zip(children, stems):
            seen[stem] += 1
            self._add(child, f"_{stem}{seen[stem]}" if totals[stem] > 1 else f"_{stem}")

    def put_into(self, arg: Term) -> Term:
        if not self._names or not self._is_structure(arg):
            return arg
        if self._key(arg) in self._names and self._is_short(arg):
            return arg
        self._budget = _SEARCHED  # It also bounds the recursion.
        return self._replaced(arg)

    def _add(self, child: Term, name: str) -> None:
        features = self._notation.features(child)
        places = features.items() if features else enumerate(args_of(child), 1)
        built = [(place, arg) for place, arg in places if self._is_structure(arg)]
        for place, arg in built:
            full = f"{name}_{place}" if len(built) > 1 else name
            unquoted = full if self._has_features else frozen_term("$VAR", [full])
            self._names.setdefault(self._key(arg), unquoted)

    def _replaced(self, term: Term) -> Term:
        if not self._is_structure(term):
            return term
        if name := self._names.get(self._key(term)):
            return name
        if not self._budget:
            return term
        self._budget -= 1
        return frozen_term(term.name, [self._replaced(part) for part in term.args])

    def _key(self, term: Term) -> Term:
        """In a feature grammar, each node has its own variables for the features left unsaid."""
        return freeze(term) if self._has_features else term

    def _is_structure(self, term: Term) -> bool:
        """A feature grammar's logic and sequences are computed from their parts, so stay whole."""
        if self._has_features:
            return self._notation.features(term) is not None
        return isinstance(term, Struct)

    def _is_short(self, term: Struct) -> bool:
        is_flat = not any(isinstance(part, Struct) for part in term.args)
        return is_flat or len(self._notation.show(term, _SHORT)) <= _SHORT
