"""Finds the procedure that a goal's name stands for, and has its clauses compiled."""

from __future__ import annotations

from collections.abc import Callable, Container, Hashable, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, TypeAlias

from sax.errors import ConditionError, GrammarError
from sax.logic.modules import SYSTEM, marked_name, plain_name
from sax.logic.program import HIDDEN, Clause, Program, make_clause, predicate_key
from sax.logic.syntax.writer import write_term
from sax.logic.terms import (
    Ground,
    Key,
    String,
    Struct,
    Term,
    Var,
    args_of,
    deref,
    key_of,
    live_term,
)
from sax.solver import instructions
from sax.solver.builtins import all_builtins
from sax.solver.builtins.registry import Builtin, answering
from sax.solver.code import BUILT_IN, CALL, META, UNDEFINED, Code, Instruction, Procedure
from sax.solver.library import library, meant_predicate
from sax.solver.linking import Linker
from sax.solver.tabling import solve_tabled
from sax.solver.throwing import Refused, blaming
from sax.solver.translation import CATEGORY, RECORDING, WORDS_ONLY, Translator, with_arguments

if TYPE_CHECKING:
    from sax.solver.machine import Machine

Guard: TypeAlias = Callable[[Key, Builtin], Builtin]

_APPLY = HIDDEN + "apply"  # (Procedure, Argument, ...)
_MAX_BODIES = 10_000
_SYSTEMS_OWN = marked_name("", SYSTEM)  # ends the name of a built-in that the user has defined too


