# cython: boundscheck=False, wraparound=False
"""The machine: depth-first resolution with cut and exceptions, on stacks of its own.

A call puts its arguments in a new frame (`frames.py`), and tries the clauses that the index gives.
A *choice point* records where to go on after a failure. The *trail* lists the bindings to undo
then. A variable younger than the newest choice point is not listed, since it will be gone.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

from sax.errors import ConditionError, LimitError
from sax.limits import TermTooLarge, naming_limit
from sax.logic.freezing import CyclicTermError, freeze, instantiate, thaw
from sax.logic.primitives import Struct, Var, new_struct, untrack
from sax.logic.program import Clause
from sax.logic.terms import Term
from sax.logic.unify import Trail, undo, unify
from sax.solver import frames
from sax.solver.code import (
    ARITHMETIC,
    BUILT_IN,
    CALL,
    CATCH,
    COMPOUND,
    CONSTANT,
    CUT,
    CUT_TO,
    DEEP,
    END_CATCH,
    FAIL,
    LEAVE,
    MARK,
    META,
    NEW,
    OR,
    RETURN,
    SEEN,
    SOFT_CUT,
    SOLVED,
    UNIFY,
    VOID,
    Code,
    Instruction,
    Operand,
    Procedure,
)
from sax.solver.database import Database
from sax.solver.frames import Frame, OpenCall
from sax.solver.supervisor import Supervisor
from sax.solver.suspensions import Suspensions
from sax.solver.tabling import Tables
from sax.solver.throwing import (
    ForeignConditionError,
    ForeignError,
    Refused,
    Thrown,
    UncaughtError,
    blamed,
    describe,
)
from sax.tasks.trampoline import PAUSE, Task

# What a choice point goes on with: the other branch, the next clause, a built-in's next answer.
_BRANCH, _CLAUSES, _ANSWERS, _NOTHING = range(4)
_STEPS_PER_PAUSE = 512
_TIDIED = 16  # A cut looks through at most this many bindings, so that nested cuts stay linear.
_SMALL = 1 << 31  # Arithmetic on larger integers is left to the built-ins, which check its size.
_FAIL, _SOLVED = Instruction(FAIL), Instruction(SOLVED)
_END_CATCH, _LEAVE = Instruction(END_CATCH), Instruction(LEAVE)


class _Choice:
    """`time` is that of the machine's clock. These objects are used again once they are dropped."""

    __slots__ = ("frame", "index", "kind", "open_call", "options", "step", "time", "trail_length")
    kind: int
    time: int
    trail_length: int
    open_call: Any
    frame: Any
    step: Any
    options: Any  # clauses, of which `index` is the next; or a built-in's arguments and answers
    index: int


def _deref(term: Term) -> Term:
    """As in `logic.terms`, but here the compiler can inline it."""
    while type(term) is Var:
        variable = term
        if variable.ref is None:
            break
        term = variable.ref
    return term


