"""What `Tables` and `Empties` have answered, as C structures.

Each `learn_` method asks them on a miss. They keep every identifier and instance alive, so the
structures only borrow those.
"""

cimport cython
from cpython.mem cimport PyMem_Free

from sax.engine.kernel.maps cimport keep, look_up, pair
from sax.engine.kernel.rules cimport key_number
from sax.memory cimport release, take, take_zeroed

cdef Node* _NO_TARGETS = NULL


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
        kind = <Kind*>take(&self.arena, sizeof(Kind))
        kind[0] = Kind(number, symbol, NULL, <PyObject*>instance, <PyObject*>instance.term, NULL)
        if instance.mask.size:
            kind.mask = <PyObject*>instance.mask
        return <Kind*>keep(&self.known, number, kind)

    cdef Word word(self, token):
        cdef Word word = self.words.get(token)
        if word is None:
            word = Word()
            word.token = token
            word.ahead = self.rules.ahead(self.rules.prediction.look_ahead((token,)))
            self.words[token] = word
            self.tables.size += 1
        return word

    cdef Kind** learn_kinds(self, Word word) except NULL:
        instances = self.tables.word_instances(word.token, self.rules.prediction.symbols(word.token))
        cdef Kind** kinds = <Kind**>take_zeroed(&self.arena, (len(instances) + 1) * sizeof(Kind*))
        for index, instance in enumerate(instances):
            kinds[index] = self.kind(instance)
        word.kinds = kinds
        return kinds

    cdef Start* learn_starts(self, Kind* kind) except NULL:
        cdef list found = self.empties.starts(<Instance>kind.instance)
        cdef Start* starts = <Start*>take_zeroed(&self.arena, (len(found) + 1) * sizeof(Start))
        for index, (target, empty_body) in enumerate(found):
            starts[index] = Start(self.node(target), empty_body)
        kind.starts = starts
        return starts

    cdef PyObject** guards_of(self, Node* node, Kind* kind) except NULL:
        cdef PyObject** masks = <PyObject**>look_up(&self.guards, pair(node.number, kind.symbol))
        if masks != NULL:
            return masks
        found = self.tables.guards(<Identifier>node.identifier, (<Instance>kind.instance).symbol)
        masks = <PyObject**>take_zeroed(&self.arena, (len(found) + 1) * sizeof(PyObject*))
        for index, (mask, _) in enumerate(found):
            masks[index] = <PyObject*>mask
        return <PyObject**>keep(&self.guards, pair(node.number, kind.symbol), masks)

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
        cdef Kind* kind = self.kind(self.tables.result(identifier, end.head, end.rule, <object>end.term))
        if type(<object>kind.term) is str:
            self.plain[end.head] = kind
            return kind
        return <Kind*>keep(&self.results, pair(node.number, ~end.rule), kind)

    cdef Skip* learn_skips(self, Node* node) except NULL:
        cdef list found = self.empties.skips(<Identifier>node.identifier)
        cdef Skip* skips = <Skip*>take_zeroed(&self.arena, (len(found) + 1) * sizeof(Skip))
        if found:
            self.solutions.append(found)  # Another thread may replace this list in `Empties`.
        for index, (target, child, solution) in enumerate(found):
            skips[index] = Skip(self.node(target), child, <PyObject*>solution)
        return <Skip*>keep(&self.skips, node.number, skips)
