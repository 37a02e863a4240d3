cimport cython

from sax.engine.compiler cimport Branch, Identifier
from sax.engine.empties cimport Empties
from sax.engine.tables cimport Instance, Tables

cdef Py_ssize_t _MAX_CLAIMS


@cython.final
cdef class Claim:
    cdef readonly Instance instance
    cdef readonly Py_ssize_t symbol
    cdef readonly bint is_whole
    cdef public tuple starts
    cdef readonly dict moves


@cython.final
cdef class _Origin:
    cdef bytes predicted
    cdef object stream
    cdef dict verdicts, waiting


@cython.final
cdef class Ascent:
    cdef object _claims
    cdef dict _origins

    cpdef _Origin origin(self, stream)

    cpdef bint any_reaches_start(self, tuple claims, _Origin origin) except -1

    cdef bint _reaches_start(self, Claim claim, _Origin origin) except -1

    @cython.locals(came_from=dict, stack=list, most=Py_ssize_t, claim=Claim, origin=_Origin)
    cdef bint _search(self, Claim first, _Origin start) except -1

    @cython.locals(groups=list, claims=tuple, above=Claim, place=_Origin)
    cdef bint _climb(self, Claim claim, _Origin origin, dict came_from, list stack) except -1

    cdef list _waiting(self, _Origin origin, symbol)
