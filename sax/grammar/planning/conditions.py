"""Rewrites a rule's conditions in ways that change no answer."""

from __future__ import annotations

from collections import Counter
from collections.abc import Container, Sequence

from sax.grammar.core import CONDITION, TERMINAL, Element, Goal, Rule
from sax.grammar.dcg.bodies import shape
from sax.grammar.planning.data_flow import Predicates
from sax.grammar.planning.modes import condition_body
from sax.logic.freezing import freeze_all
from sax.logic.primitives import Bindings
from sax.logic.program import HIDDEN, make_clause
from sax.logic.terms import (
    RULE_SLOTS,
    Key,
    Slot,
    args_of,
    conjunction,
    is_struct,
    live_term,
    operands,
    variables_of,
)


def split_conditions(rule: Rule, foreign: Container[Key]) -> Rule:
    """Start a new condition at each Python predicate, so that PAX can overlap its calls.

    In `{shop(S), price(S, P)}` each shop then has an identifier, and waits on its own.
    """
    body: list[Element] = []
    for element in rule.body:
        goals = operands(condition_body(element), ",") if element.kind == CONDITION else []
        starts = [0, *(i for i, goal in enumerate(goals) if i and shape(goal) in foreign)]
        if len(starts) == 1 or element.goal is None:
            body.append(element)
            continue
        parts = [conjunction(goals[a:b]) for a, b in zip(starts, [*starts[1:], len(goals)])]
        uses = Counter(v for term in (element.term, *parts) for v in variables_of(term))
        (source,) = element.goal.clauses
        for part in parts:
            head = live_term(HIDDEN, [v for v in variables_of(part) if uses[v] > 1])
            clause = make_clause(head, part, source.location, source.owner)
            body.append(element._replace(term=head, goal=Goal((clause,))))
    return rule if len(body) == len(rule.body) else _refrozen(rule, body, Bindings())


def _refrozen(rule: Rule, body: Sequence[Element], values: Bindings) -> Rule:
    terms = [rule.head, *(element.term for element in body), *rule.delayed]
    head, *terms = freeze_all(terms, RULE_SLOTS, values)
    elements = tuple(element._replace(term=term) for element, term in zip(body, terms))
    return rule._replace(head=head, body=elements, delayed=tuple(terms[len(body) :]))


def simplify(rule: Rule, bound: Container[int], predicates: Predicates) -> Rule:
    """Move conditions to where they cost least, where that cannot change an answer."""
    if not any(element.kind == CONDITION for element in rule.body):
        return rule
    body = list(rule.body)
    for index in reversed(range(len(body))):
        # `{noun(W)}, [W]` would try the whole lexicon, and `[W], {noun(W)}` is one look-up.
        while [e.kind for e in body[index : index + 2]] == [CONDITION, TERMINAL]:
            if not predicates.is_pure(condition_body(body[index])):
                break
            body[index : index + 2] = body[index + 1], body[index]
            index += 1
    rule = rule._replace(body=tuple(body))
    for index in reversed(range(len(body))):
        if body[index].kind == CONDITION:
            rule = _folded_into_head(rule, index, bound) or rule
    return rule


def postponed(rule: Rule, dot: int) -> list[int]:
    """The places of the conditions that `simplify` has moved past the word at this place."""
    serial, later = rule.body[dot].serial, enumerate(rule.body[dot:], dot)
    return [place for place, e in later if e.kind == CONDITION and e.serial < serial]


def _folded_into_head(rule: Rule, index: int, bound: Container[int]) -> Rule | None:
    """`np(T) --> n(N), {T = np(N)}` builds an output just as `np(np(N)) --> n(N)` does."""
    others = rule.body[:index] + rule.body[index + 1 :]
    given = [arg for position, arg in enumerate(args_of(rule.head)) if position in bound]
    busy = set(variables_of(*given, *(element.term for element in others)))
    values = Bindings()
    for goal in operands(condition_body(rule.body[index]), ","):
        if not is_struct(goal, "=", 2):
            return None
        sides = [goal.args, goal.args[::-1]]
        free = [(a, b) for a, b in sides if type(a) is Slot and a not in {*busy, *variables_of(b)}]
        if not free:
            return None
        values[free[0][0]] = free[0][1]
        busy.update(variables_of(goal))
    return _refrozen(rule, others, values)
