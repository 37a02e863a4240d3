"""Keeps a term that a grammar builds from being repeated at every node of a picture.

Take the rule `s(T) --> np(N), vp(V)`. If `T` is `s(N, V)`, it is a *copy* of the tree, and is left
out. If it is `says(V, N)`, it is shown as `says(_vp,_np)`, since the children show those parts.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Container, Sequence
from typing import NamedTuple

from sax.grammar.core import Notation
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
    names = _names(children, notation, has_features)
    args = []
    for arg in category.args:
        if arg in omitted and not has_features:
            continue
        if names and not (arg in names and _is_short(arg, notation)):
            arg = _Naming(names, notation, has_features).of(arg)
        args.append(arg)
    return frozen_term(category.name, args) if args else category.name


def _names(children: Sequence[Child], notation: Notation, has_features: bool) -> dict[Term, Term]:
    """`_np` for the compound argument of an `np`. Numbers tell children, then arguments, apart."""
    categories = [child.term for child in children if not child.is_word]
    stems = [name if name.isidentifier() else "child" for name, _ in map(key_of, categories)]
    totals, seen = Counter(stems), Counter[str]()
    names: dict[Term, Term] = {}
    for category, stem in zip(categories, stems):
        seen[stem] += 1
        name = f"_{stem}{seen[stem]}" if totals[stem] > 1 else f"_{stem}"
        features = notation.features(category)
        places = features.items() if features else enumerate(args_of(category), 1)
        built = [(at, arg) for at, arg in places if _is_structure(arg, notation, has_features)]
        for at, arg in built:
            full = f"{name}_{at}" if len(built) > 1 else name
            names.setdefault(arg, full if has_features else frozen_term("$VAR", [full]))
    return names


def _is_structure(term: Term, notation: Notation, has_features: bool) -> bool:
    """A feature grammar's logic and sequences are worked out from their parts, so stay whole."""
    return isinstance(term, Struct) and not (has_features and notation.features(term) is None)


def _is_short(term: Struct, notation: Notation) -> bool:
    is_flat = not any(isinstance(part, Struct) for part in term.args)
    return is_flat or len(notation.show(term, _SHORT)) <= _SHORT


class _Naming:
    def __init__(self, names: dict[Term, Term], notation: Notation, has_features: bool) -> None:
        self._names = names
        self._notation = notation
        self._has_features = has_features
        self._budget = _SEARCHED  # It also bounds the recursion.

    def of(self, term: Term) -> Term:
        if not _is_structure(term, self._notation, self._has_features):
            return term
        if term in self._names:
            return self._names[term]
        if not self._budget:
            return term
        self._budget -= 1
        return frozen_term(term.name, [self.of(part) for part in term.args])
