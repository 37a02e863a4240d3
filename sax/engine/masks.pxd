cimport cython
from libc.stdint cimport uint64_t


@cython.final
cdef class Mask:
    cdef uint64_t* words
    cdef Py_ssize_t size  # a multiple of four

    cdef int widen(self, Py_ssize_t size) except -1


cpdef Mask single(Py_ssize_t place)

cpdef Mask swap_rails(Mask mask)
