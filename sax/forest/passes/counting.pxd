cimport cython

from sax.forest.arrays cimport Floats, IntStack
from sax.forest.packed cimport Packed

cdef int LEAF, NOTHING, _WAYS_PER_CHECK
cdef double _OPEN, _LARGE


@cython.final
cdef class Counts:
    cdef Packed _packed
    cdef bint _is_ambiguous
    cdef Floats _small
    cdef list _large
    cdef readonly bint is_endless

    @cython.locals(small=double)
    cpdef of(self, int vertex)

    @cython.locals(
        packed=Packed, counts="double*", stack=IntStack, work=Py_ssize_t, vertex=int, ways=int,
        pairs="int*", at=int, left=int, right=int, total=double,
    )
    cdef bint _fill(self, int root) except -1

    @cython.locals(
        small="double*", large=list, pairs="int*", at=int, left=int, right=int, total=object,
        product=object,
    )
    cdef double _count_large(self, int vertex, int ways) except -1
