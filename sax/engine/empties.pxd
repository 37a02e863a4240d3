cimport cython

from sax.engine.compiler cimport Branch, CompiledGrammar, Identifier
from sax.engine.tables cimport Instance, Tables
from sax.engine.transient cimport Transient


@cython.final
cdef class Empties(Transient):
    cdef readonly object packed
    cdef readonly dict constituents, known_skips
    cdef readonly list before_procedures
    cdef Tables _tables
    cdef CompiledGrammar _compiled
    cdef dict _items, _awaiting
    cdef list _unfinished

    cpdef bint has_empty_beginnings(self) except -1

    @cython.locals(found=list)
    cpdef list starts(self, Instance instance)

    @cython.locals(found=list, branch=Branch)
    cpdef list skips(self, Identifier identifier)

    cpdef tuple moves(self, Identifier identifier, Instance instance)
