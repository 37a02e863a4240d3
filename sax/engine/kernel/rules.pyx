"""The identifiers and the prediction tables of a grammar, as C structures."""

cimport cython
from cpython.mem cimport PyMem_Free
from libc.limits cimport INT_MAX
from libc.string cimport memcpy

from sax.engine.kernel.maps cimport keep, pair
from sax.memory cimport allocated, release, take, take_zeroed

from sax.engine.compiler import KEY_STEP
from sax.limits import TooMuchInput

cdef long long _KEY_STEP = KEY_STEP


cdef int key_number(long long key) except -1:
    """An identifier's or an instance's key, as a small number."""
    key //= _KEY_STEP
    if key >= INT_MAX:
        raise TooMuchInput("there are more instances of categories than can be numbered")
    return key


@cython.final
cdef class Ahead:
    def __dealloc__(self):
        PyMem_Free(self.symbols)


@cython.final
cdef class FlatRules:
    def __init__(self, CompiledGrammar compiled not None, Prediction prediction not None):
        self.compiled, self.prediction, self.workspaces = compiled, prediction, []
        self.category_count = len(compiled.keys)
        self.block_count = (self.category_count + 63) // 64
        self.symbols = [*range(self.category_count), *prediction.known_words]
        self.word_numbers = {
            self.symbols[number]: number for number in range(self.category_count, len(self.symbols))
        }
        known = {}  # Many sets of heads are one object.
        self.place_count = len(compiled.places)
        self.places = <Node*>take_zeroed(&self.arena, self.place_count * sizeof(Node))
        self.gates = <int*>take(&self.arena, self.place_count * sizeof(int))
        for place in compiled.places:
            self._flatten(place, known)
        self.corners = <Heads**>take(&self.arena, self.category_count * sizeof(Heads*))
        for category, corners in enumerate(prediction.corners):
            self.corners[category] = self._heads(corners, known)

    def __dealloc__(self):
        release(&self.arena)
        PyMem_Free(self.word_awaits.entries)

    cdef int number_of(self, symbol) except -1:
        return symbol if type(symbol) is int else self.word_numbers[symbol]

    cdef Ahead ahead(self, LookAhead next_word):
        cdef Ahead ahead = next_word.prepared
        if ahead is not None:
            return ahead
        ahead, width = Ahead(), next_word.width
        bits = next_word.begins | (next_word.follows | 1 << width) << width
        ahead.owner = bits.to_bytes(width // 4 + 1, "little")
        ahead.allows, ahead.symbol_count = ahead.owner, -1
        if next_word.symbols is not None:
            ahead.symbol_count = len(next_word.symbols)
            ahead.symbols = <int*>allocated(ahead.symbol_count, sizeof(int))
            for index, symbol in enumerate(next_word.symbols):
                ahead.symbols[index] = self.word_numbers[symbol]
        next_word.prepared = ahead
        return ahead

    cdef int _flatten(self, Identifier place, dict known) except -1:
        cdef int number = key_number(place.key), index
        cdef Node* node = &self.places[number]
        node.number = node.place = number
        node.gate = place.gate if place.gate >= 0 else 2 * self.category_count
        self.gates[number] = node.gate
        node.has_detours = len(place.detours) > 0
        node.heads = self._heads(place.heads, known)
        node.identifier, node.values = <PyObject*>place, <PyObject*>place.values
        node.await_count, node.word_count = len(place.awaits), len(place.words)
        node.end_count = len(place.ends)
        node.awaits = <Await*>take(&self.arena, node.await_count * sizeof(Await))
        node.words = <Await*>take(&self.arena, node.word_count * sizeof(Await))
        node.ends = <End*>take(&self.arena, node.end_count * sizeof(End))
        for index, (category, heads, key) in enumerate(place.awaits):
            node.awaits[index] = Await(self._heads(heads, known), category, key_number(key))
        for index, (symbol, heads) in enumerate(place.words.items()):
            node.words[index] = Await(self._heads(heads, known), self.word_numbers[symbol], 0)
            keep(&self.word_awaits, pair(number, node.words[index].symbol), &node.words[index])
        for index, (head, _, rule, term) in enumerate(place.ends):
            node.ends[index] = End(head, self.category_count + head, rule, <PyObject*>term)
        return 0

    cdef Heads* _heads(self, bits, dict known) except NULL:
        address = known.get(id(bits))
        if address is not None:
            return <Heads*><size_t>address
        cdef int blocks = (bits.bit_length() + 63) // 64, block, byte, count = 0
        cdef bytes owner = bits.to_bytes(8 * blocks, "little")
        cdef const unsigned char* data = owner
        cdef uint64_t word
        for block in range(blocks):
            count += _is_used(data + 8 * block)
        cdef Heads* heads = <Heads*>take_zeroed(&self.arena, max(count, 1) * sizeof(Heads))
        known[id(bits)] = <size_t>heads
        cdef Heads* last = heads
        for block in range(blocks):
            if _is_used(data + 8 * block):
                word = 0
                for byte in range(8):
                    word |= <uint64_t>data[8 * block + byte] << 8 * byte
                last[0] = Heads(word, block, block < blocks - 1)
                last += 1
        return heads


cdef inline bint _is_used(const unsigned char* block) noexcept:
    cdef uint64_t word
    memcpy(&word, block, 8)
    return word != 0
