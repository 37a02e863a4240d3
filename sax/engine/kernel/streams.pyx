"""What a stream needs only while it is written to. Streams take turns with these workspaces."""

cimport cython
from cpython.mem cimport PyMem_Free
from libc.limits cimport INT_MAX
from libc.string cimport memset

from sax.memory cimport allocated, take, take_zeroed

from sax.limits import TooMuchInput


@cython.final
cdef class Workspace:
    def __cinit__(self, size_t symbol_count):
        self.counts = <int*>allocated(symbol_count, sizeof(int))
        self.vertices = <Known*>allocated(64, sizeof(Known))
        self.vertex_mask, self.stamp = 63, 1

    def __dealloc__(self):
        PyMem_Free(self.counts)
        PyMem_Free(self.vertices)
        PyMem_Free(self.waiting)
        PyMem_Free(self.found)
        PyMem_Free(self.steps)

    cdef int enlarge(self) except -1:
        cdef Known* old = self.vertices
        cdef size_t index, capacity = self.vertex_mask + 1
        self.vertices = <Known*>allocated(2 * capacity, sizeof(Known))
        self.vertex_mask = 2 * capacity - 1
        for index in range(capacity):
            if old[index].stamp == self.stamp:
                known_at(self, old[index].key)[0] = old[index]
        PyMem_Free(old)
        return 0

    cdef int close(self, Site* site, Arena* arena) except -1:
        """Give the site those that wait there, grouped by symbol, and be empty again."""
        if self.waiting_count > INT_MAX // 4:
            raise TooMuchInput("more rules are open at one word than can be numbered")
        cdef int capacity = 1
        while capacity < 2 * self.group_count:
            capacity *= 2
        cdef Waiting* free = <Waiting*>take(arena, self.waiting_count * sizeof(Waiting))
        site.groups = <Group*>take_zeroed(arena, capacity * sizeof(Group))
        site.group_mask = capacity - 1
        cdef Py_ssize_t index
        cdef Group* group
        cdef int symbol
        for index in range(self.waiting_count):
            symbol = self.waiting[index].symbol
            group = group_of(site, symbol)
            if not group.count:
                group.symbol, group.waiting = symbol, free
                free += self.counts[symbol]
                self.counts[symbol] = 0
            group.waiting[group.count] = self.waiting[index].entry
            group.count += 1
        self.vertex_count = self.waiting_count = self.group_count = 0
        self.found_count = self.step_count = 0
        self.stamp += 1
        if not self.stamp:
            memset(self.vertices, 0, (self.vertex_mask + 1) * sizeof(Known))
            self.stamp = 1
        return 0
