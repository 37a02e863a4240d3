"""Finds the goals that a parse could reach that do more than compute an answer."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator, Sequence

from sax.base.graphs import reachable
from sax.grammar.dcg.bodies import shape
from sax.logic.modules import unqualified
from sax.logic.program import Clause, Program
from sax.logic.terms import CONS, Key, Struct, Term, Var, args_of, is_struct, key_of, split_list
from sax.solver.builtins import all_builtins
from sax.solver.meta_arguments import META_ARGUMENTS
from sax.solver.state import CHANGING
from sax.solver.translation import is_delay, with_arguments

_WRITERS = frozenset(
    "write writeln writeq write_ln write_term write_canonical print display displayq put put_char"
    " put_code tab nl portray_clause print_message format".split()
)
_CONNECTIVES = {(name, 2) for name in (",", ";", "|", "->", "*->")} | {("\\+", 1)}


def first_change(
    roots: Iterable[Clause], program: Program, foreign: Container[Key]
) -> Clause | None:
    """A clause that a parse may reach and that changes the state, if there is one."""
    changing = []

    def callees(clause: Clause) -> Iterator[Clause]:
        for key in called_predicates(clause, program):
            if key in foreign:
                continue
            if key in program.predicates:
                if key not in visited:
                    visited.add(key)
                    yield from (c for c in program.predicates[key] if c.body != "true")
            elif key in CHANGING:
                changing.append(clause)

    visited: set[Key] = set()
    reachable(roots, callees)
    return next(iter(changing), None)


def called_predicates(clause: Clause, program: Program) -> Iterator[Key]:
    """By their keys in the one table."""
    modules = program.modules
    for goal, module in _calls(clause, program):
        key = key_of(goal)
        yield key if module is None else (modules.name_in(module, key), key[1])


def goals_of(clause: Clause, program: Program) -> Iterator[Term]:
    """Those that name no module."""
    return (goal for goal, module in _calls(clause, program) if module is None)


def _calls(clause: Clause, program: Program) -> Iterator[tuple[Term, str | None]]:
    """Each goal that is written out, even as an argument, and its module if it names one."""
    pending: list[tuple[Term, Term, str]] = [(clause.body, "//" if clause.is_rule else 0, "")]
    for term, kind, module in pending:
        term, module = unqualified(term, module)
        key = shape(term)
        if key is None or is_struct(term, ":", 2):
            continue
        if key in _CONNECTIVES or (kind == "//" and is_delay(term, program.categories)):
            pending += ((part, kind, module) for part in term.args)
        elif kind == "//" and key == ("{}", 1):
            pending.append((term.args[0], 0, module))
        else:
            further = 2 if kind == "//" else kind
            goal = with_arguments(term, *[Var() for _ in range(further)])
            yield goal, module or None
            pending += ((arg, kind, module) for arg, kind in _goal_arguments(goal, program))


def _goal_arguments(goal: Term, program: Program) -> Iterator[tuple[Term, Term]]:
    """Each with the number of arguments that it will get, or `//`."""
    key, args = key_of(goal), args_of(goal)
    kinds: Sequence[Term] = ()
    if key[0] == "call" and args:
        kinds = [len(args) - 1]
    elif key[0] == ">>" and len(args) >= 2:
        kinds = ["?", max(0, len(args) - 2 - len(split_list(args[0])[0]))]
    elif key not in program.predicates:
        kinds = META_ARGUMENTS.get(key, ())
    elif place := program.modules.find(program.modules.main, key):
        kinds = program.modules.meta_arguments.get(place, ())
    for arg, kind in zip(args, kinds):
        if type(kind) is int or kind in ("//", "^"):
            yield arg, 0 if kind == "^" else kind


def may_write(program: Program) -> bool:
    """Whether any clause mentions an output predicate, other than `format(atom(A), ...)`."""
    stack: list[Term] = [clause.body for clause in program if clause.body != "true"]
    while stack:
        term = stack.pop()
        key = shape(term)
        if key is None or key[0] == CONS:
            continue
        if key not in program.predicates and key[0] in _WRITERS and key in all_builtins():
            if not (is_struct(term, "format", 3) and isinstance(term.args[0], Struct)):
                return True
        stack += args_of(term)
    return False
