cimport cython
from cpython.object cimport PyObject
from libc.stdint cimport uint64_t

from sax.engine.compiler cimport Identifier
from sax.engine.empties cimport Empties
from sax.engine.kernel.maps cimport Map
from sax.engine.kernel.rules cimport Ahead, End, FlatRules, Node, Skip
from sax.engine.tables cimport Instance, Tables
from sax.base.memory cimport Arena


cdef struct Start:
    Node* target  # NULL ends an array of them
    int gate  # the target's
    int empty_body


# An `Instance`.
cdef struct Kind:
    int number
    int symbol
    Start* starts  # NULL until they are known
    PyObject* instance
    PyObject* term
    int mask_size
    uint64_t* mask


# The masks of `Tables.guards`, end to end.
cdef struct Guards:
    int count
    int mask_size
    uint64_t* masks


@cython.final
cdef class Word:
    cdef object token
    cdef tuple symbols
    cdef Ahead ahead
    cdef Kind** kinds  # NULL until it is read, and then ended by a NULL


@cython.final
cdef class FlatTables:
    cdef FlatRules rules
    cdef Tables tables
    cdef Empties empties
    cdef Arena arena
    cdef Map known  # the `Node` or `Kind` with each number
    cdef Map moves  # by identifier and instance: the targets, ended by a NULL
    cdef Map guards  # by identifier and symbol
    cdef Map results  # by identifier and rule
    cdef Map skips  # by identifier
    cdef Kind** plain  # for each category, if it has no arguments
    cdef dict words
    cdef list solutions

    cdef Node* node(self, Identifier identifier) except NULL
    cdef Kind* kind(self, Instance instance) except NULL
    cdef Word word(self, token)
    cdef Kind** learn_kinds(self, Word word) except NULL
    cdef Start* learn_starts(self, Kind* kind) except NULL
    cdef Guards* guards_of(self, Node* node, Kind* kind) except NULL
    cdef Node** learn_moves(self, Node* node, Kind* kind) except NULL
    cdef Kind* learn_result(self, Node* node, End* end) except NULL
    cdef Skip* learn_skips(self, Node* node) except NULL


cdef inline bint all_clash(Guards* guards, Kind* kind) noexcept:
    """Most pairs end here, and so take no room among the moves."""
    cdef int guard, index, size = min(guards.mask_size, kind.mask_size)
    cdef uint64_t* mask = guards.masks
    for guard in range(guards.count):
        # Masks have a multiple of four words.
        for index in range(0, size, 4):
            if (
                mask[index] & kind.mask[index]
                | mask[index + 1] & kind.mask[index + 1]
                | mask[index + 2] & kind.mask[index + 2]
                | mask[index + 3] & kind.mask[index + 3]
            ):
                break
        else:
            return False
        mask += guards.mask_size
    return True
