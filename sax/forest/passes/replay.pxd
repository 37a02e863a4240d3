cimport cython

from sax.forest.packed cimport Packed
from sax.logic.freezing cimport instantiate, thaw
from sax.logic.primitives cimport Struct, Var
from sax.logic.terms cimport Pattern, Slot
from sax.logic.unify cimport unify, unify_head

cdef int CONDITION, LEAF, TERMINAL

@cython.locals(terms=list, rules=list, args=list, step=Py_ssize_t, number=int, kind=int)
cpdef replay(plan, Packed packed, list derivation)

@cython.locals(rules=list, sizes=dict, values=list, body=tuple, index=Py_ssize_t, kind=int)
cdef list _resolved(plan, Packed packed, list derivation, dict delayed)

@cython.locals(slot=Slot)
cdef _live(term, list values)
