cimport cython

from sax.logic.primitives cimport Struct, Var
from sax.logic.terms cimport args_of, deref, is_struct, split_list

cdef bint _are_identical(left, right) except -1

cdef bint _is_code(term) except -1

cpdef character(term)

@cython.locals(items=list)
cpdef text_of(term)

cpdef as_form(str form, text)
