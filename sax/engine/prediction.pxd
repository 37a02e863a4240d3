cimport cython

from sax.engine.compiler cimport CompiledGrammar

cdef int CATEGORY, PROCEDURE, TERMINAL


@cython.final
cdef class LookAhead:
    cdef readonly object symbols, bits, width
    cdef public object prepared
    cdef readonly tuple tables


@cython.final
cdef class Prediction:
    cdef readonly object heads_begun, anything
    cdef readonly list corners
    cdef readonly set known_words
    cdef object _width, _preceding, _dictionary, _last_bit
    cdef list _allowed_by, _enders
    cdef dict _look_aheads

    cpdef look_ahead(self, word)

    cpdef symbols(self, word)

    cdef _allow(self, word, classes)

    cdef _ended_before(self, symbol)


cdef _union(list sets, members, union=*)

@cython.locals(closed=list, group=list)
cdef list _closure(list own, list edges, list groups)
