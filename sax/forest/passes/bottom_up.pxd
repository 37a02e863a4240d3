cimport cython

from sax.forest.arrays cimport Ints
from sax.forest.packed cimport Packed

cdef int NOTHING, _FINISHED, _WAYS_PER_CHECK


@cython.final
cdef class BottomUp:
    cdef readonly Packed packed
    cdef readonly int size
    cdef Py_ssize_t _work
    cdef Ints order, cycle_of
    cdef readonly list cycles

    @cython.locals(low=Ints, path=Ints, stack=Ints, vertex=int)
    cdef _search_all(self, int first, int last)

    @cython.locals(
        packed=Packed, low="int*", path="int*", stack="int*", pairs="int*", length=int, place=int,
        depth=int, index=int, vertex=int, end=int, lowest=int, child=int,
    )
    cdef _search(self, int start, int floor, Ints lows, Ints paths, Ints stacks)

    @cython.locals(is_cycle=bint, place=int, vertex=int)
    cdef _finish(self, Ints path, int first, int last, Ints low)

    @cython.locals(pairs="int*", ways=int, way=int)
    cdef bint _is_own_child(self, int vertex) except -1
