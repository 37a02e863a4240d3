"""`frames.py`, name for name."""

cimport cython
from cpython.mem cimport PyMem_Calloc, PyMem_Free
from libc.string cimport memcpy


@cython.final
@cython.freelist(64)
@cython.no_gc  # A frame refers only to older frames, so they form no cycle.
cdef class Frame:
    def __dealloc__(self):
        cdef Py_ssize_t index
        cdef Frame last = self.parent
        for index in range(self.size):
            Py_XDECREF(self.slots[index])
        if self.size > NEAR_SLOTS:
            PyMem_Free(self.slots)
        # Free a long chain of parents in a loop, where recursion would overflow C's stack.
        self.parent = None
        while last is not None and (<PyObject*>last).ob_refcnt == 1:
            following, last.parent = last.parent, None
            last = following
            following = None


@cython.final
@cython.no_gc  # It refers only to those above it.
cdef class OpenCall:
    def __dealloc__(self):
        cdef OpenCall last = self.above
        self.above = self.note = None
        while last is not None and (<PyObject*>last).ob_refcnt == 1:
            following, last.above = last.above, None
            last = following
            following = None


cdef Frame new(Py_ssize_t size, Frame parent, resume, Py_ssize_t barrier):
    cdef Frame frame = Frame.__new__(Frame)
    frame.parent, frame.resume, frame.barrier, frame.slots = parent, resume, barrier, frame.near
    reserve(frame, size)
    return frame


cdef int _move_slots(Frame frame, Py_ssize_t size) except -1:
    cdef PyObject** slots = <PyObject**>PyMem_Calloc(size, sizeof(PyObject*))
    if slots == NULL:
        raise MemoryError
    memcpy(slots, frame.slots, frame.size * sizeof(PyObject*))
    if frame.size > NEAR_SLOTS:
        PyMem_Free(frame.slots)
    frame.slots = slots
    return 0
