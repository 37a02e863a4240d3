"""Procedures: what a goal's name stands for, with its clauses indexed and compiled on demand."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping, Sequence
from functools import partial
from typing import Any

from sax.logic.freezing import fresh_values
from sax.logic.program import HIDDEN, Clause, Program, make_clause, owner_of
from sax.logic.terms import NIL, Key, Slot, Struct, Term, Var, args_of, deref, live_term
from sax.solver.builtins import BUILTINS
from sax.solver.builtins.registry import CHOOSES, Builtin
from sax.solver.instructions import Instruction, compile_body
from sax.solver.library import library
from sax.solver.tabling import solve_tabled
from sax.solver.throwing import blaming
from sax.solver.translation import CATEGORY, Translator

CLAUSES, UNDEFINED = -1, -2  # Kinds of procedure, beside those of the built-ins.

_FEW_CLAUSES = 8


class Code:
    """A clause ready to run. Its body is compiled at the first call."""

    __slots__ = ("args", "body", "clause", "number", "size")

    def __init__(self, clause: Clause, number: int) -> None:
        self.clause = clause
        self.number = number
        self.args = args_of(clause.head)
        self.size = clause.size
        self.body: Instruction | None = None


class Procedure:
    """A built-in function, or clauses."""

    def __init__(self, key: Key, kind: int, is_system: bool, is_category: bool = False) -> None:
        self.key = key
        self.kind = kind
        self.is_system = is_system
        self.is_category = is_category
        self.function: Callable[..., Any] = bool
        self.load: Callable[[], Sequence[Clause]] = tuple
        self._codes: list[Code] | None = None
        self._indexes: dict[int, dict[Hashable, list[Code]]] = {}

    def candidates(self, args: Sequence[Term]) -> list[Code]:
        """The clauses that may match, in order, found by the most selective bound argument."""
        codes = self._codes
        if codes is None:
            codes = self._codes = [Code(clause, n) for n, clause in enumerate(self.load())]
        if len(codes) <= _FEW_CLAUSES:
            return codes
        best = codes
        for position, arg in enumerate(args):
            key = _index_key(arg)
            if key is None:
                continue
            index = self._indexes.get(position) or self._index(codes, position)
            keyed, unkeyed = index.get(key, []), index[None]
            if len(keyed) + len(unkeyed) < len(best):
                best = sorted(keyed + unkeyed, key=lambda code: code.number) if unkeyed else keyed
                if len(best) <= 1:
                    break
        return best

    def _index(self, codes: list[Code], position: int) -> dict[Hashable, list[Code]]:
        index: dict[Hashable, list[Code]] = {None: []}
        for code in codes:
            index.setdefault(_index_key(code.args[position]), []).append(code)
        self._indexes[position] = index
        return index


def _index_key(term: Term) -> Hashable:
    """The functor and that of the first argument, so that `[new,york]` is found by `new`."""
    term = deref(term)
    if not isinstance(term, Struct):
        return None if type(term) is Var or type(term) is Slot else term
    first = deref(term.args[0])
    if type(first) is Var or type(first) is Slot:
        return None
    return term.name, (first.name,) if isinstance(first, Struct) else first


class Database:
    """Resolves goals for one program. The file's own definitions come before the library's."""

    def __init__(
        self, program: Program, extra: Mapping[Key, Builtin] | None = None, watch: bool = False
    ) -> None:
        self.program = program
        self.extra = extra or {}
        self.translator = Translator(program.categories, watch)
        self.watches = watch
        self._procedures: dict[tuple[Key, bool, bool], Procedure] = {}
        self._anonymous: dict[Hashable, Procedure] = {}

    def resolve(self, key: Key, is_category: bool = False, in_library: bool = False) -> Procedure:
        procedure = self._procedures.get((key, is_category, in_library))
        if procedure is None:
            procedure = self._find(key, is_category, in_library)
            self._procedures[key, is_category, in_library] = procedure
        return procedure

    def anonymous(self, owner: Hashable, clauses: Sequence[Clause], is_rule: bool) -> Procedure:
        """The procedure for clauses that are not in the program. It is cached for their owner."""
        procedure = self._anonymous.get(owner)
        if procedure is None:
            procedure = self._anonymous[owner] = Procedure((HIDDEN, 0), CLAUSES, is_system=False)
            translate = self.translator.rule
            procedure.load = lambda: [translate(c) for c in clauses] if is_rule else clauses
        return procedure

    def compile(self, code: Code) -> Instruction:
        clause = code.clause
        resolve = partial(self.resolve, in_library=clause.location is None)
        with blaming(clause):
            body, code.size = compile_body(clause.body, clause.size, clause, resolve)
        code.body = body
        return body

    def _find(self, key: Key, is_category: bool, in_library: bool) -> Procedure:
        if is_category:
            source = library() if in_library else self.program
            translate = Translator(source.categories, self.watches).rule
            procedure = Procedure(key, CLAUSES, in_library, is_category=True)
            procedure.load = lambda: [translate(rule) for rule in source.categories[key]]
            return procedure
        if native := self.program.natives.get(key):
            return _builtin_procedure(key, Builtin(CHOOSES, lambda _, *args: native.solve(*args)))
        if not in_library and key in self.extra:
            return _builtin_procedure(key, self.extra[key])
        if not in_library and key in self.program.predicates:
            procedure = _clause_procedure(key, self.program, is_system=False)
            if key in self.program.tabled and (key[0], key[1] - 2) not in self.program.categories:
                return _builtin_procedure(key, Builtin(CHOOSES, partial(solve_tabled, procedure)))
            return procedure
        if key in BUILTINS:
            return _builtin_procedure(key, BUILTINS[key])
        if key in library().predicates:
            return _clause_procedure(key, library(), is_system=True)
        return Procedure(key, UNDEFINED, is_system=False)


def _builtin_procedure(key: Key, builtin: Builtin) -> Procedure:
    procedure = Procedure(key, builtin.kind, is_system=builtin.kind >= CHOOSES)
    procedure.function = builtin.function
    return procedure


def _clause_procedure(key: Key, program: Program, is_system: bool) -> Procedure:
    procedure = Procedure(key, CLAUSES, is_system)
    clauses = program.predicates[key]
    if (key[0], key[1] - 2) in program.categories:
        # Called as a predicate, a category records a tree that nobody reads.
        values = fresh_values()
        *args, words, rest = (values[index] for index in range(key[1]))
        head = Struct(key[0], (*args, words, rest))
        body = Struct(CATEGORY, (live_term(key[0], args), words, rest, NIL, Var()))
        clauses = [make_clause(head, body, clauses[0].location, owner_of(clauses[0]))]
    procedure.load = lambda: clauses
    return procedure
