cimport cython


@cython.final
cdef class Var:
    cdef public object ref, serial
