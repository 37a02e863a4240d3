"""Frozen terms as flat lists, for other processes.

`pickle` would recurse over a deep term, copy its slots, and keep a hash from another hash seed.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, TypeAlias

from sax.logic.terms import FOUND_SLOTS, Float, Frozen, Slot, String, Term, frozen_term

# A table of distinct terms, each after its arguments, and the index of each one asked for.
Flat: TypeAlias = tuple[list[Any], list[int]]

_SLOT, _FLOAT, _STRING = range(3)


def flatten(terms: Iterable[Term]) -> Flat:
    table: list[Any] = []
    indexes: dict[Term, int] = {}
    found = []
    for root in terms:
        stack = [] if root in indexes else [root]
        while stack:
            term = stack[-1]
            if isinstance(term, Frozen) and (new := [a for a in term.args if a not in indexes]):
                stack += new
            elif stack.pop() not in indexes:
                indexes[term] = len(table)
                table.append(_entry(term, indexes))
        found.append(indexes[root])
    return table, found


def _entry(term: Term, indexes: dict[Term, int]) -> Any:
    if isinstance(term, Frozen):
        return (term.name, *(indexes[arg] for arg in term.args))
    if type(term) is Slot:
        return _SLOT, term.index
    if type(term) is Float or type(term) is String:
        return _FLOAT if type(term) is Float else _STRING, term.value
    return term


def names_in(flat: Flat) -> set[str]:
    """Its atoms and functors."""
    heads = (entry[0] if type(entry) is tuple else entry for entry in flat[0])
    return {head for head in heads if type(head) is str}


def restore(flat: Flat) -> list[Term]:
    """Slots come back in `FOUND_SLOTS`."""
    terms: list[Term] = []
    for entry in flat[0]:
        if type(entry) is not tuple:
            terms.append(entry)
        elif type(entry[0]) is str:
            terms.append(frozen_term(entry[0], [terms[index] for index in entry[1:]]))
        elif entry[0] == _SLOT:
            terms.append(FOUND_SLOTS[entry[1]])
        else:
            terms.append(Float(entry[1]) if entry[0] == _FLOAT else String(entry[1]))
    return [terms[index] for index in flat[1]]
