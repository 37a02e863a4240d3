"""Finds the goals that a parse could reach that do more than compute an answer."""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator

from sax.base.graphs import reachable
from sax.errors import GrammarError
from sax.grammar.dcg.bodies import leaves, shape
from sax.logic.program import Clause, Program, owner_of, predicate_key, strip_module
from sax.logic.terms import Key, Struct, Term, args_of, is_struct
from sax.solver.builtins import BUILTINS, output
from sax.solver.builtins.control import REFUSED

_WRITES = {
    key
    for key, (_, function) in BUILTINS.items()
    if getattr(function, "func", function).__module__ == output.__name__
} - {("normalize_space", 2)} | {("print_message", 2), ("portray_clause", 1)}
# For the goals that call goals: which arguments are called.
_GOAL_ARGUMENTS: dict[Key, tuple[int, ...]] = {
    **dict.fromkeys(((name, 2) for name in (",", ";", "|", "->", "*->", "forall")), (0, 1)),
    **dict.fromkeys(((name, 1) for name in ("\\+", "not", "once", "ignore", "call")), (0,)),
    **dict.fromkeys(((name, 3) for name in ("findall", "bagof", "setof", "aggregate_all")), (1,)),
    ("^", 2): (1,),
    ("catch", 3): (0, 2),
}


def check_state_is_unchanged(
    roots: Iterable[Clause], program: Program, foreign: Container[Key]
) -> None:
    """Refuse `assert` and its kin before parsing: look-ahead might silently skip them."""

    def callees(clause: Clause) -> Iterator[Clause]:
        for key in called_predicates(clause, program):
            if key in foreign:
                continue
            if key in program.predicates:
                if key not in visited:
                    visited.add(key)
                    yield from (c for c in program.predicates[key] if c.body != "true")
            elif key in REFUSED:
                raise GrammarError(f"in {owner_of(clause)}: {REFUSED[key]}", clause.location)

    visited: set[Key] = set()
    reachable(roots, callees)


def called_predicates(clause: Clause, program: Program) -> Iterator[Key]:
    goals: list[Term] = []
    if clause.is_rule:
        for item in leaves(clause.body, program):
            if is_struct(item, "{}", 1):
                goals += item.args
            elif key := shape(item):
                yield predicate_key(key)
    else:
        goals.append(clause.body)
    for goal in map(strip_module, goals):
        if key := shape(goal):
            goals += (goal.args[position] for position in _GOAL_ARGUMENTS.get(key, ()))
            yield key


def may_write(program: Program) -> bool:
    """Whether any clause mentions an output predicate, other than `format(atom(A), ...)`."""
    stack: list[Term] = [clause.body for clause in program if clause.body != "true"]
    while stack:
        term = stack.pop()
        if shape(term) in _WRITES and shape(term) not in program.predicates:
            if not (is_struct(term, "format", 3) and isinstance(term.args[0], Struct)):
                return True
        if not is_struct(term, "[|]", 2):
            stack += args_of(term)
    return False
