"""A grammar that allows one fault in a parse, so that the parser itself can find near misses.

Each category gets a faulty twin. Its rules either have one faulty child, or commit the fault: two
terms do not unify, a condition fails, an element is left out, or two change places.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from sax.errors import Error
from sax.forest.contract import RETRYABLE_ERRORS, Conditions
from sax.grammar.core import CATEGORY, CONDITION, NO_KEY, TERMINAL, Element, Goal, Rule, is_hidden
from sax.grammar.cycles import empty_categories
from sax.grammar.lexicon.bridges import ENTRY, GOES_ON, UNMARKED
from sax.grammar.planning.modes import condition_body
from sax.grammar.planning.plan import START, Plan
from sax.logic.freezing import freeze, freeze_all, fresh_values, thaw
from sax.logic.program import HIDDEN
from sax.logic.terms import (
    RULE_SLOTS,
    Key,
    Struct,
    Term,
    Var,
    args_of,
    deref,
    frozen_term,
    is_struct,
    key_of,
    variable_occurrences,
    variables_of,
)
from sax.logic.unify import Trail, undo, unify

CLASH, CONDITION_FAILS, MISSING, SWAPPED = range(4)

_TWIN = "\1"
_MAX_CLASHES = 2  # in one unification: past that, the constituent is just another thing
_MAX_RULES = 4000  # A larger grammar is only searched for clashes.


class Fault(NamedTuple):
    kind: int
    rule: int  # in the plan as it was
    place: int  # of the element in that rule's body
    other: int = 0  # the element that it changed places with


def clashes(wanted: Term, found: Term) -> list[tuple[tuple[int, ...], Term, Term]]:
    """Unify what can be, of two live terms. For each part that cannot: its path, and both sides."""
    found_clashes: list[tuple[tuple[int, ...], Term, Term]] = []
    stack: list[tuple[tuple[int, ...], Term, Term]] = [((), wanted, found)]
    while stack and len(found_clashes) <= _MAX_CLASHES:
        path, left, right = stack.pop()
        left, right, trail = deref(left), deref(right), Trail()
        if unify(left, right, trail):
            continue
        undo(trail)
        if isinstance(left, Struct) and isinstance(right, Struct) and key_of(left) == key_of(right):
            pairs = reversed(list(enumerate(zip(left.args, right.args))))
            stack += (((*path, place), a, b) for place, (a, b) in pairs)
        else:
            found_clashes.append((path, left, right))
    return found_clashes


def _despite_a_clash(call: Term) -> list[Term]:
    """Solve `HIDDEN(Wanted, Found, Agreed)`, if the first two nearly unify but not quite.

    The rest of the rule sees `Agreed`, which has a new variable wherever they clash.
    """
    live = thaw(call)
    wanted, found, agreed = live.args
    paths = [path for path, _, _ in clashes(wanted, found)]
    if not 0 < len(paths) <= _MAX_CLASHES:
        return []
    for path in paths:
        wanted = _blanked(wanted, path)
    clashes(agreed, wanted)
    return [freeze(live)]


def _blanked(term: Term, path: tuple[int, ...]) -> Term:
    spine = [deref(term)]
    for place in path:
        spine.append(deref(spine[-1].args[place]))
    term = Var()
    for place, above in zip(reversed(path), reversed(spine[:-1])):
        term = Struct(above.name, (*above.args[:place], term, *above.args[place + 1 :]))
    return term


CLASHING = Goal(function=_despite_a_clash)


class Forgiving:
    """Solves conditions, but swallows their errors: after a fault, arguments may be nonsense.

    A condition with an error fails, or with `lets_errors_pass` it succeeds.
    """

    def __init__(self, conditions: Conditions, lets_errors_pass: bool = False) -> None:
        self._conditions = conditions
        self._lets_errors_pass = lets_errors_pass

    def solve(self, condition: Element, call: Term) -> list[Term]:
        try:
            return self._conditions.solve(condition, call)
        except RETRYABLE_ERRORS:
            return [call] if self._lets_errors_pass else []


class Relaxed:
    """The grammar that allows a fault. `plan` has the original rules first, then the twins'."""

    def __init__(self, plan: Plan, conditions: Conditions) -> None:
        self.faults: dict[int, Fault] = {}  # by the number of the rule that commits it
        self._conditions = conditions
        self._empty = empty_categories(plan.rules)
        self._changes_shape = len(plan.rules) <= _MAX_RULES
        rules = list(plan.rules)
        for number, rule in enumerate(plan.rules):
            for twin, fault in self._twins(number, rule):
                if fault is not None:
                    self.faults[len(rules)] = fault
                if rule.key != START:
                    twin = twin._replace(key=_twin(rule.key), head=_twin_term(twin.head))
                rules.append(twin)
        procedural = plan.procedural - {START}
        self.plan = Plan(
            plan.grammar, plan.goal, rules, rules, plan.kept, procedural, plan.is_volatile
        )

    def _twins(self, number: int, rule: Rule) -> Iterator[tuple[Rule, Fault | None]]:
        body = rule.body

        def replaced(place: int, *elements: Element) -> Rule:
            return rule._replace(body=(*body[:place], *elements, *body[place + 1 :]))

        terms = [element.term for element in body]
        for place, element in enumerate(body):
            if element.kind != TERMINAL and element.goal is None:
                twin = Element(CATEGORY, _twin_term(element.term), _twin(element.key))
                yield replaced(place, twin), None
                if _may_clash(element.term, terms[:place]):
                    yield _clashing(rule, place), Fault(CLASH, number, place)
            elif element.kind == CONDITION and _may_fail(element):
                failing = element._replace(goal=self._negated(element))
                yield replaced(place, failing), Fault(CONDITION_FAILS, number, place)
        if not self._changes_shape:
            return
        shown = [place for place, element in enumerate(body) if _is_shown(element)]
        for place, following in zip(shown, [*shown[1:], None]):
            if any(other != place and body[other].key not in self._empty for other in shown):
                yield replaced(place), Fault(MISSING, number, place)
            if following is not None:
                swapped = list(body)
                swapped[place], swapped[following] = body[following], body[place]
                yield rule._replace(body=tuple(swapped)), Fault(SWAPPED, number, place, following)

    def _negated(self, condition: Element) -> Goal:
        def fails(call: Term) -> list[Term]:
            try:
                return [] if self._conditions.solve(condition, call) else [call]
            except (Error, *RETRYABLE_ERRORS):
                return []

        return Goal(function=fails)