class Database:
    """Resolves goals for one program. The file's own definitions come before the library's.

    `extra` has the user's Python predicates. The machine's supervisor sees each call of the
    `supervised` categories, and if `watches` is set, each word that a rule looks for. With
    `has_state`, what is dynamic or undefined is looked up in the supervisor's state at each call.
    A `guard` may put another function in each built-in's place.
    """

    def __init__(
        self,
        program: Program,
        extra: Mapping[Key, Builtin] | None = None,
        supervised: Container[Key] = (),
        watches: bool = False,
        has_state: bool = False,
        guard: Guard | None = None,
    ) -> None:
        self._guard = guard
        self.program = program
        self.linker = Linker(program.modules)
        self.watches = watches
        self._has_state = has_state
        self._categories: Container[Key] = program.categories
        if has_state:
            self._categories = {
                key
                for key, rules in program.categories.items()
                if rules and predicate_key(key) not in program.dynamic
            }
        self._extra = extra or {}
        self._supervised = supervised
        self._flawed = {name: flaw.error for flaw in program.flaws for name in flaw.names}
        self._procedures: dict[tuple[Key, int, bool], Procedure] = {}
        self._anonymous: dict[Hashable, Procedure] = {}
        self._bodies: dict[tuple[Term, int], Procedure] = {}

    def translator(self, further: int, in_library: bool = False) -> Translator:
        categories = library().categories if in_library else self._categories
        return Translator(categories, further == RECORDING, self.watches)

    def resolve(self, key: Key, further: int = 0, in_library: bool = False) -> Procedure:
        """A predicate, or with `WORDS_ONLY` or `RECORDING` for `further`, a category."""
        procedure = self._procedures.get((key, further, in_library))
        if procedure is None:
            if further:
                procedure = self._category(key, further, in_library)
            else:
                procedure = self._predicate(key, in_library)
            procedure = self._procedures.setdefault((key, further, in_library), procedure)
        return procedure

    def anonymous(self, owner: Hashable, clauses: Sequence[Clause], further: int = 0) -> Procedure:
        """The procedure for clauses or rules that are not in the program, kept for their owner."""
        procedure = self._anonymous.get((owner, further))
        if procedure is None:
            procedure = Procedure((HIDDEN, len(args_of(clauses[0].head))), CALL, is_system=False)
            if further:
                procedure.load = partial(self.translator(further).rules, clauses)
            else:
                procedure.load = lambda: clauses
            procedure = self._anonymous.setdefault((owner, further), procedure)
        return procedure

    def resolve_goal(self, goal: Term) -> tuple[Procedure | None, tuple[Term, ...]]:
        """Its procedure and arguments. There is none if the goal has to be compiled."""
        goal = deref(goal)
        if isinstance(goal, Struct):
            if goal.name == CATEGORY:
                category, further = deref(goal.args[0]), goal.args[1:]
                return self.resolve(key_of(category), len(further)), args_of(category) + further
            if goal.name == _APPLY:
                return goal.args[0], goal.args[1:]
            key, args = (goal.name, len(goal.args)), goal.args
        else:
            key, args = (goal, 0), ()
        if type(key[0]) is not str or key in instructions.CONTROL:
            return None, ()
        return self.resolve(key), args

    def late_body(self, body: Term, words: Term, args: tuple[Term, ...]) -> Term:
        """The goal that parses a body. `args` is the rest of the words, and perhaps a node."""
        further = 1 + len(args)
        if isinstance(body, Struct) and body.name == "call":
            called = with_arguments(*body.args)
            if key_of(called) in self._categories:
                return Struct(CATEGORY, (called, words, *args))
        elif type(body) in (str, String, Ground):
            # Such a body, as the separator of `sequence//3`, is worth translating only once.
            procedure = self._bodies.get((body, further))
            if procedure is None and len(self._bodies) < _MAX_BODIES:
                procedure = self._bodies[body, further] = self._for_body(body, further)
            if procedure is not None:
                return Struct(_APPLY, (procedure, words, *args))
        return self.translator(further).body(body, words, *args)

    def _for_body(self, body: Term, further: int) -> Procedure:
        args = [Var() for _ in range(further)]
        clause = make_clause(
            Struct(HIDDEN, tuple(args)), self.translator(further).body(body, *args), None
        )
        code = Code(clause, 0)
        instructions.compile_clause(code, self.resolve)  # now, to resolve its names as the user's
        procedure = Procedure((HIDDEN, 0), CALL, is_system=True)
        procedure.codes = [code]
        return procedure

    def compile(self, code: Code) -> Instruction:
        resolve = partial(self.resolve, in_library=code.clause.location is None)
        with blaming(code.clause):
            return instructions.compile_clause(code, resolve)

    def compile_goal(self, goal: Term) -> tuple[Instruction, int]:
        return instructions.compile_goal(goal, self.resolve)

    def compile_apply(self, procedure: Procedure, arity: int) -> Instruction:
        apply = procedure.apply = instructions.compile_apply(procedure, arity)
        return apply

    def unknown(self, key: Key) -> str:
        """The cause of the error for calling a predicate that is not defined."""
        cause = self.program.unknown(key)
        meant = [] if self.program.sources_of(key) else meant_predicate(key, self.program)
        return f"{cause}; is it {meant[0]}?" if meant else cause

    def show_goal(self, name: str, args: Sequence[Term]) -> str:
        return write_term(live_term(name, args), self.program.operators, limit=120)

    def _category(self, key: Key, further: int, in_library: bool) -> Procedure:
        program = library() if in_library else self.program
        procedure = Procedure(key, CALL, in_library)
        procedure.load = partial(
            self.translator(further, in_library).rules, program.categories[key]
        )
        procedure.is_supervised = not in_library and key in self._supervised
        return procedure

    def _predicate(self, key: Key, in_library: bool) -> Procedure:
        program = self.program
        if native := program.natives.get(key):
            solve = answering(lambda _, *args: native.solve(*args))
            return self._built_in(key, Builtin(BUILT_IN, solve))
        if key[0].endswith(_SYSTEMS_OWN):
            return self.resolve((plain_name(key[0]), key[1]), 0, in_library=True)
        if not in_library:
            written = key if key in program.predicates else (plain_name(key[0]), key[1])
            if written in self._extra and not (program.modules.is_loading and written != key):
                return self._built_in(key, self._extra[written], is_system=False)
            if error := self._flawed.get(plain_name(key[0])):
                return self._built_in(key, Builtin(BUILT_IN, partial(_raise, error)))
            if key in program.predicates and not self._may_change(key):
                return self._tabled_if_declared(key, self._clauses(key, in_library=False))
        if in_library or key not in program.predicates:
            if key in all_builtins():
                return self._built_in(key, all_builtins()[key])
            if key in library().predicates:
                return self._clauses(key, in_library=True)
        if self._has_state:
            changing = Builtin(META, partial(_call_changing, key))
            return self._tabled_if_declared(key, self._built_in(key, changing, is_system=False))
        return Procedure(key, UNDEFINED, is_system=False)

    def _built_in(self, key: Key, builtin: Builtin, is_system: bool = True) -> Procedure:
        procedure = Procedure(key, builtin.op, is_system)
        procedure.function = (self._guard(key, builtin) if self._guard else builtin).function
        return procedure

    def _may_change(self, key: Key) -> bool:
        return self._has_state and key in self.program.dynamic

    def _tabled_if_declared(self, key: Key, procedure: Procedure) -> Procedure:
        """A category's tables are the supervisor's affair."""
        if key not in self.program.tabled or procedure.key != key:
            return procedure
        return self._built_in(
            key, Builtin(BUILT_IN, partial(solve_tabled, procedure)), is_system=False
        )

    def _clauses(self, key: Key, in_library: bool) -> Procedure:
        program, category = library() if in_library else self.program, (key[0], key[1] - 2)
        if category in program.categories:
            return self.resolve(category, WORDS_ONLY, in_library)
        procedure = Procedure(key, CALL, in_library)
        procedure.load = lambda: program.predicates[key]
        return procedure


def _call_changing(key: Key, machine: Machine, *args: Term) -> Term:
    """The goal that tries the clauses that the predicate has now."""
    state = machine.supervisor.state
    clauses = state.find(key) or state.inherited(key)
    if clauses is None:
        raise Refused(machine.database.unknown(key), ConditionError)
    procedure = Procedure(key, CALL, is_system=False)
    procedure.codes = [state.code(key, clauses, number) for number in clauses.candidates(args)]
    return Struct(_APPLY, (procedure, *args)) if procedure.codes else "fail"


def _raise(error: GrammarError, *_: object) -> bool:
    raise type(error)(*error.args)
