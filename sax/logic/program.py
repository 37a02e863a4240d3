"""The clauses and grammar rules of a Prolog file, as written."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from sax.errors import Location
from sax.logic.freezing import freeze_all
from sax.logic.primitives import Bindings
from sax.logic.syntax.operators import Operators
from sax.logic.syntax.writer import indicator
from sax.logic.terms import RULE_SLOTS, Key, Term, is_struct, key_of, operands

# Categories that sax makes up begin with this. Trees and messages never show them.
HIDDEN = "$$"


class Clause(NamedTuple):
    """`head :- body`, or the rule `head, pushback --> body`, frozen with `size` slots."""

    head: Term
    body: Term
    size: int
    location: Location | None  # None in the library
    owner: str  # how a message names it
    is_rule: bool = False
    pushback: Term = None


def make_clause(
    head: Term,
    body: Term,
    location: Location | None,
    owner: str = "",
    *,
    is_rule: bool = False,
    pushback: Term = None,
) -> Clause:
    numbering = Bindings()
    head, body, pushback = freeze_all((head, body, pushback), RULE_SLOTS, numbering=numbering)
    return Clause(head, body, len(numbering), location, owner, is_rule, pushback)


def owner_of(clause: Clause) -> str:
    if clause.owner:
        return clause.owner
    if clause.is_rule:
        return "a rule for " + indicator(key_of(clause.head), "//")
    return "a clause of " + indicator(key_of(clause.head))


def predicate_key(category: Key) -> Key:
    """The predicate that a category stands for: it has two more arguments, for the words."""
    return category[0], category[1] + 2


def strip_module(term: Term) -> Term:
    """Modules are not kept apart, so `lists:append(...)` is `append(...)`."""
    return operands(term, ":")[-1] if is_struct(term, ":", 2) else term


class Native(NamedTuple):
    """A predicate that a lowering provides. `solve` yields a tuple of arguments for each solution.

    A caller's bindings only sift its answers, so it never makes a category run top-down.
    `grounded` gives the parts of a call's arguments that no solution leaves a variable in.
    """

    solve: Callable[..., Iterator[tuple[Term, ...]]]
    grounded: Callable[..., Sequence[Term]] | None = None


class Program:
    """Clauses by predicate, in the order of the file."""

    def __init__(self) -> None:
        self.operators = Operators()
        self.double_quotes = "string"
        self.predicates: dict[Key, list[Clause]] = {}
        self.categories: dict[Key, list[Clause]] = {}  # those predicates with a `-->` rule
        self.natives: dict[Key, Native] = {}
        self.tabled: set[Key] = set()  # predicates
        self.passed_names: list[str] = []  # atoms that a rule passes to a category

    def add(self, clause: Clause) -> None:
        key = key_of(clause.head)
        clauses = self.predicates.setdefault(predicate_key(key) if clause.is_rule else key, [])
        clauses.append(clause)
        if clause.is_rule:
            self.categories[key] = clauses

    def replace(self, category: Key, clauses: list[Clause]) -> None:
        self.categories[category] = self.predicates[predicate_key(category)] = clauses

    def __iter__(self) -> Iterator[Clause]:
        for clauses in self.predicates.values():
            yield from clauses
