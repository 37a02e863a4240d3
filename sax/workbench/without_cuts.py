"""A grammar without cuts and negations. It has every sentence of the real one, and perhaps more."""

from __future__ import annotations

from collections.abc import Container
from dataclasses import replace

from sax.errors import Location
from sax.grammar.core import CoreGrammar
from sax.grammar.dcg.bodies import CHOICES, TESTS, called_categories, shape
from sax.grammar.dcg.lowering import lower_category
from sax.grammar.dcg.rewriting import either, items_of, rewriting, sequence
from sax.grammar.variants import written_key
from sax.logic.program import Program, predicate_key
from sax.logic.terms import NIL, Key, Struct, Term, conjunction, key_of, operands
from sax.solver.library import library
from sax.solver.translation import is_delay


def without_cuts(grammar: CoreGrammar, goal: Term) -> CoreGrammar:
    """The library's categories join the program, so that their cuts go too."""
    old, program = grammar.program, Program()
    assert old is not None
    vars(program).update(vars(old), predicates=dict(old.predicates), categories={})
    bodies = [goal, *(clause.body for clause in old if clause.is_rule)]
    written = dict(old.categories)
    for body in bodies:
        for key in called_categories(body, old):
            if (
                key not in written
                and predicate_key(key) not in old.predicates
                and key in library().categories
            ):
                written[key] = library().categories[key]
                bodies += (clause.body for clause in written[key] if clause.is_rule)
    for key, clauses in written.items():
        program.replace(key, list(clauses))
        for place, clause in enumerate(clauses):
            if clause.is_rule:
                with rewriting(clause) as rule:
                    program.categories[key][place] = rule.closed(
                        rule.head, _without_control(rule.body)
                    )
    rules = {key: lower_category(key, group, program) for key, group in program.categories.items()}
    return replace(grammar, rules=rules, program=program)


def order_dependent_rules(grammar: CoreGrammar, keys: Container[Key]) -> list[Location]:
    """Where these categories have something that `without_cuts` takes out."""
    return [
        clause.location
        for clause in grammar.program or ()
        if clause.is_rule and clause.location and written_key(key_of(clause.head)) in keys
        if _mentions_control(clause.body)
    ]


def _mentions_control(body: Term) -> bool:
    parts = operands(body, ",", ";", "|")
    return any(shape(part) in (("!", 0), ("\\+", 1), *TESTS) for part in parts)


def _without_control(body: Term) -> Term:
    items = []
    for item in items_of(body):
        key = shape(item)
        if key in CHOICES:
            item = either([_without_control(option) for option in operands(item, ";", "|")])
        elif key in TESTS:
            item = sequence([_without_control(part) for part in item.args])
        elif is_delay(item, ()):
            item = _without_control(item.args[0])
        elif key == ("{}", 1):
            item = Struct(
                "{}", (conjunction([g for g in operands(item.args[0], ",") if g != "!"]),)
            )
        items.append(NIL if key in (("!", 0), ("\\+", 1)) else item)
    return sequence(items)
