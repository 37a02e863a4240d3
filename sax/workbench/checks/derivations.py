"""Categories that derive nothing, rules that can never apply, and cycles."""

from __future__ import annotations

from collections.abc import Container, Hashable, Iterator
from typing import TypeAlias

from sax.base.graphs import cycles, derivable
from sax.grammar.core import (
    CATEGORY,
    CoreGrammar,
    Rule,
    by_category,
    category,
    is_hidden,
)
from sax.grammar.cycles import real_cycles
from sax.grammar.export.rule_text import key_name, looked_up
from sax.grammar.nltk.feature_layout import FeatureLayout
from sax.grammar.planning.plan import Plan
from sax.grammar.variants import tag_of, written_key
from sax.logic.terms import Key, Slot, Struct, Term, args_of, key_of
from sax.workbench.checks.findings import Finding

# The functors and constants that an argument can have, or None if it can be left unbound.
_Values: TypeAlias = frozenset[Hashable] | None


def unproductive(grammar: CoreGrammar, undefined: Container[Key]) -> Iterator[Finding]:
    """The categories that can match no words. Undefined ones are left to another check."""
    rules = [rule for group in grammar.rules.values() for rule in group]
    needs = [
        (
            r.key,
            [e.key for e in r.body if e.kind == CATEGORY and written_key(e.key) not in undefined],
        )
        for r in rules
    ]
    productive = derivable(needs)
    stuck = {key: [child for k, children in needs if k == key for child in children]
             for key in dict.fromkeys(k for k, _ in needs if k not in productive)}  # fmt: skip
    looping = {key for group in cycles(stuck) for key in group}
    for key, group in by_category(rule for rule in rules if rule.key in stuck).items():
        if not is_hidden(key[0]) and not tag_of(key):
            blocker = next(child for child in stuck[key] if child not in productive)
            why = (
                "its recursion has no way out"
                if key in looping
                else f"it needs {key_name(blocker)}"
            )
            cause = f"{grammar.notation.show_key(key)} can match no words: {why}"
            yield Finding(group[0].location, "unproductive", cause)


def _functor(term: Term) -> Hashable:
    return key_of(term) if isinstance(term, Struct) else term


def impossible_rules(grammar: CoreGrammar) -> Iterator[Finding]:
    """The rules that call a category with an argument that none of its rules could give."""
    values = _possible_values(grammar)
    for rule in (rule for group in grammar.rules.values() for rule in group):
        if not tag_of(rule.key) and (obstacle := _obstacle(rule, values, grammar)):
            yield Finding(rule.location, "impossible", obstacle)


def _possible_values(grammar: CoreGrammar) -> dict[tuple[Key, int], _Values]:
    values: dict[tuple[Key, int], _Values] = {}

    def add(place: tuple[Key, int], more: _Values) -> bool:
        old = values.get(place, frozenset())
        values[place] = None if old is None or more is None else old | more
        return values[place] != old

    rules = [rule for group in grammar.rules.values() for rule in group]
    dictionary = grammar.dictionary
    if dictionary is not None and not dictionary.has_hooks:
        rules = [rule for rule in rules if not any(looked_up(e) == rule.head for e in rule.body)]
        entries = {entry.category for _, entry in dictionary.entries()}
        rules += (Rule(key_of(entry), entry, ()) for entry in entries)
        for suffix in dictionary.morphology.rules:
            rules.append(Rule(key_of(suffix.result), suffix.result, (category(suffix.base),)))
    while True:
        is_changed = False
        for rule in rules:
            # The union, so that one impossible rule does not make others look so too.
            sources: dict[Term, _Values] = {}
            for element in (element for element in rule.body if element.kind == CATEGORY):
                for position, arg in enumerate(args_of(element.term)):
                    found = values.get((element.key, position), frozenset())
                    if type(arg) is Slot and found is not None:
                        sources[arg] = (sources.get(arg) or frozenset()) | found
            for position, arg in enumerate(args_of(rule.head)):
                more = sources.get(arg) if type(arg) is Slot else frozenset([_functor(arg)])
                is_changed |= add((rule.key, position), more)
        if not is_changed:
            return values


def _obstacle(
    rule: Rule, values: dict[tuple[Key, int], _Values], grammar: CoreGrammar
) -> str | None:
    def place_name(key: Key, position: int) -> str:
        notation = grammar.notation
        if isinstance(notation, FeatureLayout):
            return f"{notation.layouts[key[0]][position]} of {key[0]}"
        return f"argument {position + 1} of {written_key(key)[0]}"

    def shown(value: Term, key: Key, position: int) -> str:
        if type(value) is tuple:
            return f"{value[0]}(...)"
        if isinstance(notation := grammar.notation, FeatureLayout):
            return notation.show_value(notation.layouts[key[0]][position], value)
        return notation.show(value)

    def listed(place: tuple[Key, int]) -> str:
        names = sorted(shown(option, *place) for option in values[place] or ())
        if len(names) > 6:
            names[6:] = ["..."]
        return ", ".join(names)

    earlier: dict[Term, tuple[tuple[Key, int], frozenset[Hashable]]] = {}
    for element in (element for element in rule.body if element.kind == CATEGORY):
        for position, arg in enumerate(args_of(element.term)[: written_key(element.key)[1]]):
            place = element.key, position
            options = values.get(place)
            if not options:
                continue
            name = place_name(*place)
            if type(arg) is not Slot and _functor(arg) not in options:
                return f"{name} is never {shown(_functor(arg), *place)}, only {listed(place)}"
            if type(arg) is Slot:
                other, others = earlier.setdefault(arg, (place, options))
                if others.isdisjoint(options):
                    first = f"{place_name(*other)} ({listed(other)})"
                    return f"{first} can never equal {name} ({listed(place)})"
    return None


def cycles_in(plan: Plan) -> Iterator[Finding]:
    for group in real_cycles(plan.rules):
        names = dict.fromkeys(key_name(written_key(rule.key)) for rule in group)
        through = f", through {', '.join(names)}" if len(names) > 1 else ""
        is_sure = not any(args_of(r.head) or any(e.goal for e in r.body) for r in group)
        effect = "derives itself" if is_sure else "may derive itself"
        for rule in group:
            if rule.key not in plan.procedural:
                cause = f"{key_name(written_key(rule.key))} {effect} without reading a word"
                yield Finding(rule.location, "cycle", f"{cause}{through}, so parses may be endless")
