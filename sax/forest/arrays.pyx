"""`arrays.py`, name for name, in C arrays."""

cimport cython
from cpython.mem cimport PyMem_Free
from libc.string cimport memcpy

from sax.memory cimport allocated, release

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

    def pack_all(self, int vertex, list pairs):
        for index in range(0, len(pairs), 2):
            self.pack(vertex, pairs[index], pairs[index + 1])

    cdef int settle(self) except -1:
        """A counting sort of the log. If it fails, the forest is as it was."""
        cdef Py_ssize_t index
        cdef Vertex* vertex
        cdef size_t total = self.log_size
        cdef int most = MAX_WAYS
        cdef int* pairs
        try:
            for index in range(self.log_size):
                vertex = &self.vertices[self.log[index].vertex]
                if not vertex.pending:
                    total += vertex.ways
                vertex.pending += 1
                if vertex.ways + vertex.pending > most:
                    raise TooMuchInput("a constituent has more derivations than can be numbered")
            pairs = <int*>take(&self.arena, 2 * total * sizeof(int))
        except BaseException:
            for index in range(self.log_size):
                self.vertices[self.log[index].vertex].pending = 0
            raise
        for index in range(self.log_size):
            vertex = &self.vertices[self.log[index].vertex]
            if vertex.pending:
                vertex.pairs = <int*>memcpy(pairs, vertex.pairs, 2 * sizeof(int) * vertex.ways)
                pairs += 2 * (vertex.ways + vertex.pending)
                vertex.pending = 0
            vertex.pairs[2 * vertex.ways] = self.log[index].left
            vertex.pairs[2 * vertex.ways + 1] = self.log[index].right
            vertex.ways += 1
        self.log_size = 0
        return 0

    cdef Vertex* settled(self, int vertex) except NULL:
        if not 0 <= vertex < self.size:
            raise IndexError(vertex)
        if self.log_size:
            self.settle()
        return &self.vertices[vertex]

    cpdef int width(self, int vertex) except? -1:
        return Vertices.settled(self, vertex).width

    cpdef int ways(self, int vertex) except -1:
        return Vertices.settled(self, vertex).ways

    cdef int* pairs(self, int vertex) except NULL:
        return Vertices.settled(self, vertex).pairs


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
