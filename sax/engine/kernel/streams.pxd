cimport cython
from cpython.object cimport PyObject
from libc.stdint cimport uint32_t, uint64_t

from sax.engine.kernel.learnt cimport Guards, Kind
from sax.engine.kernel.maps cimport scattered
from sax.engine.kernel.rules cimport FlatRules, Node
from sax.base.memory cimport Arena, grown


# A stream, as later streams read it. It lives as long as its chart.
cdef struct Site:
    int position
    int sentence
    int group_mask  # `groups` is a hash table by symbol, with one more entry than this
    uint64_t* predicted
    Group* groups
    PyObject* chart


cdef struct Group:
    int symbol
    int count  # 0 if the entry is free
    Waiting* waiting  # Groups lie in memory in the order of their arrival.


cdef struct Waiting:
    Node* identifier
    Site* origin
    Guards* guards  # once they have been needed
    int target  # the place that it becomes, or 0 if that takes unification
    int body


cdef struct Arrival:
    Waiting entry
    int symbol


cdef struct Constituent:
    Kind* kind
    Site* left
    int vertex


cdef struct Step:
    Node* identifier
    Site* origin
    int body
    int child


cdef struct Known:
    uint64_t key
    int vertex
    uint32_t stamp  # The entry is free unless this is its workspace's.


cdef class SealedStream:
    cdef Site* site
    cdef object owner  # the site's chart
    cdef FlatRules rules


cdef SealedStream stream_at(Site* site, FlatRules rules)


@cython.final
cdef class Workspace:
    cdef Known* vertices
    cdef size_t vertex_mask, vertex_count
    cdef uint32_t stamp
    cdef Arrival* waiting
    cdef Py_ssize_t waiting_count, waiting_capacity
    cdef int* counts  # of the waiting, for each symbol
    cdef int* symbols  # those that have any, in the order of their arrival
    cdef int group_count
    cdef Constituent* found
    cdef Py_ssize_t found_count, found_capacity
    cdef Step* steps
    cdef Py_ssize_t step_count, step_capacity

    cdef int enlarge(self) except -1
    cdef int close(self, Site* site, Arena* arena) except -1


cdef inline Known* known_at(Workspace work, uint64_t key) noexcept:
    """The key's entry, or the free one that it would take.

    Each try keeps the origins of one identifier side by side, which the cache likes.
    """
    cdef size_t jump = scattered(key >> 32)
    cdef size_t index = (jump + key) & work.vertex_mask
    while work.vertices[index].stamp == work.stamp and work.vertices[index].key != key:
        jump = jump * 1664525 + 1013904223  # a generator with a full period
        index = (jump + key) & work.vertex_mask
    return &work.vertices[index]


cdef inline int remember(Workspace work, uint64_t key, int vertex) except -1:
    if 2 * work.vertex_count >= work.vertex_mask:
        work.enlarge()
    known_at(work, key)[0] = Known(key, vertex, work.stamp)
    work.vertex_count += 1
    return 0


cdef inline int add_waiting(Workspace work, int symbol, Waiting entry) except -1:
    if work.waiting_count == work.waiting_capacity:
        work.waiting = <Arrival*>grown(work.waiting, &work.waiting_capacity, sizeof(Arrival))
    work.waiting[work.waiting_count] = Arrival(entry, symbol)
    work.waiting_count += 1
    if not work.counts[symbol]:
        work.symbols[work.group_count] = symbol
        work.group_count += 1
    work.counts[symbol] += 1
    return 0


cdef inline int add_found(Workspace work, Constituent constituent) except -1:
    if work.found_count == work.found_capacity:
        work.found = <Constituent*>grown(work.found, &work.found_capacity, sizeof(Constituent))
    work.found[work.found_count] = constituent
    work.found_count += 1
    return 0


cdef inline int add_step(Workspace work, Step step) except -1:
    if work.step_count == work.step_capacity:
        work.steps = <Step*>grown(work.steps, &work.step_capacity, sizeof(Step))
    work.steps[work.step_count] = step
    work.step_count += 1
    return 0


cdef inline Group* group_of(Site* site, int symbol) noexcept:
    """Those that wait for the symbol, or the free entry that they would take."""
    cdef int index = scattered(symbol) & site.group_mask
    while site.groups[index].count and site.groups[index].symbol != symbol:
        index = (index + 1) & site.group_mask
    return &site.groups[index]
