cimport cython

from sax.logic cimport primitives
from sax.logic.primitives cimport Struct
from sax.logic.terms cimport Slot, deref

cdef object CONS


@cython.final
cdef class Operand:
    cdef readonly int kind
    cdef readonly object term
    cdef readonly Py_ssize_t index
    cdef readonly tuple parts


@cython.final
cdef class Instruction:
    cdef public int op
    cdef public Py_ssize_t slot
    cdef readonly object clause
    cdef readonly bint is_users
    cdef public tuple operands
    cdef public Instruction next, otherwise
    cdef public Procedure procedure


@cython.final
cdef class Code:
    cdef readonly object clause
    cdef readonly Py_ssize_t number, words_at
    cdef public tuple head
    cdef public Py_ssize_t size
    cdef public Instruction body

    cpdef Instruction compile_if_fact(self)


@cython.final
cdef class Index:
    cdef list _every, _terms, _unkeyed
    cdef int _depth
    cdef dict _keyed, _atomic, _compound
    cdef Index _lists

    @cython.locals(compound=Struct, inner=Index, codes=list)
    cpdef list candidates(self, term)

    cdef list by_first_argument(self, Struct compound)


@cython.final
cdef class Procedure:
    cdef readonly tuple key, positions
    cdef readonly int op
    cdef readonly bint is_system
    cdef public bint is_supervised
    cdef public object function, load
    cdef public list codes
    cdef public Instruction apply
    cdef list _indexes

    @cython.locals(index=Index)
    cpdef Index index(self, Py_ssize_t position)
