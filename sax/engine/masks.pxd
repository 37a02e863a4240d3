cimport cython
from libc.stdint cimport uint64_t


@cython.final
cdef class Mask:
    cdef uint64_t* words
    cdef Py_ssize_t size

    cdef int widen(self, Py_ssize_t size) except -1


cpdef Mask swap_rails(Mask mask)


cdef inline bint overlap(Mask one, Mask other) noexcept:
    cdef Py_ssize_t index
    for index in range(min(one.size, other.size)):
        if one.words[index] & other.words[index]:
            return True
    return False
