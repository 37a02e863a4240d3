cimport cython

from sax.logic.freezing cimport check_expansion, freeze, freeze_all
from sax.logic.primitives cimport Struct
from sax.logic.terms cimport deref, is_struct


@cython.final
cdef class _Builder:
    cdef object _notation, _typed, _position
    cdef tuple _places
    cdef list _trees, _terms, _siblings, _open, _links

    @cython.locals(stack=list, top=list)
    cdef build(self, Struct root)

    @cython.locals(args=tuple, index=Py_ssize_t)
    cdef _visit(self, Struct node, list stack)

    @cython.locals(name=str)
    cdef bint _begin_category(self, term) except -1

    cdef _begin_tree(self, term)

    cdef _end_tree(self)

    @cython.locals(labels=list, index=Py_ssize_t)
    cdef _label_trees(self, goal)
