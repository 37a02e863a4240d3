"""What `Tables` and `Empties` have answered, as C structures.

Each `learn_` method asks them on a miss. They keep every identifier and instance alive, so the
structures only borrow those.
"""

cimport cython
from cpython.mem cimport PyMem_Free

from sax.engine.kernel.maps cimport keep, look_up, pair
from sax.engine.kernel.rules cimport Await, key_number
from sax.engine.masks cimport Mask
from sax.base.memory cimport release, take, take_zeroed

cdef Node* _NO_TARGETS = NULL


cdef inline void _copy(Mask mask, uint64_t* words) noexcept:
    for index in range(mask.size):
        words[index] = mask.words[index]


@cython.final
cdef class Word:
    pass


@cython.final
cdef class FlatTables:
    def __init__(self, FlatRules rules not None, Tables tables not None, Empties empties not None):
        self.rules, self.tables, self.empties = rules, tables, empties
        self.plain = <Kind**>take_zeroed(&self.arena, rules.category_count * sizeof(Kind*))
        self.words, self.solutions = {}, []

    def __dealloc__(self):
        release(&self.arena)
        PyMem_Free(self.known.entries)
        PyMem_Free(self.moves.entries)
        PyMem_Free(self.guards.entries)
        PyMem_Free(self.results.entries)
        PyMem_Free(self.skips.entries)

    cdef Node* node(self, Identifier identifier) except NULL:
        cdef int number = key_number(identifier.key)
        if number < self.rules.place_count:
            return &self.rules.places[number]
        cdef Node* node = <Node*>look_up(&self.known, number)
        if node != NULL:
            return node
        node = <Node*>take(&self.arena, sizeof(Node))
        node[0] = self.rules.places[key_number(identifier.place.key)]
        node.number = number
        node.identifier, node.values = <PyObject*>identifier, <PyObject*>identifier.values
        return <Node*>keep(&self.known, number, node)

    cdef Kind* kind(self, Instance instance) except NULL:
        cdef int number = key_number(instance.key)
        cdef Kind* kind = <Kind*>look_up(&self.known, number)
        if kind != NULL:
            return kind
        cdef int symbol = self.rules.number_of(instance.symbol)
        cdef Mask mask = instance.mask
        kind = <Kind*>take(&self.arena, sizeof(Kind) + 8 * mask.size)
        kind.number, kind.symbol, kind.starts = number, symbol, NULL
        kind.instance, kind.term = <PyObject*>instance, <PyObject*>instance.term
        kind.mask_size, kind.mask = mask.size, <uint64_t*>(kind + 1)
        _copy(mask, kind.mask)
        return <Kind*>keep(&self.known, number, kind)

    cdef Word word(self, token):
        cdef Word word = self.words.get(token)
        if word is None:
            word = Word()
            word.token = token
            next_word = self.rules.prediction.look_ahead((token,))
            word.symbols, word.ahead = next_word.symbols, self.rules.ahead(next_word)
            self.words[token] = word
            self.tables.size += 1
        return word

    cdef Kind** learn_kinds(self, Word word) except NULL:
        instances = self.tables.word_instances(word.token, word.symbols)
        cdef Kind** kinds = <Kind**>take_zeroed(&self.arena, (len(instances) + 1) * sizeof(Kind*))
        for index, instance in enumerate(instances):
            kinds[index] = self.kind(instance)
        word.kinds = kinds
        return kinds

    cdef Start* learn_starts(self, Kind* kind) except NULL:
        cdef Await* first = <Await*>look_up(&self.rules.awaits, pair(0, kind.symbol))
        cdef Start* starts
        if (first == NULL or first.target) and not self.empties.has_empty_beginnings():
            starts = <Start*>take_zeroed(&self.arena, 2 * sizeof(Start))  # Nothing is unified.
            if first != NULL:
                starts.target = &self.rules.places[first.target]
                starts.gate = self.rules.gates[first.target]
            kind.starts = starts
            return starts
        cdef list found = self.empties.starts(<Instance>kind.instance)
        starts = <Start*>take_zeroed(&self.arena, (len(found) + 1) * sizeof(Start))
        for index, (target, empty_body) in enumerate(found):
            node = self.node(target)
            starts[index] = Start(node, node.gate, empty_body)
        kind.starts = starts
        return starts

    cdef Guards* guards_of(self, Node* node, Kind* kind) except NULL:
        cdef Guards* guards = <Guards*>look_up(&self.guards, pair(node.number, kind.symbol))
        if guards != NULL:
            return guards
        found = self.tables.guards(<Identifier>node.identifier, (<Instance>kind.instance).symbol)
        cdef Mask mask
        cdef Py_ssize_t index, size = 0
        for mask, _ in found:
            size = max(size, mask.size)
        guards = <Guards*>take_zeroed(&self.arena, sizeof(Guards) + 8 * size * len(found))
        guards[0] = Guards(len(found), size, <uint64_t*>(guards + 1))
        for index, (mask, _) in enumerate(found):
            _copy(mask, guards.masks + index * size)
        return <Guards*>keep(&self.guards, pair(node.number, kind.symbol), guards)

    cdef Node** learn_moves(self, Node* node, Kind* kind) except NULL:
        cdef Identifier identifier = <Identifier>node.identifier
        cdef Instance instance = <Instance>kind.instance
        cdef tuple found = self.tables.targets(identifier, instance)
        cdef Node** targets = &_NO_TARGETS
        if found:
            targets = <Node**>take_zeroed(&self.arena, (len(found) + 1) * sizeof(Node*))
            for index, target in enumerate(found):
                targets[index] = self.node(target)
        return <Node**>keep(&self.moves, pair(node.number, kind.number), targets)

    cdef Kind* learn_result(self, Node* node, End* end) except NULL:
        cdef Identifier identifier = <Identifier>node.identifier
        instance = self.tables.result(identifier, end.head, end.rule, <object>end.term)
        cdef Kind* kind = self.kind(instance)
        if type(<object>kind.term) is str:
            self.plain[end.head] = kind
            return kind
        if node.number != node.place and end == node.ends:
            node.result = kind
            return kind
        return <Kind*>keep(&self.results, pair(node.number, ~end.rule), kind)

    cdef Skip* learn_skips(self, Node* node) except NULL:
        cdef list found = self.empties.skips(<Identifier>node.identifier)
        cdef Skip* skips = <Skip*>take_zeroed(&self.arena, (len(found) + 1) * sizeof(Skip))
        for index, (target, child, solution) in enumerate(found):
            if solution is not None:
                self.solutions.append(solution)  # Nothing else keeps it.
            skips[index] = Skip(self.node(target), child, <PyObject*>solution)
        return <Skip*>keep(&self.skips, node.number, skips)
