cimport cython

from sax.forest.passes.bottom_up cimport BottomUp
from sax.forest.packed cimport Packed


@cython.final
cdef class Unfolding:
    cdef Packed _packed
    cdef BottomUp _bottom_up
    cdef Py_ssize_t _first_state
    cdef object _new_numbers
    cdef dict _states, _numbers, _alive

    cpdef int vertex(self, Py_ssize_t state) except? -1

    @cython.locals(vertex=int, cycle=int, options=list)
    cpdef list options(self, Py_ssize_t state, list derivations)

    cdef int _cycle(self, int part) noexcept

    @cython.locals(pairs="int*", way=int)
    cdef list _needs(self, int vertex, int cycle)