def _clashing(rule: Rule, place: int) -> Rule:
    before, after, element = fresh_values(), fresh_values(), rule.body[place]
    renewed = {slot.index for slot in variables_of(element.term)}
    for slot in variables_of(*(earlier.term for earlier in rule.body[:place])):
        if slot.index not in renewed:
            after[slot.index] = before[slot.index]
    found = Struct(element.term.name, tuple(Var() for _ in element.term.args))
    check = Struct(HIDDEN, (thaw(element.term, before), found, thaw(element.term, after)))
    body = [
        *(e._replace(term=thaw(e.term, before)) for e in rule.body[:place]),
        element._replace(term=found),
        Element(CONDITION, check, goal=CLASHING),
        *(e._replace(term=thaw(e.term, after)) for e in rule.body[place + 1 :]),
    ]
    *terms, head = freeze_all([*(e.term for e in body), thaw(rule.head, after)], RULE_SLOTS)
    return rule._replace(head=head, body=tuple(e._replace(term=t) for e, t in zip(body, terms)))


def _twin(key: Key) -> Key:
    return key[0] + _TWIN, key[1]


def _twin_term(term: Term) -> Term:
    return frozen_term(key_of(term)[0] + _TWIN, args_of(term))


def _may_clash(wanted: Term, earlier: list[Term]) -> bool:
    slots = list(variable_occurrences(wanted))
    is_general = slots == list(args_of(wanted)) and len(set(slots)) == len(slots)
    return not is_general or not set(slots).isdisjoint(variables_of(*earlier))


def _may_fail(condition: Element) -> bool:
    """Whether to blame this condition: not if it is a look-up, or picks an if-then-else branch."""
    assert condition.goal is not None
    if not condition.goal.clauses:
        return False
    goal = condition_body(condition)
    is_branch = is_struct(goal, "=", 2) and goal.args[1] in ("then", "else")
    return not is_branch and getattr(goal, "name", None) not in (ENTRY, GOES_ON, UNMARKED)


def _is_shown(element: Element) -> bool:
    if element.kind == TERMINAL:
        return element.key == NO_KEY
    return element.goal is None and not is_hidden(element.key[0])
