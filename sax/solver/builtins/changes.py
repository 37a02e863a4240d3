"""Reading and changing the clauses and global variables. The rest is in `library/state.pl`."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from sax.logic.freezing import freeze, fresh_values, thaw
from sax.logic.modules import SYSTEM, unqualified
from sax.logic.program import make_clause
from sax.logic.terms import (
    Key,
    Struct,
    Term,
    Var,
    args_of,
    deref,
    is_callable,
    is_struct,
    key_of,
    live_term,
    operands,
)
from sax.solver.builtins import all_builtins
from sax.solver.builtins.registry import (
    CHOOSES,
    Answers,
    builtin,
    need_atom,
    need_int,
    refuse_waiting_goals,
)
from sax.solver.throwing import Refused, error, type_error
from sax.solver.translation import MATCHES, classic_clause

if TYPE_CHECKING:
    from sax.solver.machine import Machine
    from sax.solver.state import State

_ALWAYS_LOADED = ("control", "state", "system")  # the files of the library with built-ins


def _state(machine: Machine) -> State:
    return machine.supervisor.state


def _head(term: Term, module: str) -> tuple[Term, str]:
    head, module = unqualified(term, module)
    if not is_callable(head):
        raise type_error("callable", head)
    return head, module


def _reference(key: Key, number: int) -> Term:
    return Struct("$clause", (*key, number))


@builtin("$assert/3")
def assert_clause(machine: Machine, end: str, term: Term, reference: Term) -> bool:
    state = _state(machine)
    term, body_module = unqualified(term, state.module)
    if is_struct(term, "=>", 2):
        raise Refused("a => rule cannot be asserted")
    head, body = term.args if is_struct(term, ":-", 2) else (term, "true")
    head, module = _head(head, body_module)
    if type(deref(body)) is not Var and not is_callable(deref(body)):
        raise type_error("callable", body)
    if body_module != module and body != "true":
        body = Struct(":", (body_module, body))
    key, clauses = state.changing(module, key_of(head))
    place = None if machine.caller is None else machine.caller.location
    clause = make_clause(live_term(key_of(head)[0], args_of(head)), body, place or state.location)
    number = clauses.add(state.as_stored(clause, module), at_front=end == "a")
    return machine.unify(reference, _reference(key, number))


@builtin("$make_dynamic/1")
def make_dynamic(machine: Machine, term: Term) -> bool:
    head, module = _head(term, _state(machine).module)
    _state(machine).changing(module, key_of(head))
    return True


@builtin("$clause/4", kind=CHOOSES)
def clause(machine: Machine, module: str, head: Term, body: Term, reference: Term) -> Answers:
    state, head = _state(machine), _head(head, module)[0]
    modules, (name, arity) = state.program.modules, key_of(head)
    place = modules.find(module, (name, arity))
    if place is not None and place[0] == SYSTEM:
        raise error("permission_error", "access", "private_procedure", Struct("/", (name, arity)))
    key = modules.name_in(module, (name, arity)), arity
    clauses = state.find(key)
    if clauses is None:
        return
    found = [(number, clauses.by_number[number]) for number in clauses.candidates(args_of(head))]
    for number, each in found:
        each, values = classic_clause(each), fresh_values()
        own_head, own_body = thaw(each.head, values), thaw(each.body, values)
        if is_struct(operands(own_body, ",")[0], MATCHES, 2):
            raise Refused("the => rules of a predicate cannot be read as clauses")
        if not modules.is_loading:
            own_body = machine.database.linker.unlinked(own_body, place[0] if place else module)
        yield None, live_term(name, args_of(own_head)), own_body, _reference(key, number)


@builtin("$is_own/2")
def is_own(machine: Machine, module: str, head: Term) -> bool:
    """Whether the module does not merely fall back on another's predicate."""
    modules, key = _state(machine).program.modules, key_of(_head(head, module)[0])
    return bool(modules.own(module, key)) or not modules.find(module, key)


@builtin("current_module/1", kind=CHOOSES)
def current_module(machine: Machine, module: Term) -> Answers:
    yield from ((name,) for name in list(_state(machine).program.modules.by_name))


