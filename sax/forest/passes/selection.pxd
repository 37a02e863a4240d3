cimport cython

from sax.forest.passes.counting cimport Counts
from sax.forest.passes.bottom_up cimport BottomUp
from sax.forest.passes.unfolding cimport Unfolding
from sax.forest.packed cimport Packed
from sax.logic.primitives cimport Struct

cdef int NOTHING

@cython.locals(ways=list, keys=list, key=tuple, way=tuple, by_first=dict)
cpdef list in_order(Packed packed, int vertex)

cdef int _first_key(Packed packed, int right) except? -1

cdef tuple _whole_key(Packed packed, int left, int right, arrival)

cdef _by_label(Packed packed, int vertex)


cdef class Numbering:
    cdef Packed _packed
    cdef int _root
    cdef Counts _counts
    cdef dict _choices

    cpdef count(self)

    cpdef size_beyond(self, index)

    @cython.locals(
        packed=Packed, derivation=list, stack=list, state=Py_ssize_t, vertex=int, ways=int,
        pairs="int*", left=Py_ssize_t, right=Py_ssize_t, options=list, firsts=list,
    )
    cpdef list select(self, index)

    @cython.locals(firsts=list)
    cdef tuple _choice(self, state)

    cdef int _vertex(self, Py_ssize_t state) except? -1

    cdef bint _is_forced(self, Py_ssize_t state, int ways) noexcept

    cdef list _options(self, state)

    cdef _size(self, Py_ssize_t state)


cdef class UnfoldedNumbering(Numbering):
    cdef Unfolding _unfolding
    cdef dict _known_options, _sizes
    cdef object _ceiling

    cpdef count(self)

    cpdef size_beyond(self, index)

    cdef int _vertex(self, Py_ssize_t state) except? -1

    cdef bint _is_forced(self, Py_ssize_t state, int ways) noexcept

    cdef list _options(self, state)

    cdef _size(self, Py_ssize_t state)
