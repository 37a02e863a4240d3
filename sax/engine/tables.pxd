cimport cython

from sax.engine.compiler cimport Branch, CompiledGrammar, Identifier
from sax.engine.masks cimport Mask, swap_rails
from sax.engine.signatures cimport Path
from sax.engine.transient cimport Transient
from sax.logic.freezing cimport freeze, freeze_all
from sax.logic.primitives cimport Bindings, Struct, bindings_of, untrack
from sax.logic.terms cimport Pattern, Slot
from sax.logic.unify cimport match_all


@cython.final
cdef class Instance(Transient):
    cdef public object symbol, term
    cdef public long long key
    cdef public Mask mask
    cdef public tuple starts
    cdef public dict moves


@cython.final
cdef class _Arc:
    cdef object term
    cdef Identifier place
    cdef bint is_last, is_whole
    cdef tuple args
    cdef dict targets
    cdef Mask mask
    cdef list variables

    @cython.locals(args=tuple, telling=set, seen=set)
    cdef tuple _telling_args(self, Identifier source)

    cdef add_mask(self, Identifier source, Path root)

    @cython.locals(mask=Mask, path=Path, index=Py_ssize_t)
    cdef Mask clashes(self, tuple values)


@cython.final
cdef class Tables(Transient):
    cdef readonly CompiledGrammar compiled
    cdef public Py_ssize_t size, unifications
    cdef readonly dict plain_instances, words
    cdef object _conditions, _keys
    cdef dict _instances, _results, _paths, _arcs, _guards

    @cython.locals(found=Instance)
    cpdef Instance instance(self, symbol, term)

    cpdef tuple word_instances(self, word, tuple symbols)

    cpdef Instance result(self, Identifier identifier, head, int rule, term)

    cpdef tuple advance(self, Identifier identifier, Instance instance)

    @cython.locals(targets=tuple, arc=_Arc, branches=list)
    cpdef tuple targets(self, Identifier identifier, Instance instance)

    @cython.locals(known=dict, arc=_Arc)
    cpdef tuple guards(self, Identifier identifier, symbol)

    cpdef Identifier follow(self, Identifier identifier, Branch branch, found)

    cdef _Arc _arc(self, Identifier source, Branch branch)

    @cython.locals(place=Identifier, bindings=Bindings)
    cdef Identifier _take(self, Identifier identifier, _Arc arc, found)

    @cython.locals(instance=Instance, target=Identifier, rule=int)
    cdef Identifier _complete(self, _Arc arc, Bindings bindings)

    cdef Path _root_path(self, symbol)


cdef Bindings _bindings(Identifier identifier)
