cimport cython
from cpython.object cimport PyObject
from libc.stdint cimport uint32_t, uint64_t


@cython.final
cdef class Var:
    cdef public object ref, serial
    cdef public long long birth


@cython.no_gc
cdef class Struct:
    cdef public object name
    cdef public tuple args


cpdef Struct new_struct(name, tuple args)


cdef enum:
    NEAR_ENTRIES = 32


cdef struct Entry:
    PyObject* key
    PyObject* value


@cython.final
cdef class Bindings:
    # The entries in order, and a hash table of their places counted from 1, twice as long as there
    # is room for entries. Both start out in the object itself.
    cdef Entry* entries
    cdef uint32_t* places
    cdef Py_ssize_t size, room
    cdef Entry near_entries[NEAR_ENTRIES]
    cdef uint32_t near_places[2 * NEAR_ENTRIES]

    cpdef get(self, key)
    cdef int put(self, key, value) except -1


cpdef Bindings bindings_of(variables, values)

cpdef identity(term)

cpdef void untrack(acyclic) noexcept
