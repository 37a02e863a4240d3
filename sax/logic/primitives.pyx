"""`primitives.py`, name for name."""

cimport cython
from cpython.mem cimport PyMem_Calloc, PyMem_Free, PyMem_Malloc
from cpython.ref cimport Py_DECREF, Py_INCREF
from libc.string cimport memcpy


cdef extern from "Python.h":
    void PyObject_GC_UnTrack(void*)


@cython.final
@cython.freelist(64)
@cython.no_gc  # Only a cyclic term would need it, and that is an error.
cdef class Var:
    def __dealloc__(self):
        # Free a long chain of variables in a loop, where recursion would overflow C's stack.
        last, self.ref = self.ref, None
        while type(last) is Var and (<PyObject*>last).ob_refcnt == 1:
            following, (<Var>last).ref = (<Var>last).ref, None
            last = following
            following = None

    def __reduce__(self):
        return Var, (), (None, {"ref": self.ref})


@cython.freelist(64)
@cython.no_gc
cdef class Struct:
    def __init__(self, name, tuple args):
        self.name = name
        self.args = args

    def __reduce__(self):
        return Struct, (self.name, ()), (None, {"args": self.args})


cpdef Struct new_struct(name, tuple args):
    cdef Struct compound = Struct.__new__(Struct)
    compound.name, compound.args = name, args
    PyObject_GC_UnTrack(<void*>args)
    return compound


cdef inline uint32_t* _place(Bindings bindings, PyObject* key) noexcept:
    cdef size_t mask = 2 * bindings.room - 1
    cdef size_t index = (<uint64_t><size_t>key * 0x9E3779B97F4A7C15ULL >> 32) & mask
    while bindings.places[index] and bindings.entries[bindings.places[index] - 1].key != key:
        index = (index + 1) & mask
    return &bindings.places[index]


cdef void _release(Bindings bindings) noexcept:
    if bindings.room > NEAR_ENTRIES:
        PyMem_Free(bindings.entries)
        PyMem_Free(bindings.places)


cdef int _grow(Bindings bindings) except -1:
    cdef Py_ssize_t index, room = 4 * bindings.room
    cdef Entry* entries = <Entry*>PyMem_Malloc(room * sizeof(Entry))
    cdef uint32_t* places = <uint32_t*>PyMem_Calloc(2 * room, sizeof(uint32_t))
    if entries == NULL or places == NULL or room >> 31:
        PyMem_Free(entries)
        PyMem_Free(places)
        raise MemoryError
    memcpy(entries, bindings.entries, bindings.size * sizeof(Entry))
    _release(bindings)
    bindings.entries, bindings.places, bindings.room = entries, places, room
    for index in range(bindings.size):
        _place(bindings, entries[index].key)[0] = index + 1
    return 0


@cython.final
@cython.freelist(8)
@cython.no_gc
cdef class Bindings:
    def __cinit__(self):
        self.entries, self.places, self.room = self.near_entries, self.near_places, NEAR_ENTRIES

    def __dealloc__(self):
        for index in range(self.size):
            Py_DECREF(<object>self.entries[index].key)
            Py_DECREF(<object>self.entries[index].value)
        _release(self)

    cpdef get(self, key):
        cdef uint32_t place = _place(self, <PyObject*>key)[0]
        return <object>self.entries[place - 1].value if place else None

    cdef int put(self, key, value) except -1:
        if self.size == self.room:
            _grow(self)
        cdef uint32_t* place = _place(self, <PyObject*>key)
        Py_INCREF(value)
        if place[0]:
            Py_DECREF(<object>self.entries[place[0] - 1].value)
        else:
            Py_INCREF(key)
            self.entries[self.size].key = <PyObject*>key
            self.size += 1
            place[0] = self.size
        self.entries[place[0] - 1].value = <PyObject*>value
        return 0

    def __setitem__(self, key, value):
        self.put(key, value)

    def __getitem__(self, key):
        value = self.get(key)
        if value is None:
            raise KeyError(key)
        return value

    def __len__(self):
        return self.size

    def items(self):
        return [
            (<object>self.entries[at].key, <object>self.entries[at].value) for at in range(self.size)
        ]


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
