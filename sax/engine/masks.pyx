"""`masks.py`, name for name. `|=` changes a mask in place, so use it only on a new one."""

cimport cython
from cpython.mem cimport PyMem_Free
from libc.string cimport memcpy

from sax.base.memory cimport allocated

cdef uint64_t _LOW_RAILS = 0x5555555555555555ULL


@cython.final
@cython.freelist(8)
cdef class Mask:
    def __init__(self, bits=0):
        if bits:
            self.widen((bits.bit_length() + 63) // 64)
            for index in range(self.size):
                self.words[index] = bits & 0xFFFF_FFFF_FFFF_FFFF
                bits >>= 64

    def __dealloc__(self):
        PyMem_Free(self.words)

    cdef int widen(self, Py_ssize_t size) except -1:
        size = (size + 3) // 4 * 4
        cdef uint64_t* words = <uint64_t*>allocated(size, 8)
        if self.size:
            memcpy(words, self.words, 8 * self.size)
        PyMem_Free(self.words)
        self.words, self.size = words, size
        return 0

    def __ior__(self, Mask other not None):
        cdef Py_ssize_t index
        if other.size > self.size:
            self.widen(other.size)
        for index in range(other.size):
            self.words[index] |= other.words[index]
        return self

    def __int__(self):
        return sum([<object>self.words[index] << 64 * index for index in range(self.size)])

    def __and__(self, Mask other not None):
        cdef Py_ssize_t index
        for index in range(min(self.size, other.size)):
            if self.words[index] & other.words[index]:
                return True
        return False


cpdef Mask single(Py_ssize_t place):
    cdef Mask mask = Mask.__new__(Mask)
    mask.widen(place // 64 + 1)
    mask.words[place // 64] = <uint64_t>1 << place % 64
    return mask


cpdef Mask swap_rails(Mask mask):
    cdef Mask swapped = Mask.__new__(Mask)
    cdef Py_ssize_t index
    swapped.widen(mask.size)
    for index in range(mask.size):
        swapped.words[index] = (
            (mask.words[index] & _LOW_RAILS) << 1 | (mask.words[index] >> 1) & _LOW_RAILS
        )
    return swapped
