cimport cython

from sax.forest.arrays cimport IntStack
from sax.forest.packed cimport Packed

cdef int LEAF, _WAYS_PER_CHECK

@cython.locals(
    counts=list, stack=IntStack, work=Py_ssize_t, vertex=int, ways=int, pairs="int*", index=int,
    left=int, right=int, total=object,
)
cpdef list count_derivations(Packed packed, int root)
