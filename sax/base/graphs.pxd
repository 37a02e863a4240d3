cimport cython

@cython.locals(
    found=list, path=list, boundaries=list, index=dict, stack=list, place=Py_ssize_t
)
cpdef list components(roots, successors)

@cython.locals(waiting=dict, found=set, work=list, met=Py_ssize_t)
cpdef set derivable(ways)
