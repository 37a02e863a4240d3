cimport cython
from cpython.object cimport PyObject
from libc.stdint cimport uint8_t, uint64_t


@cython.final
cdef class Var:
    cdef public object ref, serial


cdef enum:
    INLINE_ENTRIES = 64


@cython.final
cdef class Bindings:
    # The first entries, in order, and a hash table of their places counted from 1.
    cdef PyObject* keys[INLINE_ENTRIES]
    cdef PyObject* values[INLINE_ENTRIES]
    cdef uint8_t places[256]
    cdef int size
    cdef dict others  # (key, value) by the key's id

    cpdef get(self, key)
    cdef int put(self, key, value) except -1


cpdef Bindings bindings_of(variables, values)

cpdef identity(term)

cpdef void untrack(acyclic) noexcept
