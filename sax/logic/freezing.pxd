cimport cython

from sax.logic.terms cimport Ground, Pattern, Slot, Struct, deref
from sax.logic.variables cimport Var

cdef int _TERMS_PER_CHECK

@cython.locals(done=dict, stack=list, out=list, has_slot=bint, outer_has_slot=bint, items=Py_ssize_t)
cpdef tuple freeze_all(terms, bank=*, dict bindings=*, dict numbering=*)

cpdef freeze(term, bank=*, dict bindings=*)

@cython.locals(out=list)
cpdef Struct instantiate(Pattern pattern, values)
