"""The solver: depth-first resolution with cut and exceptions, on stacks of its own."""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeAlias

from sax.errors import ConditionError, Error, GrammarError, LimitError
from sax.limits import TermTooLarge, naming_limit
from sax.logic.freezing import CyclicTermError, copy_term, instantiate
from sax.logic.order import compare
from sax.logic.program import Clause, owner_of
from sax.logic.syntax.writer import indicator, write_term
from sax.logic.terms import Key, Pattern, Slot, Struct, Term, Var, live_term
from sax.logic.unify import Trail, undo, unify, unify_head
from sax.solver.builtins.registry import CALLS, CATCHES, CHOOSES, DECIDES
from sax.solver.database import CLAUSES, Code, Database, Procedure
from sax.solver.instructions import (
    CALL,
    CUT,
    CUT_TO,
    END_CATCH,
    MARK,
    OR,
    SOFT_CUT,
    Instruction,
    compile_body,
)
from sax.solver.tabling import Tables
from sax.solver.throwing import ForeignConditionError, ForeignError, Refused, Thrown, describe
from sax.tasks.trampoline import PAUSE, Task

# What is left to do after a body: an instruction, its slots, its cut barrier, and the next frame.
Frame: TypeAlias = tuple[Instruction, list[Any], int, Any] | None
# A choice is (kind, length of the trail, frame, ...), with more according to the kind.
_BRANCH, _MORE_CLAUSES, _MORE_ANSWERS, _DROPPED = range(4)
_CALLS_PER_PAUSE = 64
_FAIL = Instruction(-1)
_END_CATCH = Instruction(END_CATCH)


