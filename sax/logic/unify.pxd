cimport cython

from sax.logic.freezing cimport instantiate
from sax.logic.terms cimport Ground, Pattern, Slot, deref, is_first_visit
from sax.logic.primitives cimport Bindings, Struct, Var

cdef int PAIRS_BEFORE_MEMO

@cython.locals(pending=list, pairs=Py_ssize_t)
cpdef bint unify(left, right, list trail) except -1

@cython.locals(variable=Var)
cpdef void undo(list trail, Py_ssize_t mark=*) except *

@cython.locals(work=list, index=Py_ssize_t, slot=Slot)
cpdef bint unify_head(patterns, args, values, list trail) except -1

cpdef bint match(left, right, Bindings bindings) except -1

@cython.locals(work=list, index=Py_ssize_t)
cpdef bint match_all(tuple lefts, tuple rights, Bindings bindings) except -1

cdef bint _same_functor(Struct left, Struct right) except -1
