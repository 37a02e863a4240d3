cdef class Transient:
    pass
