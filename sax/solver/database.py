"""Finds the procedure that a goal's name stands for, and has its clauses compiled."""

from __future__ import annotations

from collections.abc import Container, Hashable, Mapping, Sequence
from functools import partial

from sax.logic.program import HIDDEN, Clause, Program, make_clause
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
from sax.solver.builtins import BUILTINS
from sax.solver.builtins.registry import Builtin, answering
from sax.solver.code import BUILT_IN, CALL, UNDEFINED, Code, Instruction, Procedure
from sax.solver.library import library
from sax.solver.tabling import solve_tabled
from sax.solver.throwing import blaming
from sax.solver.translation import CATEGORY, RECORDING, WORDS_ONLY, Translator, with_arguments

_APPLY = HIDDEN + "apply"  # (Procedure, Argument, ...)
_MAX_BODIES = 10_000


class Database:
    """Resolves goals for one program. The file's own definitions come before the library's.

    `extra` has the user's Python predicates. The machine's supervisor sees each call of the
    `supervised` categories, and if `watches` is set, each word that a rule looks for.
    """

    def __init__(
        self,
        program: Program,
        extra: Mapping[Key, Builtin] | None = None,
        supervised: Container[Key] = (),
        watches: bool = False,
    ) -> None:
        self.program = program
        self.watches = watches
        self._extra = extra or {}
        self._supervised = supervised
        self._procedures: dict[tuple[Key, int, bool], Procedure] = {}
        self._anonymous: dict[Hashable, Procedure] = {}
        self._bodies: dict[tuple[Term, int], Procedure] = {}

    def translator(self, further: int, program: Program | None = None) -> Translator:
        return Translator((program or self.program).categories, further == RECORDING, self.watches)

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
            if key_of(called) in self.program.categories:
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

    def show_goal(self, name: str, args: Sequence[Term]) -> str:
        return write_term(live_term(name, args), self.program.operators, limit=120)

    def _category(self, key: Key, further: int, in_library: bool) -> Procedure:
        program = library() if in_library else self.program
        procedure = Procedure(key, CALL, in_library)
        procedure.load = partial(self.translator(further, program).rules, program.categories[key])
        procedure.is_supervised = not in_library and key in self._supervised
        return procedure

    def _predicate(self, key: Key, in_library: bool) -> Procedure:
        if native := self.program.natives.get(key):
            solve = answering(lambda _, *args: native.solve(*args))
            return _built_in(key, Builtin(BUILT_IN, solve))
        if not in_library and key in self._extra:
            return _built_in(key, self._extra[key], is_system=False)
        if not in_library and key in self.program.predicates:
            procedure = self._clauses(key, in_library=False)
            if key in self.program.tabled and procedure.key == key:
                tabled = Builtin(BUILT_IN, partial(solve_tabled, procedure))
                return _built_in(key, tabled, is_system=False)
            return procedure
        if key in BUILTINS:
            return _built_in(key, BUILTINS[key])
        if key in library().predicates:
            return self._clauses(key, in_library=True)
        return Procedure(key, UNDEFINED, is_system=False)

    def _clauses(self, key: Key, in_library: bool) -> Procedure:
        program, category = library() if in_library else self.program, (key[0], key[1] - 2)
        if category in program.categories:
            return self.resolve(category, WORDS_ONLY, in_library)
        procedure = Procedure(key, CALL, in_library)
        procedure.load = lambda: program.predicates[key]
        return procedure


def _built_in(key: Key, builtin: Builtin, is_system: bool = True) -> Procedure:
    procedure = Procedure(key, builtin.op, is_system)
    procedure.function = builtin.function
    return procedure
