"""`arrays.py`, name for name, in C arrays."""

cimport cython
from cpython.mem cimport PyMem_Free
from libc.string cimport memcpy

from sax.base.memory cimport allocated, release

from sax.limits import TooMuchInput

LEAF = -1

# What a C int can number, with room for the passes to count in pairs.
MAX_VERTICES = MAX_WAYS = (1 << 30) - 1


cdef class Vertices:
    def __cinit__(self):
        self.labels = []

    def __dealloc__(self):
        release(&self.arena)
        PyMem_Free(self.vertices)
        PyMem_Free(self.log)

    cdef int make_room(self) except -1:
        if self.size >= MAX_VERTICES:
            raise TooMuchInput("the chart has more constituents than can be numbered")
        self.vertices = <Vertex*>grown(self.vertices, &self.capacity, sizeof(Vertex))
        self.capacity = min(self.capacity, <Py_ssize_t>MAX_VERTICES)
        return 0

    cpdef int add(self, label, int width, int left=-1, int right=0) except -1:
        return add_vertex(self, label, width, left, right)

    def pack(self, int vertex, int left, int right):
        if not 0 <= vertex < self.size:
            raise IndexError(vertex)
        pack_vertex(self, vertex, left, right)

    def packer(self, int vertex):
        return _Packer(self, vertex)

    cpdef Py_ssize_t count_further(self) noexcept:
        return self.further

    cdef int settle(self) except -1:
        """A counting sort of the log. If it fails, the forest is as it was."""
        cdef Way* way
        cdef Vertex* vertex
        cdef Py_ssize_t first = self.size, last = -1, index
        for way in self.log[:self.log_size]:
            first, last = min(first, way.vertex), max(last, way.vertex)
        cdef Py_ssize_t most = MAX_WAYS
        cdef size_t total = 0
        cdef int* pairs
        cdef Py_ssize_t* new_ways = <Py_ssize_t*>allocated(last - first + 1, sizeof(Py_ssize_t))
        try:
            for way in self.log[:self.log_size]:
                new_ways[way.vertex - first] += 1
            for index in range(first, last + 1):
                if new_ways[index - first]:
                    total += self.vertices[index].ways + new_ways[index - first]
                    if self.vertices[index].ways + new_ways[index - first] > most:
                        raise TooMuchInput("the chart has more derivations than can be numbered")
            pairs = <int*>take(&self.arena, 2 * total * sizeof(int))
            for index in range(first, last + 1):
                if new_ways[index - first]:
                    vertex = &self.vertices[index]
                    vertex.pairs = <int*>memcpy(pairs, vertex.pairs, 2 * sizeof(int) * vertex.ways)
                    pairs += 2 * (vertex.ways + new_ways[index - first])
        finally:
            PyMem_Free(new_ways)
        for way in self.log[:self.log_size]:
            vertex = &self.vertices[way.vertex]
            vertex.pairs[2 * vertex.ways], vertex.pairs[2 * vertex.ways + 1] = way.left, way.right
            vertex.ways += 1
        self.log_size = 0
        return 0

    cdef int prepare(self, int vertex) except -1:
        """For reading this vertex."""
        if not 0 <= vertex < self.size:
            raise IndexError(vertex)
        if self.log_size:
            self.settle()
        return 0

    cpdef int width(self, int vertex) except? -1:
        if not 0 <= vertex < self.size:
            raise IndexError(vertex)
        return self.vertices[vertex].width


class _Packer:
    """For the Python handlers, which a trace runs."""

    def __init__(self, forest, vertex):
        self._forest, self._vertex, self._pair = forest, vertex, []

    def append(self, part):
        self._pair.append(part)
        if len(self._pair) == 2:
            self._forest.pack(self._vertex, *self._pair)
            self._pair = []


@cython.final
cdef class Ints:
    def __cinit__(self, size_t size):
        self.at = <int*>allocated(size, sizeof(int))

    def __dealloc__(self):
        PyMem_Free(self.at)


@cython.final
cdef class Floats:
    def __cinit__(self, size_t size):
        self.at = <double*>allocated(size, sizeof(double))

    def __dealloc__(self):
        PyMem_Free(self.at)


@cython.final
cdef class IntStack:
    def __dealloc__(self):
        PyMem_Free(self.items)
