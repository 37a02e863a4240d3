"""Unification: of live terms in place, and of frozen terms into a table of bindings.

As in Prolog there is no occurs check. A cyclic term is reported when it is frozen.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, TypeAlias

from sax.logic.freezing import instantiate
from sax.logic.primitives import Bindings, Struct, Var
from sax.logic.terms import (
    PAIRS_BEFORE_MEMO,
    Ground,
    Pattern,
    Slot,
    Term,
    deref,
    is_first_visit,
)

Trail: TypeAlias = list[Var]


def unify(left: Term, right: Term, trail: Trail) -> bool:
    """Unify live terms. Each variable bound goes on the trail, even if the whole fails."""
    pending: list[tuple[Term, Term]] = []
    pairs = 0
    while True:
        if type(left) is Var:
            left = deref(left)
        if type(right) is Var:
            right = deref(right)
        if left is right:
            pass
        elif type(right) is Var:
            right.ref = left
            trail.append(right)
        elif type(left) is Var:
            left.ref = right
            trail.append(left)
        elif not isinstance(left, Struct) or (type(left) is Ground and type(right) is Ground):
            if left != right:
                return False
        elif not (isinstance(right, Struct) and _same_functor(left, right)):
            return False
        else:
            pairs += 1
            if pairs == PAIRS_BEFORE_MEMO:
                seen: set[tuple[int, int]] = set()
            if pairs < PAIRS_BEFORE_MEMO or is_first_visit(seen, left, right):
                pending += zip(left.args, right.args)
        if not pending:
            return True
        left, right = pending.pop()


def undo(trail: Trail, mark: int = 0) -> None:
    while len(trail) > mark:
        variable = trail.pop()
        variable.ref = None


def unify_head(patterns: Sequence[Term], args: Sequence[Term], values: Any, trail: Trail) -> bool:
    """Unify a clause's frozen arguments with live ones, filling `values` by slot index."""
    work = [(patterns, args)]
    for patterns, args in work:
        for index, pattern in enumerate(patterns):
            term, kind = args[index], type(pattern)
            if kind is Slot:
                slot = pattern
                value = values[slot.index]
                if value is None:
                    values[slot.index] = term
                elif not unify(term, value, trail):
                    return False
                continue
            while type(term) is Var and term.ref is not None:
                term = term.ref
            if type(term) is Var:
                term.ref = instantiate(pattern, values) if kind is Pattern else pattern
                trail.append(term)
            elif kind is Pattern:
                if not (isinstance(term, Struct) and _same_functor(pattern, term)):
                    return False
                work.append((pattern.args, term.args))
            elif kind is Ground:
                if not unify(pattern, term, trail):
                    return False
            elif pattern != term:
                return False
    return True


def matches(left: Term, right: Term) -> bool:
    return match(left, right, Bindings())


def match(left: Term, right: Term, bindings: Bindings) -> bool:
    """Unify frozen terms from different banks, adding to `bindings` and changing neither."""
    return match_all((left,), (right,), bindings)


def match_all(lefts: tuple[Term, ...], rights: tuple[Term, ...], bindings: Bindings) -> bool:
    """Match each of `lefts` with its like in `rights`. A None in `lefts` matches anything."""
    work = [(lefts, rights)]
    seen: set[tuple[int, int]] | None = None
    for lefts, rights in work:
        for index, a in enumerate(lefts):
            if a is None:
                continue
            b = rights[index]
            if a is b:
                continue
            while type(a) is Slot and (value := bindings.get(a)) is not None:
                a = value
            while type(b) is Slot and (value := bindings.get(b)) is not None:
                b = value
            if a is b:
                continue
            if type(a) is Slot:
                bindings[a] = b
            elif type(b) is Slot:
                bindings[b] = a
            elif type(a) is Pattern or type(b) is Pattern:
                if not (isinstance(a, Struct) and isinstance(b, Struct) and _same_functor(a, b)):
                    return False
                if seen is None and len(work) >= PAIRS_BEFORE_MEMO:
                    seen = set()
                if seen is None or is_first_visit(seen, a, b):
                    work.append((a.args, b.args))
            elif a != b:
                return False
    return True


def _same_functor(left: Struct, right: Struct) -> bool:
    return len(left.args) == len(right.args) and left.name == right.name
