cimport cython

from sax.logic.primitives cimport Struct, Var, new_struct
from sax.logic.unify cimport undo, unify
from sax.solver cimport frames
from sax.solver.code cimport Code, Instruction, Operand, Procedure
from sax.solver.frames cimport Frame, OpenCall

cdef int CONSTANT, SEEN, NEW, VOID, COMPOUND, DEEP
cdef int CALL, RETURN, UNIFY, BUILT_IN, ARITHMETIC, CUT, MARK, OR, CUT_TO, SOFT_CUT, FAIL, META
cdef int CATCH, END_CATCH, LEAVE, SOLVED
cdef int _BRANCH, _CLAUSES, _ANSWERS, _NOTHING, _STEPS_PER_PAUSE, _TIDIED
cdef long long _SMALL
cdef Instruction _FAIL, _SOLVED, _END_CATCH, _LEAVE


@cython.final
cdef class _Choice:
    cdef int kind
    cdef long long time
    cdef Py_ssize_t trail_length, index
    cdef OpenCall open_call
    cdef object options
    cdef Frame frame
    cdef Instruction step


@cython.locals(variable=Var)
cdef _deref(term)


@cython.final
cdef class Machine:
    cdef public object database, supervisor, tables, caller
    cdef OpenCall open_call
    cdef public long long step_limit, steps
    cdef readonly list trail
    cdef list _choices
    cdef Py_ssize_t _height
    cdef long long _clock, _newest, _next_pause
    cdef readonly object suspensions
    cdef Py_ssize_t _woken_to
    cdef Instruction _step, _answering
    cdef Frame _frame

    cpdef bint unify(self, left, right) except -1
    cpdef bint try_unify(self, left, right) except -1
    cpdef bint accept(self, args, tuple answer) except -1

    @cython.locals(step=Instruction, frame=Frame, op=int)
    cdef _run(self)
    cdef int _wake(self) except -1
    cdef _pause(self)
    cdef inline int _count_step(self, Instruction step) except -1
    @cython.locals(op=int, call=OpenCall)
    cdef void _control(self, Instruction step, Frame frame) except *

    @cython.locals(
        procedure=Procedure, operands=tuple, callee=Frame, index=Py_ssize_t, codes=list,
        candidates=list, position=Py_ssize_t, choice=_Choice,
    )
    cdef void _call(self, Instruction step, Frame frame) except *
    @cython.locals(body=Instruction, operand=Operand)
    cdef void _try_clause(self, Code code, Frame frame) except *
    @cython.locals(index=Py_ssize_t, call=OpenCall, key=tuple)
    cdef bint _supervise(self, Instruction step, Frame frame, Frame callee) except -1
    @cython.locals(operands=tuple, args=tuple)
    cdef int _call_built_in(self, Instruction step, Frame frame) except -1
    @cython.locals(choice=_Choice)
    cdef void _take_answers(self, Instruction step, Frame frame, tuple args, answers) except *
    @cython.locals(args=tuple, catcher=Frame)
    cdef void _call_goal(self, Instruction step, Frame frame) except *
    cdef int _start(self, goal, Frame parent, Instruction resume) except -1
    @cython.locals(frame=Frame, index=Py_ssize_t)
    cdef int _apply(self, Procedure procedure, tuple args, Frame parent, Instruction resume) except -1
    @cython.locals(which=Py_ssize_t, left=cython.longlong, right=cython.longlong, holds=bint)
    cdef void _calculate(self, Instruction step, Frame frame) except *
    @cython.locals(left=cython.longlong, right=cython.longlong, value=cython.longlong, name=str)
    cdef long long _integer(self, Operand operand, Frame frame) except *

    @cython.locals(kind=int, variable=Var)
    cdef _build(self, Operand operand, Frame frame)
    cdef tuple _build_all(self, tuple operands, Frame frame)
    @cython.locals(kind=int, compound=Struct, parts=tuple, index=Py_ssize_t)
    cdef bint _match(self, Operand operand, term, Frame frame) except -1
    cdef inline int _bind(self, Var variable, term) except -1

    @cython.locals(choice=_Choice)
    cdef _Choice _push(self, int kind, Frame frame)
    @cython.locals(choice=_Choice)
    cdef int _pop(self) except -1
    @cython.locals(choice=_Choice, trail=list, kept=Py_ssize_t, index=Py_ssize_t, variable=Var)
    cdef void _cut(self, Py_ssize_t height) except *
    @cython.locals(choice=_Choice)
    cdef int _drop(self, Py_ssize_t height) except -1
    @cython.locals(choice=_Choice, frame=Frame, codes=list, code=Code)
    cdef _backtrack(self)
    @cython.locals(step=Instruction)
    cdef _next_answer(self, _Choice choice)

    @cython.locals(frame=Frame, choice=_Choice)
    cdef _catch(self, thrown)
    @cython.locals(step=Instruction)
    cdef _error(self, kind, cause)
    @cython.locals(step=Instruction, frame=Frame)
    cdef _blamed_clause(self)
