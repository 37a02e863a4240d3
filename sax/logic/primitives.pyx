"""`primitives.py`, name for name."""

cimport cython
from cpython.ref cimport Py_DECREF, Py_INCREF


cdef extern from "Python.h":
    void PyObject_GC_UnTrack(void*)


@cython.final
@cython.freelist(64)
@cython.trashcan(True)  # Freeing a long chain of them must not recurse.
cdef class Var:
    def __reduce__(self):
        return Var, (), (None, {"ref": self.ref})


cdef inline uint8_t* _place(Bindings bindings, PyObject* key) noexcept:
    cdef uint8_t index = <uint64_t><size_t>key * 0x9E3779B97F4A7C15ULL >> 56
    while bindings.places[index] and bindings.keys[bindings.places[index] - 1] != key:
        index += 1
    return &bindings.places[index]


@cython.final
@cython.freelist(8)
@cython.no_gc
cdef class Bindings:
    def __dealloc__(self):
        for index in range(self.size):
            Py_DECREF(<object>self.keys[index])
            Py_DECREF(<object>self.values[index])

    cpdef get(self, key):
        cdef int place = _place(self, <PyObject*>key)[0]
        if place:
            return <object>self.values[place - 1]
        if self.others is None:
            return None
        return self.others.get(id(key), (None, None))[1]

    cdef int put(self, key, value) except -1:
        cdef uint8_t* place = _place(self, <PyObject*>key)
        if place[0]:
            Py_INCREF(value)
            Py_DECREF(<object>self.values[place[0] - 1])
            self.values[place[0] - 1] = <PyObject*>value
        elif self.size < INLINE_ENTRIES:
            Py_INCREF(key)
            Py_INCREF(value)
            self.keys[self.size], self.values[self.size] = <PyObject*>key, <PyObject*>value
            self.size += 1
            place[0] = self.size
        else:
            if self.others is None:
                self.others = {}
            self.others[id(key)] = key, value
        return 0

    def __setitem__(self, key, value):
        self.put(key, value)

    def __getitem__(self, key):
        value = self.get(key)
        if value is None:
            raise KeyError(key)
        return value

    def __len__(self):
        return self.size + (len(self.others) if self.others else 0)

    def items(self):
        first = [(<object>self.keys[at], <object>self.values[at]) for at in range(self.size)]
        return [*first, *self.others.values()] if self.others else first


cpdef identity(term):
    return term


cpdef void untrack(acyclic) noexcept:
    PyObject_GC_UnTrack(<void*>acyclic)


cpdef Bindings bindings_of(variables, values):
    cdef Bindings bindings = Bindings.__new__(Bindings)
    cdef tuple keys = tuple(variables), terms = tuple(values)
    for index in range(min(len(keys), len(terms))):
        bindings.put(keys[index], terms[index])
    return bindings
