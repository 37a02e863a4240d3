"""`variables.py`, name for name."""

cimport cython


@cython.final
@cython.freelist(64)
@cython.trashcan(True)  # Freeing a long chain of them must not recurse.
cdef class Var:
    def __reduce__(self):
        return Var, (), (None, {"ref": self.ref})
