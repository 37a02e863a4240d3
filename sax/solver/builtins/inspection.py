"""Type tests, comparison, and taking terms apart."""

from __future__ import annotations

import operator
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from sax.logic.freezing import CyclicTermError, freeze
from sax.logic.order import compare
from sax.logic.terms import (
    NIL,
    Struct,
    Term,
    deref,
    is_first_visit,
    key_of,
    make_list,
    split_list,
    variables_of,
)
from sax.logic.unify import Trail, undo, unify
from sax.solver.builtins.registry import (
    CHOOSES,
    Answers,
    builtin,
    need_int,
    optional_int,
    refuse_waiting_goals,
)
from sax.solver.builtins.text.term_text import occurrences
from sax.solver.throwing import type_error

if TYPE_CHECKING:
    from sax.solver.machine import Machine

ORDER_TESTS = {
    "@<": operator.lt,
    "@>": operator.gt,
    "@=<": operator.le,
    "@>=": operator.ge,
}


def _test_order(test: Callable[[int, int], bool], machine: Machine, a: Term, b: Term) -> bool:
    return test(compare(a, b), 0)


builtin("is_list/1")(lambda _, term: split_list(term)[1] == NIL)
builtin("ground/1")(lambda _, term: not variables_of(term))
for _name, _order in ORDER_TESTS.items():
    builtin(f"{_name}/2")(partial(_test_order, _order))


@builtin("unify_with_occurs_check/2")
def unifies_finitely(machine: Machine, left: Term, right: Term) -> bool:
    return machine.unify(left, right) and is_acyclic(machine, left)


@builtin("acyclic_term/1")
def is_acyclic(machine: Machine, term: Term) -> bool:
    try:
        freeze(term)
    except CyclicTermError:
        return False
    return True


@builtin("unifiable/3")
def unifiable(machine: Machine, left: Term, right: Term, bindings: Term) -> bool:
    """The latest binding comes first. `unify` would not do: it takes arguments from the right."""
    trail, pending = Trail(), [(left, right)]
    compared: set[tuple[int, int]] = set()
    holds = True
    while pending and holds:
        a, b = map(deref, pending.pop())
        if isinstance(a, Struct) and isinstance(b, Struct) and key_of(a) == key_of(b):
            if is_first_visit(compared, a, b):
                pending += zip(reversed(a.args), reversed(b.args))
        else:
            holds = unify(a, b, trail)
    equations = [Struct("=", (variable, variable.ref)) for variable in reversed(trail)]
    undo(trail)
    return holds and machine.unify(bindings, make_list(equations))


@builtin("?=/2")
def decidable(machine: Machine, left: Term, right: Term) -> bool:
    return compare(left, right) == 0 or not machine.can_unify(left, right)


@builtin("=@=/2")
def variant(machine: Machine, left: Term, right: Term) -> bool:
    refuse_waiting_goals(machine, left, right)
    return bool(freeze(left) == freeze(right))


@builtin("subsumes_term/2")
def subsumes(machine: Machine, general: Term, specific: Term) -> bool:
    refuse_waiting_goals(machine, general)
    before, trail = freeze(specific), Trail()
    result = unify(general, specific, trail) and freeze(specific) == before
    undo(trail)
    return bool(result)


@builtin("compare/3")
def compare_terms(machine: Machine, order: Term, left: Term, right: Term) -> bool:
    return machine.unify(order, "<=>"[compare(left, right) + 1])


@builtin("arg/3", kind=CHOOSES)
def arg(machine: Machine, index: Term, term: Term, value: Term) -> Answers:
    term = deref(term)
    if not isinstance(term, Struct):
        raise type_error("compound", term)
    wanted = optional_int(index)
    for number in range(1, len(term.args) + 1) if wanted is None else (wanted,):
        if 0 < number <= len(term.args):
            yield number, None, term.args[number - 1]


@builtin("term_variables/2")
def term_variables(machine: Machine, term: Term, found: Term) -> bool:
    return machine.unify(found, make_list(variables_of(term)))


@builtin("term_singletons/2")
def term_singletons(machine: Machine, term: Term, found: Term) -> bool:
    singletons = [variable for variable, count in occurrences(term).items() if count == 1]
    return machine.unify(found, make_list(singletons))


@builtin("numbervars/3")
def numbervars(machine: Machine, term: Term, first: Term, end: Term) -> bool:
    variables = variables_of(term)
    for number, variable in enumerate(variables, need_int(first)):
        machine.unify(variable, Struct("$VAR", (number,)))
    return machine.unify(end, need_int(first) + len(variables))
