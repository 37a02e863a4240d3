cimport cython

from sax.forest.passes.bottom_up cimport BottomUp
from sax.forest.passes.unfolding cimport Unfolding
from sax.forest.packed cimport Packed
from sax.forest.passes.scores cimport Scores
from sax.forest.passes.selection cimport in_order


@cython.final
cdef class Ranking:
    cdef Packed _packed
    cdef int _root
    cdef Unfolding _unfolding
    cdef Scores _best
    cdef dict _options, _found, _frontier
    cdef set _spent

    cdef bint _is_end(self, Py_ssize_t state) except -1

    cdef double _bound(self, Py_ssize_t state) except? -1

    @cython.locals(options=list, heap=list, score=double)
    cdef _open(self, state)
