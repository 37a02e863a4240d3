"""Leaves output arguments out of the parse, so that constituents that differ only in them pack.

An argument is an output if no unification can fail on it: every caller passes a variable that it
uses for nothing but outputs of its own. The full rules rebuild it when a parse is read out.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Container

from sax.grammar.core import CATEGORY, CONDITION, TERMINAL, Element, Rule
from sax.grammar.goals import Predicates
from sax.grammar.graphs import reachable
from sax.grammar.modes import Positions, Rules, condition_body
from sax.logic.freezing import freeze_all
from sax.logic.terms import (
    RULE_SLOTS,
    Key,
    Slot,
    Term,
    args_of,
    is_struct,
    key_of,
    live_term,
    operands,
    variable_occurrences,
    variables_of,
)


def kept_positions(rules: Rules) -> Positions:
    """The arguments of each category that the parse needs."""
    needed: list[tuple[Key, int]] = []
    feeds: dict[tuple[Key, int], list[tuple[Key, int]]] = {}
    for group in rules.values():
        for rule in group:
            uses = Counter(variable_occurrences(*(element.term for element in rule.body)))
            sources = {}
            for element in rule.body:
                for position, arg in enumerate(args_of(element.term)):
                    if element.kind == CATEGORY and type(arg) is Slot and uses[arg] == 1:
                        sources[arg] = (element.key, position)
                    elif element.kind == CATEGORY:
                        needed.append((element.key, position))
            for position, arg in enumerate(args_of(rule.head) if sources else ()):
                fed_by = [sources[slot] for slot in variables_of(arg) if slot in sources]
                feeds.setdefault((rule.key, position), []).extend(fed_by)
    kept: Positions = {key: set() for key in rules}
    for key, position in reachable(needed, lambda place: feeds.get(place, ())):
        kept[key].add(position)
    return kept


def keep_only(term: Term, positions: Container[int]) -> Term:
    args = [arg for position, arg in enumerate(args_of(term)) if position in positions]
    return live_term(key_of(term)[0], args)


def without_outputs(rule: Rule, kept: Positions) -> Rule:
    """The rule as the backends see it. Slots are numbered along the body, so prefixes coincide."""
    terms = [keep_only(e.term, kept[e.key]) if e.kind == CATEGORY else e.term for e in rule.body]
    *terms, head = freeze_all([*terms, keep_only(rule.head, kept[rule.key])], RULE_SLOTS)
    body = tuple(Element(e.kind, term, e.key, e.goal) for e, term in zip(rule.body, terms))
    return Rule(rule.key, head, body, rule.location, rule.weight)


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


def _folded_into_head(rule: Rule, index: int, bound: Container[int]) -> Rule | None:
    """`np(T) --> n(N), {T = np(N)}` builds an output just as `np(np(N)) --> n(N)` does."""
    others = rule.body[:index] + rule.body[index + 1 :]
    given = [arg for position, arg in enumerate(args_of(rule.head)) if position in bound]
    busy = set(variables_of(*given, *(element.term for element in others)))
    values: dict[Slot, Term] = {}
    for goal in operands(condition_body(rule.body[index]), ","):
        if not is_struct(goal, "=", 2):
            return None
        sides = [goal.args, goal.args[::-1]]
        free = [(a, b) for a, b in sides if type(a) is Slot and a not in {*busy, *variables_of(b)}]
        if not free:
            return None
        values[free[0][0]] = free[0][1]
        busy.update(variables_of(goal))
    terms = [rule.head, *(element.term for element in others), *rule.delayed]
    head, *terms = freeze_all(terms, RULE_SLOTS, values)
    body = tuple(element._replace(term=term) for element, term in zip(others, terms))
    return rule._replace(head=head, body=body, delayed=tuple(terms[len(body) :]))