class Machine:
    """Solves one goal. Subclasses decide what happens when rules recur without reading a word."""

    def __init__(self, database: Database, step_limit: int) -> None:
        self.database = database
        self.trail: Trail = []
        self.step_limit = step_limit
        self.steps = 0
        self.tables: Tables = Tables()
        self.redirected: dict[Key, Callable[..., Iterator[Any]]] = {}  # categories solved elsewhere
        self._choices: list[tuple[Any, ...]] = []
        self._first_dif = Var()
        self.caller: Clause | None = None  # the latest of the user's clauses to make a call

    def unify(self, left: Term, right: Term) -> bool:
        return unify(left, right, self.trail)

    def enter(self, category: Term, words: Term, above: Term, rule: Term) -> Term:
        """Note that a rule starts at these words, and return the new list of open calls."""
        return above

    def saw_word(self, words: Term, wanted: Term) -> None:
        """Note that a rule looks for a word here. Only called if the database watches words."""

    def saw_plain_predicate(self, key: Key) -> None:
        """Note that a predicate that is not a grammar rule is used as a category."""

    def sibling(self) -> Machine:
        """A machine for a goal that this one waits for."""
        other = copy.copy(self)
        other.forget_search()
        return other

    def forget_search(self) -> None:
        self.trail, self._choices, self._first_dif = [], [], Var()

    def keep_apart(self, left: Term, right: Term) -> None:
        """Fail from now on if the terms become identical. Backtracking undoes the chain."""
        end = self._first_dif
        while end.ref is not None:
            end = end.ref.args[2]
        self.unify(end, Struct("dif", (left, right, Var())))

    def open_difs(self) -> Iterator[tuple[Term, Term]]:
        link = self._first_dif.ref
        while link is not None:
            left, right, rest = link.args
            if self.can_unify(left, right):
                yield left, right
            link = rest.ref

    def can_unify(self, left: Term, right: Term) -> bool:
        trail: Trail = []
        result = unify(left, right, trail)
        undo(trail)
        return result

    def solve(
        self, procedure: Procedure, args: Sequence[Term], found: Callable[[], None]
    ) -> Task[None]:
        """Call `found` at each solution, while its bindings stand."""
        trail, choices, difs = self.trail, self._choices, self._first_dif
        step: Any = Instruction(CALL, target=procedure)
        step.args = tuple(args)
        slots: list[Any] = []
        barrier, frame, calls = 0, None, 0
        while True:
            try:
                if step is None:
                    if difs.ref is not None and self._dif_broken():
                        step = _FAIL
                    elif frame is None:
                        found()
                        step = _FAIL
                    else:
                        step, slots, barrier, frame = frame
                elif step is _FAIL:
                    if not choices:
                        return
                    choice = choices.pop()
                    undo(trail, choice[1])
                    if choice[0] == _MORE_CLAUSES:
                        step, slots, barrier, frame = self._try_clauses(*choice[2:])
                    elif choice[0] == _BRANCH:
                        step, slots, barrier, frame = choice[2]
                    elif choice[0] == _MORE_ANSWERS:
                        frame, step, args = choice[2:5]
                        calls += 1
                        self.steps += 1
                        if self.steps > self.step_limit:
                            raise self.out_of_steps(step, args, frame)
                        if not calls % _CALLS_PER_PAUSE:
                            yield PAUSE
                        step = None if (yield from self._next_answer(choice)) else _FAIL
                elif difs.ref is not None and self._dif_broken():
                    step = _FAIL
                elif step.op == CALL:
                    args = [
                        slots[arg.index]
                        if type(arg) is Slot
                        else (instantiate(arg, slots) if type(arg) is Pattern else arg)
                        for arg in step.args
                    ]
                    target = step.target
                    if target.kind == DECIDES:
                        step = step.next if target.function(self, *args) else _FAIL
                        continue
                    if step.next is not None:
                        frame = (step.next, slots, barrier, frame)
                    step, slots, barrier, frame = self._call(step, target, args, frame)
                    calls += 1
                    if not calls % _CALLS_PER_PAUSE:
                        yield PAUSE
                else:
                    step = self._control(step, slots, barrier, frame)
            except Thrown as thrown:
                step, slots, barrier, frame = self._catch(thrown, step, args, frame)
            except Refused as refused:
                raise self._error(GrammarError, str(refused), step, args, frame) from None
            except ForeignError as foreign:
                error = self._error(ForeignConditionError, str(foreign), step, args, frame)
                raise error from foreign.__cause__
            except (CyclicTermError, TermTooLarge) as bad:
                if bad.file is not None:
                    raise
                raise self._error(type(bad), str(bad), step, (), frame) from None

    def _control(self, step: Instruction, slots: list[Any], barrier: int, frame: Frame) -> Any:
        op, choices = step.op, self._choices
        if op == CUT:
            del choices[barrier:]
        elif op == CUT_TO:
            del choices[slots[step.slot] :]
        elif op == MARK:
            slots[step.slot] = len(choices)
        elif op == OR:
            choices.append((_BRANCH, len(self.trail), (step.target, slots, barrier, frame)))
        elif op == SOFT_CUT:
            choices[slots[step.slot]] = (_DROPPED, choices[slots[step.slot]][1])
        return step.next

    def _call(self, step: Instruction, target: Procedure, args: Any, frame: Frame) -> Any:
        self.steps += 1
        if step.clause is not None and step.clause.location is not None:
            self.caller = step.clause
        if self.steps > self.step_limit:
            raise self.out_of_steps(step, args, frame)
        kind, function = target.kind, target.function
        if target.is_category and target.key in self.redirected and not target.is_system:
            kind, function = CHOOSES, self.redirected[target.key]
        if kind == CLAUSES:
            return self._try_clauses(frame, target.candidates(args), 0, args)
        if kind == CHOOSES:
            answers = iter(function(self, *args))
            self._choices.append((_MORE_ANSWERS, len(self.trail), frame, step, args, answers))
            return _FAIL, [], 0, frame
        if kind == CALLS:
            return self._start(function(self, *args), frame)
        if kind == CATCHES:
            state = [args[1], args[2], len(self._choices), len(self.trail)]
            return self._start(Struct("call", (args[0],)), (_END_CATCH, state, 0, frame))
        # It may exist in SWI-Prolog, so a `catch/3` must not turn this into another answer.
        cause = f"unknown procedure {indicator(target.key)}"
        raise self._error(ConditionError, cause, step, args, frame)

    def _start(self, goal: Term, frame: Frame) -> Any:
        body, size = compile_body(goal, 0, None, self.database.resolve)
        return body, [None] * size, len(self._choices), frame

    def _try_clauses(self, frame: Frame, codes: list[Code], index: int, args: Any) -> Any:
        trail, choices = self.trail, self._choices
        mark, barrier = len(trail), len(choices)
        while index < len(codes):
            code = codes[index]
            index += 1
            body = code.body
            if body is None and code.clause.body != "true":
                body = self.database.compile(code)
            slots = [None] * code.size
            if unify_head(code.args, args, slots, trail):
                if index < len(codes):
                    choices.append((_MORE_CLAUSES, mark, frame, codes, index, args))
                if body is None:
                    return None, slots, barrier, frame
                return body, [Var() if v is None else v for v in slots], barrier, frame
            undo(trail, mark)
        return _FAIL, [], 0, frame

    def _next_answer(self, choice: tuple[Any, ...]) -> Task[bool]:
        """Unify the arguments with a built-in's next answer. It may first ask for a task run."""
        _, mark, _, _, args, answers = choice
        for answer in answers:
            if type(answer) is not tuple:
                yield answer
            elif all(b is None or self.unify(a, b) for a, b in zip(args, answer)):
                self._choices.append(choice)
                return True
            else:
                undo(self.trail, mark)
        return False

    def _dif_broken(self) -> bool:
        link = self._first_dif.ref
        while link is not None:
            left, right, rest = link.args
            if compare(left, right) == 0:
                return True
            link = rest.ref
        return False

    def _catch(self, thrown: Thrown, step: Any, args: Sequence[Term], frame: Frame) -> Any:
        uncaught = self._error(ConditionError, describe(thrown.ball), step, args, frame)
        ball = copy_term(thrown.ball)
        while frame is not None:
            ahead, state, _, frame = frame
            if ahead is _END_CATCH:
                catcher, recovery, height, mark = state
                del self._choices[height:]
                undo(self.trail, mark)
                if self.unify(catcher, ball):
                    return self._start(Struct("call", (recovery,)), frame)
                undo(self.trail, mark)
        raise uncaught from None

    def out_of_steps(self, step: Instruction, args: Sequence[Term], frame: Frame) -> Exception:
        cause = naming_limit("steps", "there is still no answer, so this seems to loop")
        return self._error(LimitError, cause, step, args, frame)

    def _error(
        self, kind: type[Error], cause: str, step: Any, args: Sequence[Term], frame: Frame
    ) -> Error:
        if step is not None and step.op == CALL and args and "$" not in step.target.key[0]:
            shown = args[: step.target.key[1]]
            goal = live_term(step.target.key[0], shown)
            cause = f"{write_term(goal, self.database.program.operators, limit=120)}: {cause}"
        clause = step and step.clause
        while frame is not None and (clause is None or clause.location is None):
            clause, frame = frame[0].clause, frame[3]
        if clause is None or clause.location is None:
            clause = self.caller
        if clause is None:
            return kind(cause)
        return kind(f"in {owner_of(clause)}: {cause}", clause.location)