@builtin("$erase/1")
def erase(machine: Machine, reference: Term) -> bool:
    """Fails if the clause is gone already."""
    if not is_struct(reference, "$clause", 3):
        raise type_error("db_reference", reference)
    name, arity, number = reference.args
    return _state(machine).changing_flat((need_atom(name), need_int(arity))).remove(number)


@builtin("$defined/3", kind=CHOOSES)
def defined(machine: Machine, module: str, name: Term, arity: Term) -> Answers:
    """The user's own predicates that the module can call. Asked for by name, built-ins too."""
    state = _state(machine)
    keys: Iterator[Key] | list[Key] = [(name, arity)]
    if type(name) is Var or type(arity) is Var:
        keys = state.written_keys()
    elif (
        state.program.modules.library_of((name, arity)) in _ALWAYS_LOADED
        or (name, arity) in all_builtins()
    ):
        yield None, None, None
        return
    for key in keys:
        if type(key[0]) is str and state.find_in(module, key) is not None:
            if not state.program.modules.is_private(module, key):
                yield None, *key


@builtin("$property/3", kind=CHOOSES)
def predicate_property(machine: Machine, module: str, head: Term, _: Term) -> Answers:
    state, key = _state(machine), key_of(_head(head, module)[0])
    place, clauses = state.program.modules.find(module, key), state.find_in(module, key)
    if state.program.modules.is_private(module, key):
        return
    found: list[Term] = []
    if clauses is not None:
        owner = module if place is None else place[0]
        is_dynamic = state.is_dynamic((state.program.modules.name_in(module, key), key[1]))
        count = Struct("number_of_clauses", (len(clauses.by_number),))
        found = ["defined", "visible", "dynamic" if is_dynamic else "static", count]
        found.append(Struct("implementation_module", (owner,)))
        if owner != module:
            found.append(Struct("imported_from", (owner,)))
        if key in state.program.modules.module(owner).exports:
            found.append("exported")
    elif place is not None or key in _CONTROL:
        found = ["defined", "visible", "static", "built_in", "system"]
    for each in found:
        yield None, None, each


_CONTROL = {(",", 2), (";", 2), ("->", 2), ("*->", 2), ("\\+", 1), ("!", 0), ("true", 0)}


@builtin("strip_module/3")
def strip_module(machine: Machine, term: Term, module: Term, plain: Term) -> bool:
    inner, name = unqualified(term, _state(machine).module)
    return machine.unify(module, name) and machine.unify(plain, inner)


builtin("$without_waiting_goals/1")(refuse_waiting_goals)


@builtin("$set_lasting/2")
def set_lasting(machine: Machine, name: Term, value: Term) -> bool:
    state = _state(machine)
    state.check_change()
    refuse_waiting_goals(machine, value)
    state.settings.pop(freeze(name), None)
    state.lasting[freeze(name)] = freeze(value)
    return True


@builtin("nb_delete/1")
def delete_value(machine: Machine, name: Term) -> bool:
    state = _state(machine)
    state.check_change()
    state.settings.pop(need_atom(name), None)
    state.lasting.pop(name, None)
    return True


@builtin("b_setval/2")
def set_until_backtracking(machine: Machine, name: Term, value: Term) -> bool:
    state, marker = _state(machine), Var()
    state.check_change()
    _standing(state, need_atom(name)).append((marker, value))
    return machine.unify(marker, "set")


@builtin("$value/2")
def current_value(machine: Machine, name: Term, value: Term) -> bool:
    state, name = _state(machine), freeze(name)
    if settings := _standing(state, name):
        return machine.unify(value, settings[-1][1])
    if name not in state.lasting:
        return False
    marker, lasting = Var(), thaw(state.lasting[name])
    if state.may_change:  # Each call gets the same term, and so sees what the last one bound.
        marker.ref = "set"
        settings.append((marker, lasting))
    return machine.unify(value, lasting)


def _standing(state: State, name: Term) -> list[tuple[Var, Term]]:
    """Without the settings that backtracking has undone."""
    settings = state.settings.setdefault(name, [])
    while settings and settings[-1][0].ref is None:
        settings.pop()
    return settings
