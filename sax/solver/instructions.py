"""Compiles a clause to the operands of its head and the linked instructions of its body."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from typing import Any

from sax.logic.freezing import check_expansion
from sax.logic.program import Clause
from sax.logic.terms import (
    Key,
    Pattern,
    Slot,
    Struct,
    Term,
    Var,
    args_of,
    deref,
    is_callable,
    is_struct,
    key_of,
    operands,
    variable_occurrences,
    variables_of,
)
from sax.solver.code import (
    ARGUMENT,
    ARITHMETIC,
    ARITHMETIC_PREDICATES,
    BUILT_IN,
    COMPOUND,
    CONSTANT,
    CUT,
    CUT_TO,
    DEEP,
    FAIL,
    MARK,
    NEW,
    OR,
    RETURN,
    SEEN,
    SOFT_CUT,
    UNIFY,
    VOID,
    Code,
    Instruction,
    Operand,
    Procedure,
)
from sax.solver.throwing import type_error
from sax.solver.translation import CATEGORY
from sax.tasks.trampoline import Task, run

# Finds a predicate by its key, or a category by its key and its number of further arguments.
Resolver = Callable[[Key, int], Procedure]

# The goals that are compiled in place, where any other is a call.
CONTROL = frozenset(
    [*((name, 2) for name in (",", ";", "|", "->", "*->")), ("\\+", 1), ("!", 0), ("true", 0)]
)
_MAX_DEPTH = 24  # of the operands that the machine recurses over
_LONG = 10_000  # goals
_IGNORED = Operand(VOID)


def compile_clause(code: Code, resolve: Resolver) -> Instruction:
    """Fills in the code, and returns its body."""
    clause = code.clause
    head = args_of(clause.head)
    compiler = _Compiler(clause, resolve, len(head), clause.head, clause.body)
    code.head = compiler.head(head, code.words_at)
    body = compiler.body(clause.body)
    code.size = compiler.size
    code.body = body  # last, since another thread may be looking
    return body


def compile_goal(goal: Term, resolve: Resolver) -> tuple[Instruction, int]:
    """For a live goal that is made at run time: its first instruction, and its frame's size."""
    compiler = _Compiler(None, resolve, 0)
    return compiler.body(goal), compiler.size


def compile_apply(procedure: Procedure, arity: int) -> Instruction:
    """The instruction that calls the procedure on the first slots of a frame, and returns."""
    call = Instruction(procedure.op)
    call.procedure, call.next = procedure, Instruction(RETURN)
    call.operands = tuple([Operand(SEEN, index=index) for index in range(arity)])
    return call


