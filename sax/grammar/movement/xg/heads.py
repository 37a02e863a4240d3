"""Reads the symbols that a head owes, and moves them to the end of its rule's body."""

from __future__ import annotations

from typing import NamedTuple

from sax.errors import GrammarError, Location
from sax.grammar.dcg.bodies import shape
from sax.logic.program import HIDDEN
from sax.logic.syntax.writer import write_term
from sax.logic.terms import (
    CONS,
    Key,
    Struct,
    Term,
    deref,
    is_struct,
    make_list,
    operands,
    split_list,
)
from sax.solver.translation import terminals_of

DOTS, LONG_ARROW = "...", "--->"  # Chat-80's files write the arrow with three dashes.
GAP: Key = ("gap", 1)
OWES: Key = (HIDDEN + "owes", 1)  # (Symbols): the last item of a body

NEXT, LATER = "next", "later"  # after a comma, and after dots
WORD, CATEGORY = "word", "category"

_NOT_SYMBOLS = {("{}", 1), ("{}", 0), ("!", 0), ("\\+", 1), (";", 2), ("|", 2), (CONS, 2), (":", 2)}


class Symbol(NamedTuple):
    when: str  # NEXT or LATER
    kind: str  # WORD or CATEGORY
    term: Term


def as_dcg_rule(term: Term, location: Location) -> Term:
    """`a, b ... [c] --> body` becomes `a --> body, OWES(...)`. Other terms stay as they are."""
    if not (is_struct(term, "-->", 2) or is_struct(term, LONG_ARROW, 2)):
        return term
    head, body = map(deref, term.args)
    if any(is_struct(item, DOTS, 2) for item in operands(body, ",", ";", "|", "->")):
        raise GrammarError("... belongs in a rule's head, before the arrow", location)
    weight = None
    if is_struct(head, "::", 2):
        weight, head = map(deref, head.args)
    parts = [
        (NEXT if place else LATER, part)
        for group in operands(head, DOTS)
        for place, part in enumerate(operands(group, ","))
    ]
    head = parts[0][1]
    symbols = [symbol for when, part in parts[1:] for symbol in _symbols(when, part, location)]
    if symbols:
        listed = make_list([Struct("-", symbol) for symbol in map(tuple, symbols)])
        body = Struct(",", (body, Struct(OWES[0], (listed,))))
    return Struct("-->", (head if weight is None else Struct("::", (weight, head)), body))


def owed_symbols(item: Term) -> list[Symbol]:
    """Those of an `OWES` item, the leftmost first."""
    return [Symbol(*map(deref, each.args)) for each in split_list(item.args[0])[0]]


def _symbols(when: str, part: Term, location: Location) -> list[Symbol]:
    words = terminals_of(part)
    if words == [] and when == LATER:
        raise GrammarError("a category or a word must follow ..., not []", location)
    if words is not None:
        return [Symbol(NEXT if place else when, WORD, word) for place, word in enumerate(words)]
    if shape(part) is None or shape(part) in _NOT_SYMBOLS:
        shown = write_term(part, limit=40)
        raise GrammarError(f"a head can owe categories and lists of words, not {shown}", location)
    return [Symbol(when, CATEGORY, part)]
