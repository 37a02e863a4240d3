cimport cython

from sax.engine.transient cimport Transient
from sax.logic.primitives cimport untrack
from sax.logic.terms cimport is_open

cdef int CATEGORY, CONDITION, TERMINAL


@cython.final
cdef class Identifier(Transient):
    cdef public long long key
    cdef public int gate
    cdef public bint goes_on
    cdef public Identifier place
    cdef public tuple live, values
    cdef public object heads, branches, awaits, words, detours, ends

    @cython.locals(other=Identifier)
    cpdef Identifier holding(self, tuple values, long long key)


@cython.final
cdef class Branch(Transient):
    cdef readonly object element
    cdef readonly Identifier target


@cython.final
cdef class CompiledGrammar(Transient):
    cdef readonly object plan, first_free_key
    cdef readonly list keys, bits, places
    cdef readonly dict numbers
    cdef readonly Identifier root

    cpdef symbol(self, element)

    @cython.locals(
        targets=dict, place=Identifier, source=Identifier, path=list, has_variables=bint
    )
    cdef _build(self, list rules, set empty)

    @cython.locals(target=Identifier, siblings=list)
    cdef _link(self, Identifier source, Branch branch, set empty)
