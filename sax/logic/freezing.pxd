cimport cython

from sax.logic.terms cimport Ground, Pattern, Slot, deref, new_frozen
from sax.logic.primitives cimport Bindings, Struct, Var, identity, new_struct, untrack

cdef int _TERMS_PER_CHECK
cdef double ITEM

@cython.locals(
    done=Bindings, stack=list, out=list, has_slot=bint, outer_has_slot=bint, items=Py_ssize_t,
    source=Struct, variable=Var, first=tuple, count=Py_ssize_t, start=Py_ssize_t, index=Py_ssize_t,
)
cpdef tuple freeze_all(terms, bank=*, Bindings bindings=*, Bindings numbering=*)

cpdef freeze(term, bank=*, Bindings bindings=*)

@cython.locals(
    measures=Bindings, stack=list, term=Struct, largest=double, size=double, deepest=Py_ssize_t,
    depth=Py_ssize_t, height=Py_ssize_t, is_item=bint,
)
cpdef check_expansion(terms)

@cython.locals(room=Py_ssize_t, term=Struct)
cdef bint _is_plainly_small(list compounds) except -1

@cython.locals(
    done=Bindings, stack=list, pattern=Pattern, height=Py_ssize_t, args=list, index=Py_ssize_t,
)
cpdef thaw(term, values=*)

@cython.locals(out=list, slot=Slot)
cpdef Struct instantiate(Pattern pattern, values)
