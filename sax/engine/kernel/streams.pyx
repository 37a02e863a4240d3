"""How a stream is stored: in a workspace while it is written to, and in a site afterwards."""

cimport cython
from cpython.mem cimport PyMem_Free
from libc.limits cimport INT_MAX
from libc.string cimport memset

from sax.base.memory cimport allocated, take, take_zeroed

from sax.limits import TooMuchInput


cdef class SealedStream:
    """What Python may read of a site. Several may stand for one, and are then equal."""

    @property
    def chart(self):
        return self.owner

    @property
    def position(self):
        return self.site.position

    @property
    def sentence(self):
        return self.site.sentence

    @property
    def predicted(self):
        cdef bytearray data = bytearray(8 * self.rules.block_count)
        cdef Py_ssize_t index
        for index in range(len(data)):
            data[index] = self.site.predicted[index >> 3] >> 8 * (index & 7) & 255
        return int.from_bytes(data, "little")

    @predicted.setter
    def predicted(self, categories):
        for block in range(self.rules.block_count):
            self.site.predicted[block] = categories >> 64 * block & 0xFFFF_FFFF_FFFF_FFFF

    @property
    def viable(self):
        return self.owner.viable.get(<size_t>self.site)

    @viable.setter
    def viable(self, verdicts):
        self.owner.viable[<size_t>self.site] = verdicts

    def awaited(self):
        cdef Group* group
        by_arrival = []
        for group in self.site.groups[:self.site.group_mask + 1]:
            if group.count:
                by_arrival.append((<size_t>group.waiting, self.rules.symbols[group.symbol]))
        return [symbol for _, symbol in sorted(by_arrival)]

    def waiting_for(self, symbol):
        if type(symbol) is not int and symbol not in self.rules.word_numbers:
            return []
        cdef Group* group = group_of(self.site, self.rules.number_of(symbol))
        cdef Waiting* entry
        entries = []
        for index in range(group.count):
            entry = &group.waiting[index]
            origin = stream_at(entry.origin, self.rules)
            entries.append((<object>entry.identifier.identifier, origin))
        return entries

    def __eq__(self, other):
        return isinstance(other, SealedStream) and self.site == (<SealedStream>other).site

    def __hash__(self):
        return self.site.position


cdef SealedStream stream_at(Site* site, FlatRules rules):
    cdef SealedStream stream = SealedStream.__new__(SealedStream)
    stream.site, stream.owner, stream.rules = site, <object>site.chart, rules
    return stream


@cython.final
cdef class Workspace:
    """Streams take turns with these."""

    def __cinit__(self, size_t symbol_count):
        self.counts = <int*>allocated(symbol_count, sizeof(int))
        self.symbols = <int*>allocated(symbol_count, sizeof(int))
        self.vertices = <Known*>allocated(64, sizeof(Known))
        self.vertex_mask, self.stamp = 63, 1

    def __dealloc__(self):
        PyMem_Free(self.counts)
        PyMem_Free(self.symbols)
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
        cdef Waiting* entries = <Waiting*>take(arena, self.waiting_count * sizeof(Waiting))
        site.groups = <Group*>take_zeroed(arena, capacity * sizeof(Group))
        site.group_mask = capacity - 1
        cdef Arrival* arrival
        cdef int symbol, count, offset = 0
        for symbol in self.symbols[:self.group_count]:  # Each count becomes its group's offset.
            count, self.counts[symbol] = self.counts[symbol], offset
            group_of(site, symbol)[0] = Group(symbol, count, entries + offset)
            offset += count
        for arrival in self.waiting[:self.waiting_count]:
            entries[self.counts[arrival.symbol]] = arrival.entry
            self.counts[arrival.symbol] += 1
        for symbol in self.symbols[:self.group_count]:
            self.counts[symbol] = 0
        self.vertex_count = self.waiting_count = self.group_count = 0
        self.found_count = self.step_count = 0
        self.stamp += 1
        if not self.stamp:
            memset(self.vertices, 0, (self.vertex_mask + 1) * sizeof(Known))
            self.stamp = 1
        return 0
