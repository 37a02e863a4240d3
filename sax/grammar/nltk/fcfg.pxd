cimport cython

from sax.logic.freezing cimport freeze, freeze_all
from sax.logic.primitives cimport Struct
from sax.logic.terms cimport args_of, key_of

@cython.locals(mine=tuple, theirs=tuple, index=Py_ssize_t)
cdef bint _have_clashing_constants(one, other) except -1
