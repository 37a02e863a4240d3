"""`sax/engine/handlers.py`, name for name and step for step. The comments there hold here too."""

cimport cython
from cpython.exc cimport PyErr_CheckSignals
from cpython.object cimport PyObject
from libc.stdint cimport uint64_t

from sax.engine.kernel.learnt cimport FlatTables, Kind, Start, Word, all_clash
from sax.engine.kernel.maps cimport look_up, pair
from sax.engine.kernel.rules cimport Ahead, Await, End, FlatRules, Node, Skip
from sax.engine.kernel.rules cimport add_heads, has, meets
from sax.engine.kernel.streams cimport Constituent, Group, Known, SealedStream, Site, Step, Waiting
from sax.engine.kernel.streams cimport Workspace, add_found, add_step, add_waiting, group_of
from sax.engine.kernel.streams cimport known_at, remember, stream_at
from sax.engine.prediction cimport LookAhead
from sax.forest.arrays cimport add_vertex, pack_vertex
from sax.forest.packed cimport Packed
from sax.base.memory cimport Arena, release, take_zeroed

from functools import partial

from sax.engine.growth import VERTICES_PER_CHECK, check_instances, has_many_instances
from sax.engine.prediction import END
from sax.engine.procedures import procedure_steps
from sax.tasks.deadline import check_deadline
from sax.tasks.suspension import Suspended

cdef enum:
    NOTHING = 0
    LEAF = -1
    START_SYMBOL = 0
    WORK_PER_PAUSE = 100_000  # identifiers met

cdef enum Detour:
    SKIP
    CALL_PROCEDURES

cdef Group _NO_GROUP = Group(0, 0, NULL)


@cython.final
cdef class Chart:
    cdef readonly object tables, empties, prediction, procedures
    cdef readonly Packed packed
    cdef FlatTables learnt
    cdef FlatRules rules
    cdef bint has_procedures
    cdef dict later  # A step there has the addresses of its identifier and its origin.
    cdef readonly dict viable  # by the address of a site
    cdef Py_ssize_t next_check, work
    cdef Arena arena
    cdef Chart parent  # whose sites this one's refer to

    def __init__(self, FlatTables learnt not None, procedures):
        self.learnt, self.rules, self.procedures = learnt, learnt.rules, procedures
        self.tables, self.empties = learnt.tables, learnt.empties
        self.prediction = self.rules.prediction
        self.has_procedures = self.rules.compiled.plan.has_procedures
        self.packed = self.empties.packed.copy()
        self.later, self.viable = {}, {}

    def __dealloc__(self):
        release(&self.arena)

    def open(self, int position, LookAhead next_word not None):
        cdef Stream stream = Stream(self)
        stream.begin(position, self.rules.ahead(next_word))
        return stream

    def parse(self, tokens):
        """One `Stream` object stands for each position in turn."""
        cdef Stream stream = Stream(self)
        cdef Word word = None, next_word
        cdef Site* left = NULL
        cdef Py_ssize_t position, length = len(tokens)
        for position in range(length + 1):
            next_word = self.learnt.word(tokens[position]) if position < length else None
            if position and stream.is_dead():
                return self.packed
            if next_word is None:
                stream.begin(position, self.rules.ahead(self.prediction.look_ahead(END)))
            else:
                stream.begin(position, next_word.ahead)
            if position:
                stream.read_word(word, left)
            stream.finish()
            stream.seal()
            word, left = next_word, stream.site
        self.packed.root = left.sentence
        return self.packed

    def for_trial(self):
        cdef Chart other = Chart(self.learnt, self.procedures)
        other.parent, other.later = self, self.later
        return other


