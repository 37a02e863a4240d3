"""The standard order of terms: variables, numbers, atoms, strings, compound terms."""

from __future__ import annotations

from functools import cmp_to_key
from itertools import count
from typing import Any

from sax.logic.terms import NIL, Float, Slot, String, Struct, Term, Var, deref

_serials = count()


def compare(left: Term, right: Term) -> int:
    """-1, 0 or 1. Slots are ordered by index, so frozen terms sort the same on every run."""
    pending = [(left, right)]
    seen = set()
    while pending:
        left, right = pending.pop()
        left, right = deref(left), deref(right)
        if left is right:
            continue
        a, b = _rank(left), _rank(right)
        if a != b:
            return -1 if a < b else 1
        if isinstance(left, Struct) and (id(left), id(right)) not in seen:
            seen.add((id(left), id(right)))
            pending += zip(reversed(left.args), reversed(right.args))
    return 0


standard_order = cmp_to_key(compare)


def _rank(term: Term) -> tuple[Any, ...]:
    kind = type(term)
    if kind is str:
        return (3, term != NIL, term)
    if kind is int:
        return (1, term, 1)
    if kind is Float:
        return (1, term.value, 0)
    if kind is String:
        return (2, term.value)
    if kind is Slot:
        return (0, term.index)
    if kind is Var:
        if getattr(term, "serial", None) is None:
            term.serial = next(_serials)
        return (0, term.serial)
    return (4, len(term.args), term.name)
