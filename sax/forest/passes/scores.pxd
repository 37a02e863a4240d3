cimport cython
from libc cimport math

from sax.forest.arrays cimport Floats
from sax.forest.passes.bottom_up cimport BottomUp
from sax.forest.packed cimport Packed
from sax.logic.terms cimport deref, is_struct

cdef double _INFINITY
cdef int _WAYS_PER_CHECK

@cython.locals(listed=list, top=double, score=double)
cpdef double log_sum(scores) except? -1


@cython.final
cdef class Scores:
    cdef Packed _packed
    cdef BottomUp _bottom_up
    cdef list _rules
    cdef bint _is_total
    cdef Floats _scores

    cpdef double of(self, int part) except? -1

    @cython.locals(
        packed=Packed, bottom_up=BottomUp, scores="double*", index=int, work=Py_ssize_t,
        vertex=int, cycle=int, ways=int,
    )
    cdef _fill(self, bint weighs_leaves)

    @cython.locals(
        scores="double*", rules=list, pairs="int*", end=int, at=int, right=int, best=double,
        own=double, score=double,
    )
    cdef double _combined(self, int vertex) except? -1

    @cython.locals(scores="double*", vertex=int)
    cdef _solve(self, list members)

    @cython.locals(cycle_of="int*", pairs="int*", at=int, left=int, right=int)
    cdef list _inside(self, int vertex)

    @cython.locals(has_changed=bint, vertex=int, old=double, new=double, inside=list)
    cdef bint _improve(self, list equations) except -1
