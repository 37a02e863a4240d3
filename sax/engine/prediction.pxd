cimport cython

from sax.engine.compiler cimport CompiledGrammar
from sax.engine.masks cimport Mask, single
from sax.engine.transient cimport Transient

cdef int CATEGORY, PROCEDURE, TERMINAL


@cython.final
cdef class LookAhead(Transient):
    cdef readonly object symbols, width
    cdef readonly Mask bits
    cdef public object prepared
    cdef readonly tuple tables


@cython.final
cdef class Prediction(Transient):
    cdef readonly object heads_begun, anything
    cdef readonly list corners
    cdef readonly set known_words
    cdef object _width, _preceding, _dictionary
    cdef list _allowed_by, _enders
    cdef dict _look_aheads

    cpdef look_ahead(self, word)

    cpdef symbols(self, word)

    cdef _allow(self, word, classes)

    cdef Mask _with_enders(self, Mask bits, symbol)


@cython.locals(closed=list, group=list)
cdef list _closure(own, list edges, list groups, empty)
