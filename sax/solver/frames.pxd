cimport cython
from cpython.object cimport PyObject
from cpython.ref cimport Py_INCREF, Py_XDECREF


cdef enum:
    NEAR_SLOTS = 12


@cython.final
cdef class Frame:
    cdef Frame parent
    cdef object resume
    cdef Py_ssize_t barrier, size
    cdef PyObject** slots  # `near`, or an array of its own if that is too small
    cdef PyObject* near[NEAR_SLOTS]


@cython.final
cdef class OpenCall:
    cdef public object key, words, caller, note
    cdef public OpenCall above
    cdef public Py_ssize_t successes


cdef Frame new(Py_ssize_t size, Frame parent, resume, Py_ssize_t barrier)

cdef int _move_slots(Frame frame, Py_ssize_t size) except -1


cdef inline int reserve(Frame frame, Py_ssize_t size) except -1:
    if size > frame.size:
        if size > NEAR_SLOTS:
            _move_slots(frame, size)
        frame.size = size
    return 0


cdef inline get(Frame frame, Py_ssize_t index):
    return <object>frame.slots[index] if frame.slots[index] else None


cdef inline void put(Frame frame, Py_ssize_t index, value) noexcept:
    cdef PyObject* old = frame.slots[index]
    Py_INCREF(value)
    frame.slots[index] = <PyObject*>value
    Py_XDECREF(old)
