"""What a program can ask about its operators, flags, rules and terms."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sax.logic.modules import unqualified
from sax.logic.order import compare
from sax.logic.terms import NIL, Struct, Term, Var, deref, is_callable, is_struct, make_list
from sax.solver.builtins.registry import CHOOSES, Answers, builtin, need_atom, need_list
from sax.solver.throwing import type_error
from sax.solver.translation import MATCHES, classic_rule

if TYPE_CHECKING:
    from sax.solver.machine import Machine

# sax answers as the release of SWI-Prolog that it is tested against.
_FLAGS: dict[str, Term] = {
    "bounded": "false",
    "dialect": "swi",
    "version": 90004,
    "version_data": Struct("swi", (9, 0, 4, NIL)),
    "max_integer": 2**63 - 1,
    "min_integer": -(2**63),
    "max_tagged_integer": 2**60 - 1,
    "min_tagged_integer": -(2**60),
    "occurs_check": "false",
    "unknown": "error",
    "optimise": "false",
    "encoding": "utf8",
    "threads": "true",
    "unix": "true",
    "xref": "false",
    "argv": NIL,
}


@builtin("$flag/2", kind=CHOOSES)
def flag(machine: Machine, name: Term, value: Term) -> Answers:
    program = machine.database.program
    yield from {**_FLAGS, **program.flags, "double_quotes": program.double_quotes}.items()


@builtin("$operator/3", kind=CHOOSES)
def operator(machine: Machine, priority: Term, specifier: Term, name: Term) -> Answers:
    operators = machine.database.program.operators
    wanted = unqualified(name, "")[0]
    for table, form in zip(operators.tables, ("f{1}", "{0}f{1}", "{0}f")):
        for each, (own, *sides) in list(table.items()):
            if type(wanted) is Var or wanted == each:
                letters = ["y" if side == own else "x" for side in sides]
                yield own, form.format(*letters), each if type(wanted) is Var else None


@builtin("dcg_translate_rule/2")
def translate_rule(machine: Machine, rule: Term, clause: Term) -> bool:
    if not is_struct(rule, "-->", 2):
        return False
    head, pushback = deref(rule.args[0]), None
    if is_struct(head, ",", 2):
        head, pushback = map(deref, head.args)
    if not is_callable(head):
        raise type_error("callable", head)
    return machine.unify(clause, Struct(":-", classic_rule(head, rule.args[1], pushback)))


@builtin("compound_name_arguments/3")
def compound_parts(machine: Machine, term: Term, name: Term, args: Term) -> bool:
    """Unlike `=..`, it knows `f()`."""
    if type(term) is Var:
        return machine.unify(term, Struct(need_atom(name), tuple(need_list(args))))
    if not isinstance(term, Struct):
        raise type_error("compound", term)
    return machine.unify(name, term.name) and machine.unify(args, make_list(term.args))


@builtin(MATCHES + "/2")
def matches(machine: Machine, pattern: Term, term: Term) -> bool:
    """Unify, if that binds no variable of the term. `pattern` is `Fresh^Head`, with its own."""
    fresh = set(map(deref, pattern.args[0].args)) if isinstance(pattern.args[0], Struct) else set()
    found: dict[Var, Term] = {}
    pairs = [(pattern.args[1], term)]
    while pairs:
        wanted, given = map(deref, pairs.pop())
        if type(wanted) is Var and wanted in fresh and wanted not in found:
            found[wanted] = given
        elif isinstance(wanted, Struct) and is_struct(given, wanted.name, len(wanted.args)):
            pairs += zip(wanted.args, given.args)
        elif compare(found.get(wanted, wanted) if type(wanted) is Var else wanted, given):
            return False
    return all(machine.unify(variable, value) for variable, value in found.items())
