"""The identifiers and the prediction tables of a grammar, as C structures."""

cimport cython
from cpython.mem cimport PyMem_Free
from libc.limits cimport INT_MAX

from sax.engine.kernel.maps cimport keep, pair
from sax.base.memory cimport allocated, release, take, take_zeroed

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
        known = {}  # Many sets of heads are one object, and most have one member.
        cdef Heads* singles = <Heads*>take(&self.arena, self.category_count * sizeof(Heads))
        cdef int category
        for category, bit in enumerate(compiled.bits):
            singles[category] = Heads(<uint64_t>1 << category % 64, category // 64, 0, NULL)
            known[id(bit)] = <size_t>&singles[category]
        self.place_count = len(compiled.places)
        self.places = <Node*>take_zeroed(&self.arena, self.place_count * sizeof(Node))
        self.gates = <int*>take(&self.arena, self.place_count * sizeof(int))
        for place in compiled.places:
            self._flatten(place, known)
        self.corners = <Heads*>take(&self.arena, self.category_count * sizeof(Heads))
        for category, corners in enumerate(prediction.corners):
            self._fill_heads(&self.corners[category], corners, known)

    def __dealloc__(self):
        release(&self.arena)
        PyMem_Free(self.awaits.entries)

    cdef int number_of(self, symbol) except -1:
        return symbol if type(symbol) is int else self.word_numbers[symbol]

    cdef Ahead ahead(self, LookAhead next_word):
        cdef Ahead ahead = next_word.prepared
        if ahead is not None:
            return ahead
        assert 64 * next_word.bits.size > 2 * self.category_count
        ahead = Ahead()
        ahead.owner, ahead.allows, ahead.symbol_count = next_word.bits, next_word.bits.words, -1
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
        cdef Await* wanted
        node.number = node.place = number
        node.gate = place.gate if place.gate >= 0 else 2 * self.category_count
        self.gates[number] = node.gate
        node.has_detours = len(place.detours) > 0
        self._fill_heads(&node.heads, place.heads, known)
        node.identifier, node.values = <PyObject*>place, <PyObject*>place.values
        node.await_count, node.word_count = len(place.awaits), len(place.words)
        node.end_count = len(place.ends)
        node.awaited = <int*>take(&self.arena, node.await_count * sizeof(int))
        node.awaits = <Await*>take(&self.arena, node.await_count * sizeof(Await))
        node.words = <Await*>take(&self.arena, node.word_count * sizeof(Await))
        node.ends = <End*>take(&self.arena, node.end_count * sizeof(End))
        for index, (category, heads, key) in enumerate(place.awaits):
            wanted = &node.awaits[index]
            wanted.symbol, wanted.target = category, key_number(key)
            node.awaited[index] = category
            self._fill_heads(&wanted.heads, heads, known)
            if not number:
                keep(&self.awaits, pair(number, wanted.symbol), wanted)
        for index, (symbol, heads) in enumerate(place.words.items()):
            wanted = &node.words[index]
            wanted.symbol, wanted.target = self.word_numbers[symbol], _plain_target(place, symbol)
            self._fill_heads(&wanted.heads, heads, known)
            keep(&self.awaits, pair(number, wanted.symbol), wanted)
        for index, (head, _, rule, term) in enumerate(place.ends):
            node.ends[index] = End(head, self.category_count + head, rule, <PyObject*>term)
        return 0

    cdef int _fill_heads(self, Heads* heads, bits, dict known) except -1:
        address = known.get(id(bits))
        if address is not None:
            heads[0] = (<Heads*><size_t>address)[0]
            return 0
        cdef int block_count = (bits.bit_length() + 63) // 64, block, used = 0
        cdef bytes owner = bits.to_bytes(8 * block_count, "little")
        cdef const unsigned char* data = owner
        for block in range(block_count):
            used += _word(data + 8 * block) != 0
        heads.more = max(used - 1, 0)
        heads.others = <Block*>take(&self.arena, heads.more * sizeof(Block))
        heads.bits = heads.block = used = 0
        for block in range(block_count):
            word = _word(data + 8 * block)
            if word and not heads.bits:
                heads.bits, heads.block = word, block
            elif word:
                heads.others[used] = Block(word, block)
                used += 1
        known[id(bits)] = <size_t>heads
        return 0


cdef int _plain_target(Identifier place, symbol) except -1:
    """The place after a word that the rule names, if there is nothing to unify."""
    cdef Branch branch = place.branches[symbol][0]
    if place.live or type(symbol) is not tuple or not symbol:
        return 0
    return key_number(branch.target.key)


cdef inline uint64_t _word(const unsigned char* data) noexcept:
    """Of eight bytes, the lowest first."""
    return _half(data) | _half(data + 4) << 32


cdef inline uint64_t _half(const unsigned char* data) noexcept:
    return data[0] | <uint64_t>data[1] << 8 | <uint64_t>data[2] << 16 | <uint64_t>data[3] << 24