@cython.final
cdef class Stream(SealedStream):
    cdef Chart chart
    cdef public tuple suspended
    cdef Workspace work  # None once it is sealed
    cdef Ahead ahead

    def __cinit__(self, Chart chart not None):
        self.chart = self.owner = chart
        self.rules, self.suspended = chart.rules, ()

    cdef int begin(self, int position, Ahead ahead) except -1:
        cdef Chart chart = self.chart
        cdef FlatRules rules = self.rules
        self.work = rules.workspaces.pop() if rules.workspaces else Workspace(len(rules.symbols))
        self.ahead = ahead
        cdef Site* site = <Site*>take_zeroed(&chart.arena, sizeof(Site) + 8 * rules.block_count)
        site.position, site.predicted = position, <uint64_t*>(site + 1)
        site.groups, site.chart = &_NO_GROUP, <PyObject*>chart
        self.site = site
        if not position:
            add_heads(&rules.corners[START_SYMBOL], site.predicted)
        if chart.later:
            for target, origin, body, child in chart.later.pop(position, ()):
                add_step(self.work, Step(<Node*><size_t>target, <Site*><size_t>origin, body, child))
        return 0

    def read(self, word, SealedStream left not None):
        self.check_open()
        self.read_word(self.chart.learnt.word(word), left.site)

    cdef int read_word(self, Word word, Site* left) except -1:
        cdef int width = self.site.position - left.position
        cdef int leaf = add_vertex(self.chart.packed, word.token, width, LEAF, 0)
        cdef Kind** kinds = word.kinds
        if kinds == NULL:
            kinds = self.chart.learnt.learn_kinds(word)
        while kinds[0] != NULL:
            self.type_one(kinds[0], left, leaf)
            self.type_two(kinds[0], left, leaf)
            kinds += 1
        self.take_steps()
        if leaf > self.chart.next_check:
            self.check_growth()
        return 0

    cpdef int handle(self, Py_ssize_t number) except -1:
        self.check_open()
        if not 0 <= number < self.work.found_count:
            raise IndexError(number)
        cdef Constituent found = self.work.found[number]
        self.type_one(found.kind, found.left, found.vertex)
        self.type_two(found.kind, found.left, found.vertex)
        self.take_steps()
        if self.chart.packed.size > self.chart.next_check:
            self.check_growth()
        elif self.chart.work > WORK_PER_PAUSE:
            self.pause()
        return 0

    cpdef int finish(self) except -1:
        cdef Py_ssize_t number = 0
        while number < self.count_found():
            self.handle(number)
            number += 1
        if self.chart.has_procedures:
            self.predict()
        if self.suspended:
            raise Suspended([job for jobs, _ in self.suspended for job in jobs])
        return 0

    cdef int type_one(self, Kind* kind, Site* left, int vertex) except -1:
        cdef Start* start = kind.starts
        if start == NULL:
            start = self.chart.learnt.learn_starts(kind)
        cdef Node* target
        while start.target != NULL:
            target = start.target
            if has(self.ahead.allows, start.gate) and meets(&target.heads, left.predicted):
                if start.empty_body:
                    add_step(self.work, Step(target, left, start.empty_body, vertex))
                else:
                    self.emit(target, left, NOTHING, vertex)
            start += 1
        return 0

    cdef int type_two(self, Kind* kind, Site* left, int vertex) except -1:
        cdef Group* group = group_of(left, kind.symbol)
        if not group.count:
            return 0
        cdef FlatTables learnt = self.chart.learnt
        cdef const uint64_t* allowed = self.ahead.allows
        cdef int* gates = learnt.rules.gates
        cdef Waiting* entry
        cdef Node** targets
        cdef Node* target
        self.chart.work += group.count
        for entry in group.waiting[:group.count]:
            if entry.target:
                if has(allowed, gates[entry.target]):
                    target = &learnt.rules.places[entry.target]
                    self.derive(target, entry.target, entry.origin, entry.body, vertex)
                continue
            if kind.mask_size:
                if entry.guards == NULL:
                    entry.guards = learnt.guards_of(entry.identifier, kind)
                if all_clash(entry.guards, kind):
                    continue
            targets = <Node**>look_up(&learnt.moves, pair(entry.identifier.number, kind.number))
            if targets == NULL:
                targets = learnt.learn_moves(entry.identifier, kind)
            while targets[0] != NULL:
                target = targets[0]
                targets += 1
                if has(allowed, target.gate):
                    self.derive(target, target.number, entry.origin, entry.body, vertex)
        return 0

    cdef inline int derive(
        self, Node* target, int number, Site* origin, int body, int child
    ) except -1:
        """Emit the identifier, or if that is done already, pack one more derivation of it."""
        cdef uint64_t key = pair(number, origin.position)
        cdef Known* known = known_at(self.work, key)
        if known.stamp != self.work.stamp:
            remember(self.work, key, self.emit(target, origin, body, child))
        elif known.vertex:
            pack_vertex(self.chart.packed, known.vertex, body, child)
        return 0

    cdef int emit(self, Node* identifier, Site* origin, int body, int child) except -1:
        cdef uint64_t* predicted = origin.predicted
        cdef const uint64_t* allowed = self.ahead.allows
        cdef int vertex = self.chart.packed.size if body else child
        cdef int width = self.site.position - origin.position
        cdef bint may_detour = identifier.has_detours and self.may_detour(identifier, predicted)
        cdef bint is_used = may_detour
        cdef End* end
        if identifier.await_count:
            is_used |= self.await_categories(identifier, origin, vertex)
        if identifier.word_count:
            is_used |= self.await_words(identifier, origin, vertex)
        if is_used and body:
            add_vertex(self.chart.packed, <object>identifier.values, width, body, child)
        for end in identifier.ends[:identifier.end_count]:
            if has(predicted, end.head) and has(allowed, end.gate):
                if body and not is_used:
                    add_vertex(self.chart.packed, <object>identifier.values, width, body, child)
                is_used = True
                self.complete(identifier, end, origin, vertex)
        if not is_used:
            return NOTHING
        if may_detour:
            self.detour(SKIP, identifier, origin, vertex)
            if self.chart.has_procedures:
                self.detour(CALL_PROCEDURES, identifier, origin, vertex)
        return vertex

    cdef inline bint may_detour(self, Node* identifier, uint64_t* predicted) noexcept:
        if not meets(&identifier.heads, predicted):
            return False
        cdef Skip* skips = <Skip*>look_up(&self.chart.learnt.skips, identifier.number)
        return skips == NULL or skips.target != NULL or self.chart.has_procedures

    cdef inline bint await_categories(self, Node* identifier, Site* origin, int vertex) except -1:
        cdef const uint64_t* allowed = self.ahead.allows
        cdef int begun[64]
        cdef int first = 0, index, count
        cdef bint is_used = False
        cdef Await* wanted
        while first < identifier.await_count:
            count = 0  # Most fail this test, and it is quickest without a branch.
            for index in range(first, min(first + 64, identifier.await_count)):
                begun[count] = index
                count += has(allowed, identifier.awaited[index])
            first += 64
            for index in begun[:count]:
                wanted = &identifier.awaits[index]
                if meets(&wanted.heads, origin.predicted):
                    is_used = True
                    self.wait(identifier, wanted, origin, vertex)
                    if not has(self.site.predicted, wanted.symbol):
                        add_heads(&self.rules.corners[wanted.symbol], self.site.predicted)
        return is_used

    cdef inline int wait(self, Node* identifier, Await* wanted, Site* origin, int body) except -1:
        cdef Waiting entry = Waiting(identifier, origin, NULL, wanted.target, body)
        return add_waiting(self.work, wanted.symbol, entry)

    cdef bint await_words(self, Node* identifier, Site* origin, int vertex) except -1:
        cdef bint is_any = self.ahead.symbol_count < 0, is_used = False
        cdef Await* wanted
        cdef int index
        for index in range(identifier.word_count if is_any else self.ahead.symbol_count):
            if is_any:
                wanted = &identifier.words[index]
            else:
                wanted = <Await*>look_up(
                    &self.rules.awaits, pair(identifier.place, self.ahead.symbols[index])
                )
            if wanted != NULL and meets(&wanted.heads, origin.predicted):
                is_used = True
                self.wait(identifier, wanted, origin, vertex)
        return is_used

    cdef inline int complete(self, Node* identifier, End* end, Site* origin, int body) except -1:
        cdef Kind* kind = self.chart.learnt.plain[end.head]
        if kind == NULL and end == identifier.ends:
            kind = <Kind*>identifier.result
        if kind == NULL:
            kind = <Kind*>look_up(&self.chart.learnt.results, pair(identifier.number, ~end.rule))
        if kind == NULL:
            kind = self.chart.learnt.learn_result(identifier, end)
        cdef uint64_t key = pair(kind.number, origin.position)
        cdef Known* known = known_at(self.work, key)
        if known.stamp == self.work.stamp:
            return pack_vertex(self.chart.packed, known.vertex, body, end.rule)
        cdef int width = self.site.position - origin.position
        constituent = add_vertex(self.chart.packed, <object>kind.term, width, body, end.rule)
        remember(self.work, key, constituent)
        add_found(self.work, Constituent(kind, origin, constituent))
        if end.head == START_SYMBOL:
            self.site.sentence = constituent
        return 0

    cpdef int predict(self) except -1:
        self.check_open()
        for identifier, body in self.chart.empties.before_procedures:
            self.detour(CALL_PROCEDURES, self.chart.learnt.node(identifier), self.site, body)
            self.take_steps()
        return 0

    cpdef int seal(self) except -1:
        self.check_open()
        if not self.site.position:
            empty = self.chart.empties.constituents.get(START_SYMBOL, {})
            self.site.sentence = next(iter(empty.values()), NOTHING)
        if self.chart.packed.log_size:
            self.chart.packed.settle()
        self.work.close(self.site, &self.chart.arena)
        self.rules.workspaces.append(self.work)
        self.work = None
        return 0

    cpdef bint is_dead(self) except -1:
        return self.site.position and not self.site.group_mask and not self.chart.later

    cpdef Py_ssize_t count_found(self) except -1:
        self.check_open()
        return self.work.found_count

    def constituents(self):
        cdef Constituent found
        spans = []
        for number in range(self.count_found()):
            found = self.work.found[number]
            spans.append((<object>found.kind.instance, found.left.position))
        return spans

    cdef int detour(self, Detour way, Node* identifier, Site* origin, int body) except -1:
        cdef Skip* skips = <Skip*>look_up(&self.chart.learnt.skips, identifier.number)
        if way == SKIP and skips != NULL:  # Only a miss can be suspended.
            return self.skip(skips, origin, body)
        try:
            if way == SKIP:
                self.skip(self.chart.learnt.learn_skips(identifier), origin, body)
            else:
                self.call_procedures(identifier, origin, body)
        except Suspended as suspended:
            repeat = partial(self._repeat, way, <size_t>identifier, <size_t>origin, body)
            self.suspended += ((suspended.jobs, repeat),)
        return 0

    def _repeat(self, Detour way, size_t identifier, size_t origin, int body):
        self.check_open()
        self.detour(way, <Node*>identifier, <Site*>origin, body)
        self.take_steps()

    cdef int skip(self, Skip* skip, Site* origin, int body) except -1:
        cdef int child
        while skip.target != NULL:
            child = skip.child or add_vertex(self.chart.packed, <object>skip.solution, 0, LEAF, 0)
            add_step(self.work, Step(skip.target, origin, body, child))
            skip += 1
        return 0

    cdef int call_procedures(self, Node* identifier, Site* origin, int body) except -1:
        cdef Node* node
        predicted, position = stream_at(origin, self.rules).predicted, self.site.position
        for target, end, child in procedure_steps(
            self.chart, <object>identifier.identifier, predicted, position
        ):
            node = self.chart.learnt.node(target)
            if end == position:
                add_step(self.work, Step(node, origin, body, child))
            else:
                step = <size_t>node, <size_t>origin, body, child
                self.chart.later.setdefault(end, []).append(step)
        return 0

    cdef inline int take_steps(self) except -1:
        cdef Step step
        while self.work.step_count:
            self.work.step_count -= 1
            step = self.work.steps[self.work.step_count]
            if step.body:
                number = step.identifier.number
                self.derive(step.identifier, number, step.origin, step.body, step.child)
            else:
                self.emit(step.identifier, step.origin, step.body, step.child)
        return 0

    cdef int check_growth(self) except -1:
        self.pause()
        found = self.work.found_count
        self.chart.next_check = self.chart.packed.size + VERTICES_PER_CHECK + found // 4
        self.chart.packed.check_size()
        if has_many_instances(self.rules.compiled, found):
            check_instances(self.rules.compiled, self.constituents())
        return 0

    cdef int pause(self) except -1:
        """Heed Ctrl-C and the deadline. That is Python code, so other threads get a turn."""
        self.chart.work = 0
        PyErr_CheckSignals()
        check_deadline()
        return 0

    cdef inline int check_open(self) except -1:
        if self.work is None:
            raise ValueError("the stream is sealed")
        return 0
