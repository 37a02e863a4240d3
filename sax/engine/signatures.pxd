cimport cython

from sax.engine.masks cimport Mask
from sax.engine.transient cimport Transient
from sax.logic.primitives cimport Struct
from sax.logic.terms cimport Pattern, Slot, key_of


@cython.final
cdef class Path(Transient):
    cdef object _depth, _fields, _shift
    cdef dict _codes, _below, _masks

    @cython.locals(mask=Mask)
    cpdef Mask remembered(self, term)

    @cython.locals(mask=Mask, args=tuple, paths=list, path=Path, index=Py_ssize_t)
    cpdef Mask mask(self, term)

    cdef Mask _code(self, value)

    cpdef list paths_below(self, Struct term)
