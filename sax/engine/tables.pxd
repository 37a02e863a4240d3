cimport cython

from sax.engine.compiler cimport Identifier
from sax.logic.freezing cimport freeze, freeze_all
from sax.logic.terms cimport Pattern, Slot, Struct
from sax.logic.unify cimport match_all


@cython.final
cdef class Instance:
    cdef public object symbol, term, mask
    cdef public long long key
    cdef public list starts
    cdef public dict moves


@cython.final
cdef class Tables:
    cdef readonly object compiled
    cdef public Py_ssize_t size
    cdef readonly dict plain_instances, words
    cdef object _conditions, _keys
    cdef dict _instances, _identifiers, _results, _patterns, _paths, _branch_masks, _guards

    @cython.locals(found=Instance)
    cpdef Instance instance(self, symbol, term)

    cpdef Instance result(self, Identifier identifier, head, rule, term)

    cpdef tuple advance(self, Identifier identifier, Instance instance)

    @cython.locals(guards=list, targets=tuple)
    cpdef tuple targets(self, Identifier identifier, Instance instance)

    @cython.locals(place=Identifier)
    cpdef Identifier follow(self, Identifier identifier, branch, found)

    @cython.locals(instance=Instance)
    cdef Identifier _complete(self, Identifier place, dict bindings)

    @cython.locals(guards=list)
    cdef list _make_guards(self, Identifier identifier, symbol)


cdef dict _bindings(Identifier identifier)
