cimport cython

from sax.logic cimport primitives


@cython.final
cdef class Slot:
    cdef public Py_ssize_t index


cdef class Frozen(primitives.Struct):
    cdef readonly Py_hash_t hash
    cdef readonly Py_ssize_t length

    @cython.locals(rest=Frozen)
    cdef void _fill(self, name, tuple args) except *


@cython.final
cdef class Ground(Frozen):
    pass


@cython.final
cdef class Pattern(Frozen):
    pass


@cython.locals(pending=list, compared=set, pairs=Py_ssize_t, others=tuple, index=Py_ssize_t)
cdef bint _are_equal(Frozen left, Frozen right) except -1

cpdef bint is_first_visit(set seen, left, right) except -1

cpdef frozen_term(name, args)

cpdef bint is_open(frozen) noexcept

@cython.locals(variable=primitives.Var)
cpdef deref(term)

@cython.locals(compound=primitives.Struct)
cpdef bint is_struct(term, name, Py_ssize_t arity) except -1

cpdef tuple key_of(term)

cpdef tuple args_of(term)

@cython.locals(cell=primitives.Struct, items=list, next_landmark=Py_ssize_t)
cpdef tuple split_list(term)

@cython.locals(term=Frozen)
cpdef Frozen new_frozen(name, tuple args, bint has_slot)