class _Compiler:
    """Goes through a clause in the order in which it runs, to tell which variables are set.

    An instruction is linked to what follows it later on. Until then it is a *loose end*.
    """

    def __init__(self, clause: Clause | None, resolve: Resolver, size: int, *terms: Term) -> None:
        self.size = size
        self._clause = clause
        self._resolve = resolve
        self._uses = Counter(variable_occurrences(*terms))
        self._indexes: dict[Slot, int] = {}
        self._seen: set[Slot] = set()
        self._loose_ends: list[tuple[Instruction, str]] = []  # each with its field to fill in
        self._goals = 0
        self._whole: Term = None

    def head(self, args: tuple[Term, ...], words_at: int) -> tuple[Operand, ...]:
        """A rule's words are matched first: they are known, and may spare building its outputs."""
        positions: list[int] = []
        for position, arg in enumerate(args):
            if type(arg) is Slot and arg not in self._seen:
                self._indexes[arg] = position  # The argument's own slot serves for the variable.
                self._seen.add(arg)
            else:
                positions.insert(0 if position == words_at else len(positions), position)
        return tuple([Operand(ARGUMENT, self._operand(args[at]), at) for at in positions])

    def body(self, body: Term) -> Instruction:
        start = Instruction(FAIL)
        self._whole, self._loose_ends = body, [(start, "next")]
        if body != "true":
            run(self._goal(body, None))
        self._emit(RETURN)
        return start.next

    def _emit(self, op: int, slot: int = 0) -> Instruction:
        instruction = Instruction(op, self._clause, slot)
        for earlier, field in self._loose_ends:
            setattr(earlier, field, instruction)
        self._loose_ends = [(instruction, "next")]
        return instruction

    def _new_slot(self) -> int:
        self.size += 1
        return self.size - 1

    def _goal(self, body: Term, cut_slot: int | None) -> Task[None]:
        """`cut_slot` has the mark that a cut goes back to, inside the test of an if-then-else."""
        pending = [body]
        while pending:
            self._goals += 1
            if self._goals == _LONG:
                check_expansion([self._whole])
            goal = deref(pending.pop())
            if is_struct(goal, ",", 2):
                pending += reversed(goal.args)
            elif goal == "!":
                self._emit(CUT if cut_slot is None else CUT_TO, cut_slot or 0)
            elif not is_callable(goal) or key_of(goal) not in CONTROL:
                self._call(goal)
            elif goal != "true":
                yield self._choice(goal, cut_slot)

    def _choice(self, goal: Term, cut_slot: int | None) -> Task[None]:
        """A disjunction, an if-then-else or a negation."""
        if self._clause is not None:
            self._set_shared_variables(goal)
        test, first, second = _branches(goal)
        seen = set(self._seen)
        if test is None:
            fork = self._emit(OR)
        else:
            before = self._emit(MARK, self._new_slot()).slot
            fork = self._emit(OR)
            inside = None
            if "!" in operands(test.args[0], *_CONNECTIVES):
                inside = self._emit(MARK, self._new_slot()).slot
            yield self._goal(test.args[0], inside)
            self._emit(SOFT_CUT if test.name == "*->" else CUT_TO, before)
        yield self._goal(first, cut_slot)
        first_ends, self._loose_ends = self._loose_ends, [(fork, "otherwise")]
        self._seen = seen
        yield self._goal(second, cut_slot)
        self._loose_ends += first_ends

    def _set_shared_variables(self, goal: Term) -> None:
        """A new variable that is also used after the choice must be set whichever way it goes."""
        if len(self._seen) == len(self._uses):
            return
        for slot, uses in Counter(variable_occurrences(goal)).items():
            if slot not in self._seen and uses < self._uses[slot]:
                self._emit(UNIFY).operands = (self._operand(slot), _IGNORED)

    def _call(self, goal: Term) -> None:
        if type(goal) is Slot or type(goal) is Var:
            procedure, args = self._resolve(("call", 1), 0), (goal,)
        elif not is_callable(goal):
            raise type_error("callable", goal)
        elif key_of(goal)[0] == CATEGORY:
            category, *further = goal.args
            procedure = self._resolve(key_of(deref(category)), len(further))
            args = (*args_of(deref(category)), *further)
        else:
            procedure, args = self._resolve(key_of(goal), 0), args_of(goal)
        call = self._emit(procedure.op)
        call.procedure = procedure
        if procedure.op == UNIFY and not (type(args[0]) is Slot and args[0] in self._seen):
            args = args[::-1]  # The first is built, and the second matched against it.
        elif procedure.op == BUILT_IN and procedure.is_system and self._is_arithmetic(goal):
            call.op, call.slot = ARITHMETIC, ARITHMETIC_PREDICATES.index(goal.name)
        call.operands = tuple([self._operand(arg) for arg in args])

    def _is_arithmetic(self, goal: Term) -> bool:
        """Whether it evaluates expressions whose variables have all been set."""
        if (
            self._clause is None
            or len(args_of(goal)) != 2
            or goal.name not in ARITHMETIC_PREDICATES
        ):
            return False
        return self._seen.issuperset(variables_of(goal.args[1] if goal.name == "is" else goal))

    def _operand(self, term: Term, depth: int = 0) -> Operand:
        if type(term) is Slot:
            if term in self._seen:
                return Operand(SEEN, index=self._indexes[term])
            self._seen.add(term)
            if self._uses[term] == 1:
                return _IGNORED
            if term not in self._indexes:
                self._indexes[term] = self._new_slot()
            return Operand(NEW, index=self._indexes[term])
        if type(term) is not Pattern:
            return Operand(CONSTANT, term)
        if depth == _MAX_DEPTH:
            slots: list[Any] = [(slot.index, self._operand(slot)) for slot in variables_of(term)]
            return Operand(DEEP, term, parts=tuple(slots))
        parts = [self._operand(arg, depth + 1) for arg in term.args]
        return Operand(COMPOUND, term.name, parts=tuple(parts))


_CONNECTIVES = (",", ";", "|", "->", "*->")


def _branches(goal: Term) -> tuple[Term, Term, Term]:
    """The `If -> Then` that decides between them, if there is one, and the two ways to go on."""
    if goal.name == "\\+":
        return Struct("->", (goal.args[0], "fail")), "fail", "true"
    first, second = (goal, "fail") if goal.name in ("->", "*->") else map(deref, goal.args)
    if is_struct(first, "->", 2) or is_struct(first, "*->", 2):
        return first, first.args[1], second
    return None, first, second
