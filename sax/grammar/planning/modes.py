"""Finds the categories that must run top-down, with their caller's arguments."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from enum import Enum, auto
from typing import TypeAlias

from sax.grammar.core import CATEGORY, CONDITION, PROCEDURE, TERMINAL, Element, Rule, is_hidden
from sax.grammar.cycles import cyclic_rules
from sax.grammar.dcg.bodies import possibly_empty
from sax.grammar.planning.data_flow import Flow, Predicates
from sax.grammar.variants import THREADED, tag_of
from sax.logic.freezing import thaw
from sax.logic.program import Program
from sax.logic.syntax.writer import ANONYMOUS
from sax.logic.terms import Key, Pattern, Slot, Term, args_of, variable_occurrences, variables_of

Rules: TypeAlias = dict[Key, list[Rule]]
Positions: TypeAlias = dict[Key, set[int]]


class Reason(Enum):
    """Why a category runs top-down."""

    ONLY_PROCEDURES = auto()
    GROWS = auto()
    MAY_BE_EMPTY = auto()
    NEEDS_ARGUMENT = auto()
    TABLED = auto()
    STATE = auto()
    STACK = auto()

    def describe(self, part: str | None = None) -> str:
        """`part` names the rule's order-dependent part, such as "a negation"."""
        part = part or "an order-dependent part"
        return {
            Reason.ONLY_PROCEDURES: f"it has {part}, and nothing else to parse",
            Reason.GROWS: "bottom-up, it would derive itself with ever new arguments",
            Reason.MAY_BE_EMPTY: "it has a top-down part, and may read no word",
            Reason.NEEDS_ARGUMENT: (
                "a condition or top-down part may need an argument that its caller binds"
            ),
            Reason.TABLED: "it is tabled, so its equal answers count once",
            Reason.STATE: "a goal here changes state, so the whole sentence runs in Prolog's order",
            Reason.STACK: "it passes a whole stack of owed symbols along",
        }[self]


def bound_positions(rules: Rules, known: Positions) -> Positions:
    """The arguments of each category for which some caller passes more than a fresh variable."""
    bound = {key: set(known.get(key, ())) for key in rules}
    work = dict.fromkeys(rules)
    while work:
        key, _ = work.popitem()
        for rule in rules[key]:
            seen = set(variables_of(*(args_of(rule.head)[position] for position in bound[key])))
            for element in rule.body:
                uses = Counter(variable_occurrences(element.term))
                for position, arg in enumerate(args_of(element.term)):
                    is_fresh = type(arg) is Slot and arg not in seen and uses[arg] == 1
                    if element.kind == CATEGORY and not is_fresh:
                        if position not in bound[element.key]:
                            bound[element.key].add(position)
                            work[element.key] = None
                seen.update(uses)
    return bound


