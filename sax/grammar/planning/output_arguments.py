"""Leaves output arguments out of the parse, so that constituents that differ only in them pack.

An argument is an output if no unification can fail on it: every caller passes a variable that it
uses for nothing but outputs of its own. The full rules rebuild it when a parse is read out.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Container, Iterable

from sax.base.graphs import reachable
from sax.grammar.core import CATEGORY, Element, Rule
from sax.grammar.planning.modes import Positions, Rules
from sax.logic.freezing import freeze_all
from sax.logic.terms import (
    RULE_SLOTS,
    Key,
    Slot,
    Term,
    args_of,
    key_of,
    live_term,
    variable_occurrences,
    variables_of,
)


def kept_positions(rules: Rules, whole: Iterable[Key] = ()) -> Positions:
    """The arguments of each category that the parse needs. It needs all of the `whole` ones."""
    needed = [(key, position) for key in whole for position in range(key[1])]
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
            if not sources:
                continue
            for position, arg in enumerate(args_of(rule.head)):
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
