cimport cython

from sax.logic.primitives cimport untrack
from sax.logic.terms cimport is_open


@cython.final
cdef class Identifier:
    cdef public long long key
    cdef public int gate
    cdef public Identifier place
    cdef public tuple live, values
    cdef public object heads, branches, awaits, words, detours, ends

    @cython.locals(other=Identifier)
    cpdef Identifier holding(self, tuple values, long long key)
