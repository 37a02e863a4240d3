cimport cython

from sax.forest.arrays cimport Vertices

cdef long long _VERTEX_BYTES, _DERIVATION_BYTES


@cython.final
cdef class Packed(Vertices):
    cdef public int root
    cdef Py_ssize_t _next_check

    @cython.locals(size="long long")
    cpdef check_size(self)

    @cython.locals(other=Packed, vertex=int)
    cpdef Packed copy(self)

    cpdef int add_whole(self, label, int width, list derivations) except -1

    cpdef bint is_leaf(self, int vertex) except -1

    cpdef bint is_item(self, int vertex) except -1

    @cython.locals(pairs="int*", way=int)
    cpdef list derivations(self, int vertex)

    @cython.locals(pairs="int*", index=int)
    cpdef list children(self, int vertex)
