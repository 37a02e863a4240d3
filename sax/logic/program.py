"""The clauses and grammar rules of a Prolog file, as written."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from sax.errors import GrammarError, Location
from sax.logic.freezing import freeze_all
from sax.logic.modules import Modules, plain_name
from sax.logic.primitives import Bindings, untrack
from sax.logic.syntax.operators import Operators
from sax.logic.syntax.writer import indicator
from sax.logic.terms import RULE_SLOTS, Key, Term, key_of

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
    clause = Clause(head, body, len(numbering), location, owner, is_rule, pushback)
    untrack(clause)  # A lexicon has thousands, and the collector would walk them all.
    if location is not None:
        untrack(location)
    return clause


def owner_of(clause: Clause) -> str:
    if clause.owner:
        return clause.owner
    if clause.is_rule:
        return "a rule for " + indicator(key_of(clause.head), "//")
    return "a clause of " + indicator(key_of(clause.head))


def predicate_key(category: Key) -> Key:
    """The predicate that a category stands for: it has two more arguments, for the words."""
    return category[0], category[1] + 2


class Native(NamedTuple):
    """A predicate that a lowering provides. `solve` yields a tuple of arguments for each solution.

    A caller's bindings only sift its answers, so it never makes a category run top-down.
    `grounded` gives the parts of a call's arguments that no solution leaves a variable in.
    """

    solve: Callable[..., Iterator[tuple[Term, ...]]]
    grounded: Callable[..., Sequence[Term]] | None = None


class Flaw(NamedTuple):
    """A clause or directive that cannot be read or used, and the names that it might define."""

    error: GrammarError
    names: frozenset[str]
    mentions: frozenset[str]  # the names that it might call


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
        self.sees_the_end = False  # whether a rule calls a plain predicate that can test its rest
        self.modules = Modules()
        self.dynamic: set[Key] = set()
        self.lasting_values: dict[Term, Term] = {}  # of global variables, as loading left them
        self.flags: dict[str, Term] = {}
        self.has_incremental_tables = False
        self.flaws: list[Flaw] = []
        # What the files ask for but sax lacks, such as `library(clpfd)`: by the predicates that are
        # known to come from there, and those that might give any.
        self.lacking: dict[Key, str] = {}
        self.lacking_whole: list[str] = []

    def sources_of(self, key: Key) -> list[str]:
        """Where a predicate that is not defined might have come from."""
        key = plain_name(key[0]), key[1]
        return [self.lacking[key]] if key in self.lacking else self.lacking_whole

    def unknown(self, key: Key) -> str:
        """The cause of the error for calling a predicate that is not defined."""
        cause = f"unknown procedure {indicator(key)}"
        if not (sources := self.sources_of(key)):
            return cause
        how = "comes" if (plain_name(key[0]), key[1]) in self.lacking else "may come"
        return f"{cause}: it {how} from {' or '.join(sources)}, which sax could not load"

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
