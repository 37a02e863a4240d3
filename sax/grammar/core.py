"""The small core that every notation is lowered to, and that every backend reads."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Literal, NamedTuple, Protocol, TypeAlias, get_args

from sax.errors import GrammarError, Location
from sax.logic.program import HIDDEN, Clause, Program
from sax.logic.terms import Key, Struct, Term, key_of
from sax.solver.translation import WEIGHT

if TYPE_CHECKING:
    from sax.grammar.lexicon.dictionary import Dictionary
    from sax.grammar.nltk.productions import Production

(
    CATEGORY,
    TERMINAL,
    CONDITION,  # reads no words
    PROCEDURE,  # reads words, top-down, with the bindings made so far
) = range(4)

NO_KEY: Key = ("", 0)
NO_RULES = "there are no rules (head --> body) in this grammar"

# The ways to split a string into tokens.
TokenMode: TypeAlias = Literal["words", "symbols", "chars", "codes", "segment", "longest"]
TOKEN_MODES: tuple[TokenMode, ...] = get_args(TokenMode)


@dataclass(frozen=True, eq=False)
class Goal:
    """What a condition or procedure runs: clauses for the solver, or else a function."""

    clauses: tuple[Clause, ...] = ()
    function: Callable[[Term], list[Term]] | None = None


class Element(NamedTuple):
    """One item of a rule's body. Whatever is found for it is unified with `term`.

    A condition's or procedure's term lists the variables that it shares with its rule. A procedure
    without a goal calls the category `key` top-down. A terminal with a key takes any word in the
    dictionary's class of that name; the condition after it then looks the word up.
    """

    kind: int
    term: Term
    key: Key = NO_KEY
    goal: Goal | None = None
    serial: int = 0  # of the written item that it comes from: see `Rule.items`


class Rule(NamedTuple):
    """Its terms are frozen together, in `RULE_SLOTS`."""

    key: Key
    head: Term
    body: tuple[Element, ...]
    location: Location | None = None
    weight: float | None = None
    delayed: tuple[Term, ...] = ()  # goals to run once the parse is whole
    # Each item of a DCG's rules has a serial number, in the order written. A rule with alternatives
    # is lowered to several: these are the serials that this one passes, and those of its delays.
    items: tuple[int, ...] = ()
    delay_serials: tuple[int, ...] = ()
    serial: int = -1  # in NLTK's notations, the place of its production in the files

    def with_delays(
        self, children: Iterable[tuple[int, Term]], goals: Iterable[Term]
    ) -> list[Term]:
        """Its children, each given with its serial, and its delayed goals, in the order written."""
        both = [*children, *zip(self.delay_serials, goals)]
        return [term for _, term in sorted(both, key=lambda pair: pair[0])]


def category(term: Term) -> Element:
    return Element(CATEGORY, term, key_of(term))


def logarithm(weight: float | None) -> float:
    """A weight's score. A rule without one has the weight 1."""
    if weight is None:
        return 0.0
    return math.log(weight) if weight else -math.inf


def is_hidden(name: str) -> bool:
    return name.startswith(HIDDEN)


def mentions_hidden(frozen: Term) -> bool:
    """Whether any atom or functor in the term is one that sax made up."""
    stack, seen = [frozen], set()
    while stack:
        term = stack.pop()
        if type(term) is str and is_hidden(term):
            return True
        if isinstance(term, Struct) and id(term) not in seen:
            seen.add(id(term))  # Shared parts could make the walk exponential.
            stack += (term.name, *term.args)
    return False


def by_category(rules: Iterable[Rule]) -> dict[Key, list[Rule]]:
    groups: dict[Key, list[Rule]] = {}
    for rule in rules:
        groups.setdefault(rule.key, []).append(rule)
    return groups


class Start(NamedTuple):
    """The goal of a parse, and the slot of each variable that the user named in it."""

    term: Term
    variables: dict[str, Term]


class Notation(Protocol):
    """How the user writes categories."""

    def read_start(self, text: str) -> Start: ...

    def show(self, term: Term, limit: int | None = None) -> str: ...

    def show_key(self, key: Key) -> str: ...

    def features(self, term: Term) -> dict[str, Term] | None:
        """The features that have values, if this is a feature structure."""

    def narrowed(self, names: set[str]) -> Notation | None:
        """Just enough to show terms of these atoms and functors. None for standard Prolog."""


class LoadWarning(NamedTuple):
    message: str
    is_a_finding: bool = False  # If so, `sax check` reports it in a line of its own instead.


class Outline(NamedTuple):
    """A feature grammar without its outputs. Its rules match the whole ones, in order."""

    rules: dict[Key, list[Rule]]
    outputs: frozenset[tuple[Key, int]]  # each a category, and the position of a feature


@dataclass(eq=False)
class CoreGrammar:
    """A loaded grammar. `program` is None for NLTK's notations, which hold no Prolog."""

    file: str
    rules: dict[Key, list[Rule]]
    start: Start | None  # None if it has only plain clauses
    notation: Notation
    program: Program | None = None
    warnings: list[LoadWarning] = field(default_factory=list)
    has_delays: bool = False  # whether any rule has a delayed condition
    dictionary: Dictionary | None = None
    token_mode: TokenMode = "words"  # how a string is split, unless the user says
    traces: set[Key] = field(default_factory=set)  # the categories that may be a trace
    format: str = ""
    texts: dict[str, str] = field(default_factory=dict)  # of its files, by name
    productions: Sequence[Production] = ()  # a feature grammar's, as written
    outline: Outline | None = None
    top_down: tuple[str, Location | None] | None = (
        None  # why an XG runs so, and the rule that shows it
    )

    def read_start(self, text: str | None) -> Start:
        """The goal that the user wrote, or else the grammar's own."""
        if text is not None:
            return self.notation.read_start(text)
        if self.start is None:
            advice = "to parse with a plain predicate, give it as the start goal (--start)"
            raise GrammarError(f"{NO_RULES}: {advice}", Location(self.file))
        return self.start

    @cached_property
    def has_weights(self) -> bool:
        if self.program is not None:
            return (WEIGHT, 1) in self.program.categories
        return any(rule.weight is not None for group in self.rules.values() for rule in group)


def undefined_warning(uses: Sequence[tuple[str, Location | None]]) -> LoadWarning:
    """One line about the categories that are used but have no rules."""
    names = ", ".join(name for name, _ in uses[:3])
    if len(uses) == 1:
        cause = f"the category {names} has no rules, so it matches nothing"
    else:
        more = f" and {len(uses) - 3} more" if len(uses) > 3 else ""
        cause = f"{len(uses)} categories have no rules and match nothing: {names}{more}"
    return LoadWarning(f"{uses[0][1]}: {cause}", is_a_finding=True)