class Modes:
    """Finds `procedural`, the categories that run top-down for one start goal, and `reasons`."""

    def __init__(
        self,
        rules: Rules,
        bound: Positions,
        program: Program,
        predicates: Predicates,
        distinct: Iterable[Key],
    ) -> None:
        self._rules = rules
        self._bound = bound
        self._predicates = predicates
        self._all = [rule for group in rules.values() for rule in group]
        self._callers: dict[Key, dict[Key, None]] = {key: {} for key in rules}
        for rule in self._all:
            for element in rule.body:
                if element.kind == CATEGORY:
                    self._callers[element.key][rule.key] = None
        self.reasons: dict[Key, tuple[Rule, Reason]] = {}
        for rule, reason in (*self._threaded(), *self._all_procedure(), *self._growing()):
            self.reasons.setdefault(rule.key, (rule, reason))
        self.reasons.update({key: (rules[key][0], Reason.TABLED) for key in distinct})
        self.procedural = set(self.reasons)
        self._ground = {key: set(range(key[1])) for key in rules}
        if any(element.goal for rule in self._all for element in rule.body) or self.procedural:
            goals = {e.goal for rule in self._all for e in rule.body if e.kind == PROCEDURE}
            bodies = {goal: list(goal.clauses) for goal in goals if goal}
            self._empty = possibly_empty(dict(bodies.items()), program)
            self._find_ground_positions()
            self._spread()

    def _threaded(self) -> Iterator[tuple[Rule, Reason]]:
        return ((rule, Reason.STACK) for rule in self._all if tag_of(rule.key) == THREADED)

    def _all_procedure(self) -> Iterator[tuple[Rule, Reason]]:
        """Categories that have nothing left to do bottom-up."""
        for group in self._rules.values():
            if not any(element.kind == CATEGORY for rule in group for element in rule.body):
                for rule in group:
                    if any(element.kind == PROCEDURE for element in rule.body):
                        yield rule, Reason.ONLY_PROCEDURES

    def _growing(self) -> Iterator[tuple[Rule, Reason]]:
        """`n(s(X)) --> n(X)` has no end bottom-up, but does when the caller gives the argument."""
        for rule in cyclic_rules(self._all):
            given = [args_of(rule.head)[position] for position in self._bound[rule.key]]
            has_goal = any(element.goal for element in rule.body)
            if given and (has_goal or any(type(arg) is Pattern for arg in given)):
                yield rule, Reason.GROWS

    def _find_ground_positions(self) -> None:
        work = dict.fromkeys(self._rules)
        while work:
            key, _ = work.popitem()
            if not self._ground[key]:
                continue
            for rule in self._rules[key]:
                flow = self._follow(rule)
                unsure = {p for p in self._ground[key] if not flow.is_ground(rule.head.args[p])}
                if unsure:
                    self._ground[key] -= unsure
                    work.update(self._callers[key])

    def _spread(self) -> None:
        work = dict.fromkeys(self._rules)
        while work:
            key, _ = work.popitem()
            if key in self.procedural:
                continue
            for rule in self._rules[key]:
                if reason := self._needs_top_down(rule):
                    self.procedural.add(key)
                    self.reasons[key] = rule, reason
                    work.update(self._callers[key])
                    break

    def _needs_top_down(self, rule: Rule) -> Reason | None:
        if any(map(self._is_procedure, rule.body)) and all(map(self._may_be_empty, rule.body)):
            # Backends find empty constituents before any sentence, when no procedure can run.
            if rule.key in self._empty or is_hidden(rule.key[0]):
                return Reason.MAY_BE_EMPTY
        if self._bound[rule.key] and self._follow(rule).is_sensitive:
            return Reason.NEEDS_ARGUMENT
        return None

    def _is_procedure(self, element: Element) -> bool:
        return element.kind == PROCEDURE or element.key in self.procedural

    def _may_be_empty(self, element: Element) -> bool:
        if element.kind == CATEGORY:
            return element.key in self._empty or is_hidden(element.key[0])
        return element.kind == CONDITION or element.goal in self._empty

    def _follow(self, rule: Rule) -> Flow:
        head_args = args_of(rule.head)
        flow = Flow(set(variables_of(*(head_args[p] for p in self._bound[rule.key]))))
        for element in rule.body:
            if self._is_procedure(element):
                flow.inspect(element.term)
            if element.kind == TERMINAL:
                flow.bind(element.term, element.term)
            elif element.kind == CATEGORY:
                flow.bind(element.term, *(element.term.args[p] for p in self._ground[element.key]))
            elif element.kind == CONDITION:
                self._predicates.follow(condition_body(element), flow)
            else:
                flow.bind(element.term)
        return flow


def condition_body(element: Element) -> Term:
    """The condition's goal, in terms of its rule's slots. Its own variables get new slots.

    Those are all distinct, but each is written as `_`.
    """
    assert element.goal is not None
    (clause,) = element.goal.clauses
    values: dict[int, Term] = defaultdict(lambda: Slot(ANONYMOUS.index))
    values.update((own.index, arg) for own, arg in zip(args_of(clause.head), args_of(element.term)))
    return thaw(clause.body, values)
