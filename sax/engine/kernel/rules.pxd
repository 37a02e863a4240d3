cimport cython
from cpython.object cimport PyObject
from libc.stdint cimport uint64_t

from sax.engine.compiler cimport Branch, CompiledGrammar, Identifier
from sax.engine.kernel.maps cimport Map
from sax.engine.masks cimport Mask
from sax.engine.prediction cimport LookAhead, Prediction
from sax.base.memory cimport Arena


# A set of categories, in blocks of 64. Those with no member are left out.
cdef struct Heads:
    uint64_t bits
    int block
    int more  # how many further blocks there are
    Block* others


cdef struct Block:
    uint64_t bits
    int block


cdef struct Await:
    Heads heads
    int symbol
    int target  # the place that the identifier becomes, or 0 if that takes unification


cdef struct End:
    int head
    int gate  # where `Ahead.allows` says whether the next word can follow the head
    int rule  # ~number
    PyObject* term


cdef struct Skip:
    Node* target  # NULL ends an array of them
    int child
    PyObject* solution


# An `Identifier`. Its Python objects are borrowed from the compiled grammar or the tables.
cdef struct Node:
    int number
    int place  # the number of the identifier that this one is a copy of, with values
    int gate
    bint has_detours
    int await_count, word_count, end_count
    Heads heads
    int* awaited  # the symbols of `awaits`, close together
    Await* awaits
    Await* words
    End* ends
    PyObject* identifier
    PyObject* values
    void* result  # for a copy with values: the `Kind` that its first end gives, once it is known


# A `LookAhead`.
@cython.final
cdef class Ahead:
    cdef Mask owner
    cdef const uint64_t* allows  # the words of `LookAhead.bits`
    cdef int* symbols
    cdef int symbol_count  # -1 for all


@cython.final
cdef class FlatRules:
    cdef CompiledGrammar compiled
    cdef Prediction prediction
    cdef Arena arena
    cdef int category_count, block_count, place_count
    cdef list symbols  # by number: the categories, and then the words
    cdef dict word_numbers
    cdef Node* places
    cdef int* gates  # of the places, close together
    cdef Map awaits  # by place and symbol: all the words, and the root's categories
    cdef Heads* corners
    cdef list workspaces  # that no stream is using

    cdef int number_of(self, symbol) except -1
    cdef Ahead ahead(self, LookAhead next_word)
    cdef int _flatten(self, Identifier place, dict known) except -1
    cdef int _fill_heads(self, Heads* heads, bits, dict known) except -1


cdef int key_number(long long key) except -1


cdef inline bint has(const uint64_t* bits, size_t place) noexcept:
    return bits[place >> 6] >> (place & 63) & 1


cdef inline bint meets(const Heads* heads, const uint64_t* categories) noexcept:
    if heads.bits & categories[heads.block]:
        return True
    cdef int index
    for index in range(heads.more):
        if heads.others[index].bits & categories[heads.others[index].block]:
            return True
    return False


cdef inline void add_heads(const Heads* heads, uint64_t* categories) noexcept:
    categories[heads.block] |= heads.bits
    cdef int index
    for index in range(heads.more):
        categories[heads.others[index].block] |= heads.others[index].bits
