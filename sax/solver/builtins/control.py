"""Calling goals and grammar bodies, collecting solutions, and what a grammar may not do."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from sax.errors import Location
from sax.logic.freezing import copy_term, freeze, thaw
from sax.logic.modules import unqualified
from sax.logic.program import HIDDEN, Clause
from sax.logic.syntax.writer import write_term
from sax.logic.terms import (
    CONS,
    NIL,
    String,
    Struct,
    Term,
    Var,
    conjunction,
    deref,
    is_callable,
    is_struct,
    make_list,
    split_list,
    variables_of,
)
from sax.solver.builtins.registry import BUILTINS, CALLS, Builtin, builtin, refuse_waiting_goals
from sax.solver.code import BUILT_IN, CATCH, FAIL, UNIFY
from sax.solver.throwing import Refused, Thrown, error, type_error
from sax.solver.translation import (
    BLAME,
    BODY,
    EQUAL,
    NEXT_WORD,
    PLAIN,
    REFUSE,
    with_arguments,
)

if TYPE_CHECKING:
    from sax.solver.machine import Machine

_DICTS = "sax reads dicts, but has no operations on them"
_CHANCE = "a sentence must always have the same parses"
_IN_PLACE = "terms and operators do not change during a parse"
_OUTSIDE = "a grammar has no access to files, the shell, the clock or the network"
REFUSED = {
    (name, int(arity)): f"{name}/{arity} is not supported: {reason}"
    for reason, indicators in (
        (_DICTS, "get_dict/3 get_dict/5 put_dict/3 put_dict/4 del_dict/4 dict_pairs/3 is_dict/1"),
        (_DICTS, "is_dict/2 dict_create/3 dict_keys/2 get_dict_ex/3 select_dict/3 :</2 >:</2"),
        (_IN_PLACE, "setarg/3 nb_setarg/3 op/3"),
        (_OUTSIDE, "shell/0 shell/1 shell/2 process_create/3 open/3 open/4 see/1 tell/1 halt/0"),
        (_OUTSIDE, "halt/1 consult/1 read/1 read_term/2 read_term/3 get_char/1 getenv/2"),
        (_OUTSIDE, "delete_file/1 phrase_from_file/2 read_file_to_string/3 tcp_connect/3"),
        (_OUTSIDE, "read/2 get/1 get0/1 get_code/1 get_code/2 get_char/2 get_single_char/1"),
        (_OUTSIDE, "peek_char/1 peek_code/1 read_line_to_string/2 read_line_to_codes/2"),
        (_OUTSIDE, "read_string/5 read_file_to_codes/3 read_file_to_terms/3 phrase_from_file/3"),
        (_OUTSIDE, "phrase_from_stream/2 current_input/1 readln/1 get_time/1 sleep/1"),
        (_OUTSIDE, "close/1 close/2 at_end_of_stream/0 at_end_of_stream/1 read_string/3 seen/0"),
        (_CHANCE, "random/1 random/3 random_between/3 random_member/2 random_permutation/2"),
    )
    for name, arity in (indicator.split("/") for indicator in indicators.split())
}


def _refuse(cause: str, machine: Machine, *args: Term) -> bool:
    raise Refused(cause)


BUILTINS.update({key: Builtin(BUILT_IN, partial(_refuse, cause)) for key, cause in REFUSED.items()})
BUILTINS["$unsupported_type", 1] = Builtin(BUILT_IN, partial(_refuse, "this type is not supported"))
# The machine runs these itself.
BUILTINS["catch", 3] = Builtin(CATCH, bool)
BUILTINS["=", 2] = BUILTINS[EQUAL, 2] = Builtin(UNIFY, bool)
BUILTINS["fail", 0] = BUILTINS["false", 0] = Builtin(FAIL, bool)


@builtin(*(f"call/{arity}" for arity in range(1, 12)), kind=CALLS)
def call(machine: Machine, goal: Term, *extra: Term) -> Term:
    return with_arguments(goal, *extra)


@builtin(REFUSE + "/1")
def refuse(machine: Machine, cause: str) -> bool:
    raise Refused(cause)


@builtin("$unsupported/1")
def unsupported(machine: Machine, what: Term) -> bool:
    raise Refused(f"{write_term(what, quoted=False, limit=60)} is not supported")


@builtin(":/2", kind=CALLS)
def call_in_module(machine: Machine, module: Term, goal: Term) -> Term:
    goal = with_arguments(Struct(":", (module, goal)))  # This checks both parts.
    return machine.database.linker.goal(goal, "")


@builtin("$choice_points/1")
def choice_points(machine: Machine, count: Term) -> bool:
    return machine.unify(count, machine.choice_points())


@builtin("throw/1")
def throw(machine: Machine, ball: Term) -> bool:
    refuse_waiting_goals(machine, ball)
    raise error("instantiation_error") if type(deref(ball)) is Var else Thrown(deref(ball))


@builtin("phrase/2", "phrase/3", kind=CALLS)
def phrase(machine: Machine, body: Term, words: Term, rest: Term = NIL) -> Term:
    for tokens in map(deref, (words, rest)):
        if not (type(tokens) is Var or tokens == NIL or is_struct(tokens, CONS, 2)):
            raise type_error("list", tokens)
    return late_body(machine, body, words, rest)


@builtin(BODY + "/3", BODY + "/4", kind=CALLS)
def late_body(machine: Machine, body: Term, words: Term, *args: Term) -> Term:
    """The goal for a body that is not known until it is reached. `args` is its rest and node."""
    body, words, database = deref(body), deref(words), machine.database
    is_call = isinstance(body, Struct) and body.name == "call" and body.args
    named = deref(body.args[0]) if is_call else body
    if is_struct(named, ":", 2):
        if not is_callable(inner := unqualified(named, "")[0]) and type(inner) is not String:
            raise type_error("callable", inner)
        if is_struct(inner, ":", 2):
            raise type_error("module", inner.args[0])
        body = database.linker.body(body, database.program.modules.main)
    if is_struct(body, CONS, 2) and is_struct(words, CONS, 2) and not database.watches:
        if not machine.can_unify(body.args[0], words.args[0]):
            return "fail"  # A lexicon of word lists comes here for each of its entries.
    return database.late_body(body, words, args)


@builtin(BLAME + "/3")
def blame(machine: Machine, owner: str, file: str, line: int) -> bool:
    machine.caller = Clause(NIL, NIL, 0, Location(file, line), owner)
    return True


@builtin(PLAIN + "/2")
def plain(machine: Machine, name: str, arity: int) -> bool:
    machine.supervisor.saw_plain_predicate((name, arity))
    return True


@builtin(NEXT_WORD + "/3")
def next_word(machine: Machine, words: Term, token: Term, rest: Term) -> bool:
    machine.supervisor.saw_word(deref(words), token)
    return machine.unify(words, Struct(CONS, (token, rest)))


_WITH_GOALS = HIDDEN + "waiting"  # (Solution, Goals): these waited for its variables


class _Bag(list[Term]):
    """The solutions of a `findall`, which backtracking leaves alone."""

    def __hash__(self) -> int:  # type: ignore[override]
        return id(self)


@builtin("findall/3", "findall/4", kind=CALLS)
def findall(machine: Machine, template: Term, goal: Term, found: Term, tail: Term = NIL) -> Term:
    bag = _Bag()
    collect = Struct(",", (Struct("call", (goal,)), Struct("$bag_add", (bag, template))))
    return Struct(";", (collect, Struct("$bag_close", (bag, found, tail))))


@builtin("$bag_add/2")
def bag_add(machine: Machine, bag: _Bag, template: Term) -> bool:
    if goals := machine.goals_waiting_on(template):
        template = Struct(_WITH_GOALS, (template, conjunction(goals)))
    bag.append(freeze(template))
    return False


@builtin("$bag_close/3")
def bag_close(machine: Machine, bag: _Bag, found: Term, tail: Term) -> Term:
    items, goals = list(map(thaw, bag)), []
    if machine.suspensions is None:
        return machine.unify(found, make_list(items, tail))
    for index, item in enumerate(items):
        if is_struct(item, _WITH_GOALS, 2):
            items[index] = item.args[0]
            goals.append(item.args[1])
    return conjunction([*goals, Struct(EQUAL, (found, make_list(items, tail)))])


@builtin("$free_variables/4")
def free_variables(machine: Machine, template: Term, goal: Term, bare: Term, free: Term) -> bool:
    bound = [template]
    goal, module = unqualified(goal, "")
    while is_struct(goal, "^", 2):
        bound.append(goal.args[0])
        goal, module = unqualified(goal.args[1], module)
    if module:
        goal = Struct(":", (module, goal))
    taken = set(variables_of(*bound))
    witness = make_list(var for var in variables_of(goal) if var not in taken)
    return machine.unify(bare, goal) and machine.unify(free, witness)


@builtin(*(f">>/{arity}" for arity in range(2, 10)), kind=CALLS)
def apply_lambda(machine: Machine, parameters: Term, body: Term, *args: Term) -> Term:
    original = deref(parameters)
    parameters, body = copy_term(Struct(">>", (original, body))).args
    if is_struct(original, "/", 2):
        machine.unify(original.args[0], parameters.args[0])
        parameters = parameters.args[1]
    names, _ = split_list(parameters)
    if not all(machine.unify(name, arg) for name, arg in zip(names, args)):
        return "fail"
    return with_arguments(body, *args[len(names) :])
