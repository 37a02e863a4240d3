cimport cython

cdef bint _has_run_out


@cython.final
cdef class Within:
    cdef public object limits, spare, is_quiet, work, most_work, bulk, costly
    cdef object _token
