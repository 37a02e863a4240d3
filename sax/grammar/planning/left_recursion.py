"""Finds the categories that may call themselves before they have read a word.

Only these can make a depth-first search loop, so only these need watching. It errs towards more.
"""

from __future__ import annotations

from sax.base.graphs import cycles
from sax.grammar.dcg.bodies import CHOICES, TESTS, always_reads, possibly_empty, shape
from sax.grammar.dcg.rewriting import items_of
from sax.logic.freezing import freeze
from sax.logic.modules import plain_name
from sax.logic.program import HIDDEN, Program, predicate_key
from sax.logic.terms import HELD_SLOTS, Key, Term, args_of, frozen_term, is_callable, key_of
from sax.logic.unify import matches
from sax.solver.translation import is_delay
from sax.tasks.trampoline import Task, run

_INDIRECT: Key = (HIDDEN, 0)  # stands for any category that is passed as an argument
_CALLERS = (":", "call", "phrase", "call_dcg", "sequence", "optional")


def left_recursive(program: Program) -> set[Key]:
    nullable = possibly_empty({}, program)
    empty = {key: _empty_heads(key, program) for key in program.categories if key in nullable}
    corners: dict[Key, set[Key]] = {key: set() for key in program.categories}
    for key, clauses in program.categories.items():
        for clause in clauses:
            if clause.is_rule and not always_reads(items_of(clause.body)[0], program):
                run(_add_corners(clause.body, corners[key], program, empty))
    if any(_INDIRECT in found for found in corners.values()):
        names = _passed_names(program)
        corners[_INDIRECT] = {key for key in program.categories if plain_name(key[0]) in names}
    return {key for group in cycles(corners) for key in group} - {_INDIRECT}


def _empty_heads(key: Key, program: Program) -> list[Term]:
    """The heads of the category's rules that may read no word."""
    heads = []
    for clause in program.categories[key]:
        if not clause.is_rule or clause.pushback:
            return [frozen_term(key[0], [HELD_SLOTS[index] for index in range(key[1])])]
        if not any(always_reads(item, program) for item in items_of(clause.body)):
            heads.append(freeze(clause.head, HELD_SLOTS))
    return heads


def _add_corners(
    body: Term, found: set[Key], program: Program, empty: dict[Key, list[Term]]
) -> Task[bool]:
    """Add the categories that may be called at the first word. Returns whether it may read none."""
    for item in items_of(body):
        key = shape(item)
        if key in CHOICES:
            first = yield _add_corners(item.args[0], found, program, empty)
            may_be_empty = (yield _add_corners(item.args[1], found, program, empty)) or first
        elif key in TESTS:
            may_be_empty = yield _add_corners(item.args[0], found, program, empty)
            if may_be_empty:
                may_be_empty = yield _add_corners(item.args[1], found, program, empty)
        elif key == ("\\+", 1) or is_delay(item, program.categories):
            inner = yield _add_corners(item.args[0], found, program, empty)
            may_be_empty = inner or key == ("\\+", 1)
        elif key in program.categories:
            found.add(key)
            may_be_empty = any(matches(head, item) for head in empty.get(key, ()))
        else:
            if key is None or (key[0] in _CALLERS and predicate_key(key) not in program.predicates):
                found.add(_INDIRECT)
            may_be_empty = not always_reads(item, program)
        if not may_be_empty:
            return False
    return True


def _passed_names(program: Program) -> set[str]:
    """The names that occur inside a head's or a goal's arguments."""
    names = set()
    goals = [clause.head for clause in program] + [clause.body for clause in program]
    arguments: list[Term] = []
    for goal in goals:
        is_control = shape(goal) in ((",", 2), ("\\+", 1), ("{}", 1), *CHOICES, *TESTS)
        (goals if is_control else arguments).extend(args_of(goal))
    for term in arguments:
        if is_callable(term):
            names.add(key_of(term)[0])
            arguments += args_of(term)
    return names
