"""What can be parsed without reading a word, and the cycles that this allows."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from sax.base.graphs import cycles, derivable
from sax.grammar.core import CATEGORY, CONDITION, TERMINAL, Element, Rule, by_category
from sax.logic.freezing import freeze
from sax.logic.terms import Key, Term
from sax.logic.unify import matches


def empty_categories(rules: list[Rule]) -> set[Key]:
    """The categories that may read no word, if arguments and conditions allow."""
    if all(rule.body and rule.body[0].kind < CONDITION for rule in rules):
        return set()
    return derivable(
        (rule.key, [element.key for element in rule.body if element.kind == CATEGORY])
        for rule in rules
        if not any(element.kind == TERMINAL for element in rule.body)
    )


def cyclic_rules(rules: list[Rule]) -> list[Rule]:
    """The rules by which a category may derive itself over the same words."""
    empty = empty_categories(rules)
    sole_children: list[tuple[Rule, Key]] = []
    for rule in rules:
        solid = [
            e
            for e in rule.body
            if e.kind == TERMINAL or (e.kind == CATEGORY and e.key not in empty)
        ]
        if len(solid) <= 1:
            sole_children += ((rule, e.key) for e in solid or rule.body if e.kind == CATEGORY)
    graph: dict[Key, set[Key]] = {}
    for rule, child in sole_children:
        graph.setdefault(rule.key, set()).add(child)
    group = {key: number for number, keys in enumerate(cycles(graph)) for key in keys}
    return [r for r, child in sole_children if child in group and group[child] == group.get(r.key)]


def vanishing_test(rules: list[Rule]) -> Callable[[Element], bool]:
    """A test for whether an element may be empty. A category must match an empty rule's head."""
    empty = empty_categories(rules)
    vanishing: dict[Key, list[Term]] = {}
    for rule in rules:
        if all(e.kind >= CONDITION or (e.kind == CATEGORY and e.key in empty) for e in rule.body):
            vanishing.setdefault(rule.key, []).append(freeze(rule.head))

    def may_vanish(element: Element) -> bool:
        heads = vanishing.get(element.key, ()) if element.kind == CATEGORY else ()
        return element.kind >= CONDITION or any(matches(element.term, head) for head in heads)

    return may_vanish


def real_cycles(rules: list[Rule]) -> list[list[Rule]]:
    """The cycles of `cyclic_rules` in which each call unifies with the next rule's head.

    Arguments often break a cycle: `a(1) --> a(2).` is none.
    """
    candidates, may_vanish = dict.fromkeys(cyclic_rules(rules)), vanishing_test(rules)
    callees = by_category(candidates)

    def next_rules(rule: Rule) -> Iterator[Rule]:
        for place, element in enumerate(rule.body):
            others = rule.body[:place] + rule.body[place + 1 :]
            if element.kind == CATEGORY and all(map(may_vanish, others)):
                for callee in callees.get(element.key, ()):
                    if matches(element.term, freeze(callee.head)):
                        yield callee

    return cycles({rule: list(next_rules(rule)) for rule in candidates})
