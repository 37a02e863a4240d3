cimport cython

from sax.base.memory cimport Arena, grown, take


cdef struct Vertex:
    int* pairs  # in the arena, so a pass may hold it while the forest grows
    int ways
    int width


cdef struct Way:
    int vertex
    int left
    int right


cdef class Vertices:
    cdef readonly list labels
    cdef Py_ssize_t further
    cdef Arena arena
    cdef Vertex* vertices
    cdef Py_ssize_t size, capacity
    # Further derivations are logged as they come, and `settle` puts each vertex's side by side.
    cdef Way* log
    cdef Py_ssize_t log_size, log_capacity

    cdef int make_room(self) except -1
    cdef int settle(self) except -1
    cpdef int add(self, label, int width, int left=*, int right=*) except -1
    cpdef int width(self, int vertex) except? -1
    cpdef Py_ssize_t count_further(self) noexcept
    cdef int prepare(self, int vertex) except -1

    @cython.final
    cdef inline int ways(self, int vertex) except -1:
        if self.log_size or <size_t>vertex >= <size_t>self.size:
            self.prepare(vertex)
        return self.vertices[vertex].ways

    @cython.final
    cdef inline int* pairs(self, int vertex) except NULL:
        if self.log_size or <size_t>vertex >= <size_t>self.size:
            self.prepare(vertex)
        return self.vertices[vertex].pairs


# These two are inline for the kernel, which only gives them vertices that exist.

cdef inline int add_vertex(Vertices forest, label, int width, int left, int right) except -1:
    if forest.size == forest.capacity:
        forest.make_room()
    cdef int* pair = <int*>take(&forest.arena, 2 * sizeof(int))
    pair[0], pair[1] = left, right
    forest.labels.append(label)
    forest.vertices[forest.size] = Vertex(pair, left >= 0, width)
    forest.size += 1
    return forest.size - 1


cdef inline int pack_vertex(Vertices forest, int vertex, int left, int right) except -1:
    if forest.log_size == forest.log_capacity:
        forest.log = <Way*>grown(forest.log, &forest.log_capacity, sizeof(Way))
    forest.log[forest.log_size] = Way(vertex, left, right)
    forest.log_size += 1
    forest.further += 1
    return 0


@cython.final
cdef class Ints:
    cdef int* at


@cython.final
cdef class Floats:
    cdef double* at


@cython.final
cdef class IntStack:
    cdef int* items
    cdef Py_ssize_t size, capacity

    cdef inline int append(self, int item) except -1:
        if self.size == self.capacity:
            self.items = <int*>grown(self.items, &self.capacity, sizeof(int))
        self.items[self.size] = item
        self.size += 1
        return 0

    cdef inline int pop(self) noexcept:
        self.size -= 1
        return self.items[self.size]
