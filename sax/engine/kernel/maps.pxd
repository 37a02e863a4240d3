# A hash table from pairs of numbers to pointers, with open addressing. A zeroed one is empty.

from cpython.mem cimport PyMem_Free
from libc.stdint cimport uint32_t, uint64_t

from sax.base.memory cimport allocated


cdef struct MapEntry:
    uint64_t key
    void* value  # NULL if the entry is free


cdef struct Map:
    MapEntry* entries
    size_t capacity  # a power of two
    size_t size


cdef inline uint64_t pair(uint32_t first, uint32_t second) noexcept:
    return <uint64_t>first << 32 | second


cdef inline size_t scattered(uint64_t key) noexcept:
    key *= 0x9E3779B97F4A7C15ULL  # Fibonacci hashing
    return (key >> 32) ^ (key >> 51)


cdef inline MapEntry* _entry(Map* table, uint64_t key) noexcept:
    cdef size_t index = scattered(key) & (table.capacity - 1)
    while table.entries[index].value != NULL and table.entries[index].key != key:
        index = (index + 1) & (table.capacity - 1)
    return &table.entries[index]


cdef inline void* look_up(Map* table, uint64_t key) noexcept:
    return _entry(table, key).value if table.size else NULL


cdef inline void* keep(Map* table, uint64_t key, void* value) except NULL:
    """As `dict.setdefault`."""
    if 2 * table.size >= table.capacity:
        _enlarge(table)
    cdef MapEntry* entry = _entry(table, key)
    if entry.value == NULL:
        entry[0] = MapEntry(key, value)
        table.size += 1
    return entry.value


cdef inline int _enlarge(Map* table) except -1:
    cdef Map old = table[0]
    cdef size_t index, capacity = max(2 * old.capacity, <size_t>64)
    table.entries = <MapEntry*>allocated(capacity, sizeof(MapEntry))
    table.capacity = capacity
    for index in range(old.capacity):
        if old.entries[index].value != NULL:
            _entry(table, old.entries[index].key)[0] = old.entries[index]
    PyMem_Free(old.entries)
    return 0