class Machine:
    """Solves one goal. `steps` counts its calls, and may not pass `step_limit`."""

    def __init__(self, database: Database, supervisor: Supervisor, step_limit: int) -> None:
        self.database = database
        self.supervisor = supervisor
        self.step_limit = min(step_limit, 1 << 62)
        self.steps = 0
        self.trail: Trail = []
        untrack(self.trail)  # It is long, and the collector does not know its variables.
        self.tables: Tables | None = None  # of tabled predicates, once one is called
        self.caller: Clause | None = None  # the latest of the user's clauses to make a call
        self.open_call: Any = None  # the innermost
        self._choices: list[_Choice] = []
        self._height = 0  # how many of the choice points are in use
        self._clock = 1  # ticks at each choice point. A variable's `birth` is 0, or a time on it.
        self._newest = 1  # the time of the newest: a variable born before it must be trailed
        self._next_pause = _STEPS_PER_PAUSE
        self.suspensions: Suspensions | None = None  # once a goal has had to wait
        self._woken_to = 0  # The bindings on the trail up to here have woken their goals.
        self._step = _FAIL
        self._frame: Any = None
        self._answering: Instruction | None = None  # the built-in that is finding its next answer

    # What built-ins use.

    def unify(self, left: Term, right: Term) -> bool:
        left, right = _deref(left), _deref(right)
        if left is right:
            return True
        if type(right) is Var:
            self._bind(right, left)
        elif type(left) is Var:
            self._bind(left, right)
        elif isinstance(left, Struct):
            return unify(left, right, self.trail)
        else:
            return left == right  # type: ignore[no-any-return]
        return True

    def try_unify(self, left: Term, right: Term) -> bool:
        """The same, but it binds nothing if it fails."""
        mark = len(self.trail)
        if unify(left, right, self.trail):
            return True
        undo(self.trail, mark)
        return False

    def can_unify(self, left: Term, right: Term) -> bool:
        trail: Trail = []
        result = unify(left, right, trail)
        undo(trail)
        return result

    def accept(self, args: Sequence[Term], answer: tuple[Term, ...]) -> bool:
        """Unify a built-in's arguments with one of its answers. None leaves an argument alone."""
        for index, value in enumerate(answer):
            if value is not None and not self.unify(args[index], value):
                return False
        return True

    def suspend(self, variables: Iterable[Var], goal: Term) -> bool:
        """Run the goal as soon as one of the variables is bound."""
        if self.suspensions is None:
            self.suspensions, self._woken_to = Suspensions(), len(self.trail)
        return self.unify(self.suspensions.add(variables, goal), "yes")

    def goals_waiting_on(self, term: Term) -> list[Term]:
        return [] if self.suspensions is None else self.suspensions.goals_on(term)

    def choice_points(self) -> int:
        return self._height

    def sibling(self) -> Machine:
        """A machine for a goal that this one waits for."""
        other = Machine(self.database, self.supervisor, self.step_limit)
        other.steps, other.tables, other.caller = self.steps, self.tables, self.caller
        return other

    def solve(
        self, procedure: Procedure, args: Sequence[Term], found: Callable[[], None]
    ) -> Task[None]:
        """Call `found` at each solution, while its bindings stand. Afterwards they are undone."""
        self._apply(procedure, tuple(args), frames.new(0, None, None, 0), _SOLVED)
        try:
            while True:
                try:
                    event = self._run()
                    if event is None:
                        return
                    if event is _SOLVED:
                        pause_in = self._next_pause - self.steps
                        found()  # It may start the count of steps again.
                        self._next_pause = self.steps + pause_in
                    else:
                        yield event
                except Thrown as thrown:
                    self._catch(thrown)
                except UncaughtError as inner:  # from a machine that this one waited for
                    self._catch(Thrown(thaw(inner.ball), inner))
                except Refused as refused:
                    raise self._error(refused.kind, str(refused)) from None
                except ForeignError as foreign:
                    raise self._error(ForeignConditionError, str(foreign)) from foreign.__cause__
                except (CyclicTermError, TermTooLarge) as bad:
                    if bad.file is not None:
                        raise
                    raise blamed(type(bad), str(bad), self._blamed_clause()) from None
        finally:
            self._cut(0)
            self._frame = None
            undo(self.trail, 0)

    # The main loop. `_step` is the next instruction, and `_frame` that of its clause.

    def _run(self) -> object:
        """Returns `_SOLVED`, None if there are no more solutions, or something to wait for."""
        while True:
            if self.suspensions is not None:
                self._wake()
            step, frame = self._step, self._frame
            op = step.op
            if op == CALL:
                if self.steps >= self._next_pause:
                    return self._pause()
                self._count_step(step)
                self._call(step, frame)
            elif op == RETURN:
                self._step, self._frame = frame.resume, frame.parent
            elif op == UNIFY:
                term = self._build(step.operands[0], frame)
                self._step = step.next if self._match(step.operands[1], term, frame) else _FAIL
            elif op == CUT:
                self._cut(frame.barrier)
                self._step = step.next
            elif op == FAIL:
                if not self._height:
                    return None
                event = self._backtrack()
                if event is not None:
                    return event
            elif op == BUILT_IN:
                self._call_built_in(step, frame)
            elif op == ARITHMETIC:
                self._calculate(step, frame)
            elif op == SOLVED:
                self._step = _FAIL
                return _SOLVED
            else:
                self._control(step, frame)

    def _wake(self) -> None:
        """Put the goals that waited for the latest bindings before the next instruction."""
        if len(self.trail) > self._woken_to and self._step.op != FAIL and self.suspensions:
            goal = self.suspensions.woken_by(self.trail[self._woken_to :])
            if goal is not None:
                self._start(goal, self._frame, self._step)
        self._woken_to = len(self.trail)

    def _pause(self) -> object:
        self._next_pause = self.steps + _STEPS_PER_PAUSE
        return PAUSE

    def _count_step(self, step: Instruction) -> None:
        self.steps += 1
        if step.is_users:
            self.caller = step.clause
        if self.steps > self.step_limit:
            self.supervisor.out_of_steps()
            cause = naming_limit("steps", "there is still no answer, so this seems to loop")
            raise self._error(LimitError, cause)

    def _control(self, step: Instruction, frame: Frame) -> None:
        op = step.op
        if op == MARK:
            frames.put(frame, step.slot, self._height)
        elif op == OR:
            self._push(_BRANCH, frame).step = step.otherwise
        elif op == CUT_TO:
            self._cut(frames.get(frame, step.slot))
        elif op == SOFT_CUT:
            self._drop(frames.get(frame, step.slot))
        elif op in (END_CATCH, LEAVE):
            if op == END_CATCH:
                self._drop(frame.barrier)
            else:
                call = self.open_call
                call.successes += 1
                self.open_call = call.above
            self._step, self._frame = frame.resume, frame.parent
            return
        else:
            self._call_goal(step, frame)
            return
        self._step = step.next

    # Calls.

    def _call(self, step: Instruction, frame: Frame) -> None:
        procedure, operands = step.procedure, step.operands
        if step.next.op == RETURN and not (step.is_users and procedure.is_system):
            # The last call needs its caller's frame no more, unless an error must find its line.
            callee = frames.new(len(operands), frame.parent, frame.resume, self._height)
        else:
            callee = frames.new(len(operands), frame, step.next, self._height)
        for index in range(len(operands)):
            frames.put(callee, index, self._build(operands[index], frame))
        if procedure.is_supervised and self._supervise(step, frame, callee):
            return
        codes = procedure.codes
        if codes is None:
            codes = procedure.prepare()
        for position in procedure.positions:
            term = frames.get(callee, position)
            if type(term) is not Var:
                candidates = procedure.index(position).candidates(term)
                if len(candidates) < len(codes):
                    codes = candidates
                    if len(codes) <= 1:
                        break
        if len(codes) > 1:
            choice = self._push(_CLAUSES, callee)
            choice.options, choice.index = codes, 1
        if codes:
            self._try_clause(codes[0], callee)
        else:
            self._step = _FAIL

    def _try_clause(self, code: Code, frame: Frame) -> None:
        body = code.body
        if body is None:
            body = code.compile_if_fact() or self.database.compile(code)
        frames.reserve(frame, code.size)
        for operand in code.head:
            if not self._match(operand.term, frames.get(frame, operand.index), frame):
                self._step = _FAIL
                return
        self._step, self._frame = body, frame

    def _supervise(self, step: Instruction, frame: Frame, callee: Frame) -> bool:
        """Returns whether the supervisor answers this call itself."""
        key, call = step.procedure.key, OpenCall.__new__(OpenCall)
        call.key, call.words, call.above = key, frames.get(callee, key[1]), self.open_call
        call.caller, call.successes, call.note = self.caller, 0, None
        is_nested = call.above is not None and call.above.words is call.words
        if is_nested or key in self.supervisor.tables:
            args = tuple([frames.get(callee, index) for index in range(len(step.operands))])
            if key in self.supervisor.tables:
                self._take_answers(step, frame, args, self.supervisor.tables[key](self, key, args))
                return True
            self.supervisor.saw_nested_call(self, call, args[: key[1]])
        self.open_call = call
        callee.parent, callee.resume = frames.new(0, callee.parent, callee.resume, 0), _LEAVE
        return False

    def _call_built_in(self, step: Instruction, frame: Frame) -> None:
        function, operands = step.procedure.function, step.operands
        if len(operands) == 2:
            first, second = self._build(operands[0], frame), self._build(operands[1], frame)
            result = function(self, first, second)
        else:
            args = self._build_all(operands, frame)
            result = function(self, *args)
        if result is True:
            self._step = step.next
        elif result is False:
            self._step = _FAIL
        elif isinstance(result, Struct):
            self._count_step(step)
            self._start(result, frame, step.next)
        else:
            self._take_answers(step, frame, (first, second) if len(operands) == 2 else args, result)

    def _take_answers(
        self, step: Instruction, frame: Frame, args: tuple[Term, ...], answers: Iterator[Any]
    ) -> None:
        choice = self._push(_ANSWERS, frame)
        choice.step, choice.options = step, (args, answers)
        self._step = _FAIL  # Backtracking takes the first answer, as it does the others.

    def _call_goal(self, step: Instruction, frame: Frame) -> None:
        """For a built-in that runs a goal, or a procedure that does not exist."""
        self._count_step(step)
        args = self._build_all(step.operands, frame)
        if step.op == META:
            self._start(step.procedure.function(self, *args), frame, step.next)
        elif step.op == CATCH:
            catcher = frames.new(2, frame, step.next, self._height)
            frames.put(catcher, 0, args[1])
            frames.put(catcher, 1, args[2])
            self._push(_NOTHING, catcher)
            self._start(Struct("call", (args[0],)), catcher, _END_CATCH)
        else:
            # It may exist in SWI-Prolog, so a `catch/3` must not turn this into another answer.
            raise self._error(ConditionError, self.database.unknown(step.procedure.key))

    def _start(self, goal: Term, parent: Frame, resume: Instruction) -> None:
        """Run a goal that is a term. A cut inside it cuts nothing outside."""
        procedure, args = self.database.resolve_goal(goal)
        if procedure is None:
            self._step, size = self.database.compile_goal(goal)
            self._frame = frames.new(size, parent, resume, self._height)
        else:
            self._apply(procedure, args, parent, resume)

    def _apply(
        self, procedure: Procedure, args: tuple[Term, ...], parent: Frame, resume: Instruction
    ) -> None:
        frame = frames.new(len(args), parent, resume, self._height)
        for index in range(len(args)):
            frames.put(frame, index, args[index])
        self._step = procedure.apply or self.database.compile_apply(procedure, len(args))
        self._frame = frame

    def _calculate(self, step: Instruction, frame: Frame) -> None:
        """`slot` is the predicate's place in `ARITHMETIC_PREDICATES`."""
        which = step.slot
        right = self._integer(step.operands[1], frame)
        left = self._integer(step.operands[0], frame) if which else 0
        if left == _SMALL or right == _SMALL:
            self._call_built_in(step, frame)
            return
        if which == 0:
            holds = self._match(step.operands[0], right, frame)
        elif which < 3:
            holds = left < right if which == 1 else left > right
        elif which < 5:
            holds = left <= right if which == 3 else left >= right
        else:
            holds = left == right if which == 5 else left != right
        self._step = step.next if holds else _FAIL

    def _integer(self, operand: Operand, frame: Frame) -> int:
        """The value of a sum, difference or product of small integers. Otherwise `_SMALL`."""
        if operand.kind == COMPOUND and len(operand.parts) == 2:
            left = self._integer(operand.parts[0], frame)
            right = self._integer(operand.parts[1], frame)
            name = operand.term
            if left == _SMALL or right == _SMALL:
                return _SMALL
            if name == "+":
                value = left + right
            elif name == "-":
                value = left - right
            elif name == "*":
                value = left * right
            else:
                return _SMALL
        elif operand.kind in (SEEN, CONSTANT):
            term = self._build(operand, frame)
            if type(term) is not int:
                return _SMALL
            try:
                value = term
            except OverflowError:  # Compiled, `value` has 64 bits.
                return _SMALL
        else:
            return _SMALL
        return value if -_SMALL < value < _SMALL else _SMALL

    # Terms.

    def _build(self, operand: Operand, frame: Frame) -> Term:
        """The dereferenced term that the operand stands for."""
        kind = operand.kind
        if kind == SEEN:
            term = frames.get(frame, operand.index)
            return _deref(term) if type(term) is Var else term
        if kind == CONSTANT:
            return _deref(operand.term)
        if kind == COMPOUND:
            return new_struct(operand.term, self._build_all(operand.parts, frame))
        if kind == DEEP:
            values = {index: self._build(part, frame) for index, part in operand.parts}
            return instantiate(operand.term, values)
        variable = Var.__new__(Var)
        variable.ref, variable.birth = None, self._clock
        if kind == NEW:
            frames.put(frame, operand.index, variable)
        return variable

    def _build_all(self, operands: tuple[Operand, ...], frame: Frame) -> tuple[Term, ...]:
        if len(operands) == 2:
            return self._build(operands[0], frame), self._build(operands[1], frame)
        if len(operands) == 1:
            return (self._build(operands[0], frame),)
        if len(operands) == 3:
            first, second = self._build(operands[0], frame), self._build(operands[1], frame)
            return first, second, self._build(operands[2], frame)
        return tuple([self._build(operand, frame) for operand in operands])

    def _match(self, operand: Operand, term: Term, frame: Frame) -> bool:
        """Unify the term with the operand, building only the parts that it lacks."""
        kind = operand.kind
        if kind == NEW:
            frames.put(frame, operand.index, term)
            return True
        if kind == VOID:
            return True
        if kind == COMPOUND:
            if type(term) is Var:
                term = _deref(term)
            if isinstance(term, Struct):
                compound, parts = term, operand.parts
                if len(compound.args) != len(parts):
                    return False
                if compound.name is not operand.term and compound.name != operand.term:
                    return False
                for index in range(len(parts)):
                    if not self._match(parts[index], compound.args[index], frame):
                        return False
                return True
            if type(term) is not Var:
                return False
            self._bind(term, self._build(operand, frame))
            return True
        if kind == CONSTANT and term is operand.term:
            return True
        return self.unify(term, self._build(operand, frame))

    def _bind(self, variable: Var, term: Term) -> None:
        variable.ref = term
        if variable.birth < self._newest:
            self.trail.append(variable)

    # Choice points.

    def _push(self, kind: int, frame: Frame) -> _Choice:
        if self._height == len(self._choices):
            self._choices.append(_Choice.__new__(_Choice))
        choice = self._choices[self._height]
        self._height += 1
        self._clock += 1
        self._newest = choice.time = self._clock
        choice.kind, choice.frame, choice.trail_length = kind, frame, len(self.trail)
        choice.open_call = self.open_call
        return choice

    def _pop(self) -> None:
        self._height -= 1
        choice = self._choices[self._height]
        choice.frame = choice.options = None
        if self._height:
            choice = self._choices[self._height - 1]
            self._newest = choice.time
        else:
            self._newest = 1

    def _cut(self, height: int) -> None:
        if self._height <= height:
            return
        choice, trail = self._choices[height], self.trail
        while self._height > height:
            self._pop()
        # Forget the bindings that only the dropped choice points would have undone.
        kept = choice.trail_length
        if 0 < len(trail) - kept <= _TIDIED:
            for index in range(kept, len(trail)):
                variable = trail[index]
                if variable.birth < self._newest:
                    trail[kept] = variable
                    kept += 1
            while len(trail) > kept:
                trail.pop()

    def _drop(self, height: int) -> None:
        """Drop this one choice point, and keep any newer ones."""
        if height == self._height - 1:
            self._cut(height)
        elif height < self._height:
            choice = self._choices[height]
            choice.kind = _NOTHING

    def _backtrack(self) -> object:
        """Go on from the newest choice point. Returns None, or something to wait for first."""
        choice = self._choices[self._height - 1]
        undo(self.trail, choice.trail_length)
        self.open_call, self._woken_to = choice.open_call, choice.trail_length
        frame = choice.frame
        if choice.kind == _CLAUSES:
            codes = choice.options
            code = codes[choice.index]
            choice.index += 1
            if choice.index == len(codes):
                self._pop()
            self._try_clause(code, frame)
        elif choice.kind == _ANSWERS:
            return self._next_answer(choice)
        else:
            if choice.kind == _BRANCH:
                self._step, self._frame = choice.step, frame
            self._pop()
        return None

    def _next_answer(self, choice: _Choice) -> object:
        if self.steps >= self._next_pause:
            return self._pause()
        step = self._answering = choice.step
        self._frame = choice.frame
        self._count_step(step)
        args, answers = choice.options
        answer = next(answers, None)
        if answer is None:
            self._pop()
        elif type(answer) is not tuple:
            return answer  # a task that must run before there is an answer
        elif self.accept(args, answer):
            self._step = step.next
        self._answering = None
        return None

    # Errors.

    def _catch(self, thrown: Thrown) -> None:
        """Go on with the recovery of the innermost `catch/3` that takes the ball."""
        uncaught = thrown.error or self._error(UncaughtError, describe(thrown.ball))
        ball = uncaught.ball = freeze(thrown.ball)
        self._answering, frame = None, self._frame
        while frame is not None:
            is_catching, frame = frame.resume is _END_CATCH, frame.parent
            if is_catching:
                choice = self._choices[frame.barrier]
                undo(self.trail, choice.trail_length)
                self.open_call, self._woken_to = choice.open_call, choice.trail_length
                self._cut(frame.barrier)
                if self.try_unify(frames.get(frame, 0), thaw(ball)):
                    self._start(Struct("call", (frames.get(frame, 1),)), frame.parent, frame.resume)
                    return
        raise uncaught from None

    def _error(self, kind: Any, cause: str) -> Any:
        """An error that shows the goal in hand, and names the user's rule."""
        step = self._answering or self._step
        goal = None
        if step.operands and step.op != UNIFY and "$" not in step.procedure.key[0]:
            name, arity = step.procedure.key
            goal = self.database.show_goal(
                name, self._build_all(step.operands, self._frame)[:arity]
            )
        return blamed(kind, cause if goal is None else f"{goal}: {cause}", self._blamed_clause())

    def _blamed_clause(self) -> Clause | None:
        step, frame = self._answering or self._step, self._frame
        while not step.is_users:
            if frame is None or frame.resume is None:
                return self.caller
            step, frame = frame.resume, frame.parent
        return step.clause
