"""What can follow the words so far.

An *open* stream is one filled without look-ahead, so that it waits for everything possible.
Prediction goes by category alone, so here arguments are checked too, up to the start goal.
"""

from __future__ import annotations

from collections.abc import Collection, Hashable, Iterator
from functools import cached_property
from itertools import compress
from typing import NamedTuple, TypeAlias

from sax.engine.compiler import ANY_WORD, START_SYMBOL, Branch, Identifier, Symbol
from sax.engine.handlers import Stream
from sax.engine.prediction import as_table
from sax.engine.sequential import Sax, fill
from sax.engine.tables import Instance
from sax.forest.contract import RETRYABLE_ERRORS
from sax.grammar.core import CONDITION, TERMINAL
from sax.grammar.lexicon.dictionary import Dictionary, Shape, category_of_class
from sax.grammar.planning.data_flow import Predicates
from sax.grammar.planning.modes import condition_body
from sax.grammar.planning.output_arguments import keep_only
from sax.grammar.variants import written_key
from sax.logic.freezing import CyclicTermError, freeze
from sax.logic.terms import Key, Slot, Term

# A promise is a constituent that later words may yet complete, with the stream at which it began.
_Promise: TypeAlias = tuple[Instance, Stream]

_MAX_TRIALS = 20_000  # words, each of which costs a step of the parser
_MAX_PROMISES = 5000  # Past this many in one search, the words so far get the benefit of the doubt.


class Outlook(NamedTuple):
    words: set[Term]
    is_open: bool  # whether words that the grammar does not name may fit too
    is_tried: bool = True  # whether each word was checked against arguments and conditions
    categories: frozenset[str] = frozenset()  # of the dictionary, which have words that fit


class Prefixes:
    def __init__(self, engine: Sax, vocabulary: Collection[Term]) -> None:
        self._engine = engine
        self._plan = engine.compiled.plan
        self._vocabulary = vocabulary
        self._ends_below: dict[Identifier, list[tuple[int, int, int, Term]]] = {}
        dictionary = self._plan.grammar.dictionary
        # Trying words must not run conditions that write, or call the user's Python.
        self._may_try_words = not (self._plan.is_volatile or (dictionary and dictionary.has_hooks))
        self._likenesses: dict[Term, Hashable] = {}
        self._is_context_free = (
            not any(
                element.goal or (element.kind != TERMINAL and type(element.term) is not str)
                for rule in self._plan.rules
                for element in rule.body
            )
            and ANY_WORD not in engine.prediction.known_words
        )

    def after(self, left: Stream, word: Term) -> Stream:
        """The open stream after one more word. It uses a scratch forest, not the real one."""
        chart = left.chart.for_trial()
        return fill(chart, left.position + 1, self._engine.prediction.anything, ((word, left),))

    def is_viable(self, stream: Stream) -> bool:
        """False only if no sentence begins with the words up to this open stream."""
        if stream.sentence or not stream.position:
            return True
        if self._is_context_free:
            return bool(stream.awaited())
        waiting = {entry: None for each in stream.awaited() for entry in stream.waiting_for(each)}
        try:
            return self._reaches_start([p for entry in waiting for p in self._promises(*entry)])
        except CyclicTermError:
            return True

    def fits(self, stream: Stream, word: Term) -> bool:
        """An error in a condition counts as a fit: only a top-down parse could rule it out."""
        try:
            return self.is_viable(self.after(stream, word))
        except RETRYABLE_ERRORS:
            return True

    def outlook(self, stream: Stream) -> Outlook:
        predicted = as_table(stream.predicted, len(self._engine.compiled.keys))
        symbols = {symbol for symbol in stream.awaited() if type(symbol) is not int}
        symbols.update(*compress(self._first_words, predicted))
        words = {symbol[0] for symbol in symbols if type(symbol) is tuple and symbol}
        if self._is_context_free:
            return Outlook(words, False)
        outlook = self._named_words(stream, words)
        classes = [symbol for symbol in symbols if type(symbol) is str]
        return self._with_dictionary(stream, classes, outlook) if classes else outlook

    def _named_words(self, stream: Stream, words: set[Term]) -> Outlook:
        variable_words = list(self._variable_words(stream))
        candidates = len(words)
        if variable_words:
            candidates += len(self._vocabulary)
        if not self._may_try_words or candidates > _MAX_TRIALS:
            return Outlook(words, bool(variable_words), is_tried=False)
        if variable_words:
            words.update(self._vocabulary)
        is_open = not all(map(self._is_listed, variable_words))
        return Outlook({word for word in words if self.fits(stream, word)}, is_open)

    def _with_dictionary(self, stream: Stream, classes: list[str], named: Outlook) -> Outlook:
        dictionary = self._plan.grammar.dictionary
        assert dictionary is not None
        words, is_open = set(named.words), named.is_open or dictionary.has_hooks
        if dictionary.size > _MAX_TRIALS:
            is_open = True
        else:
            members = {name: dictionary.members.get(name, set()) for name in classes}
            verdicts: dict[Hashable, bool] = {}
            for word in set().union(*members.values()):
                if not self._may_try_words:
                    words.add(word)
                    continue
                kind = self._likeness(dictionary, word)
                if kind not in verdicts:
                    verdicts[kind] = self.fits(stream, word)
                if verdicts[kind]:
                    words.add(word)
            if not dictionary.has_hooks:
                classes = [name for name in classes if not words.isdisjoint(members[name])]
        categories = frozenset(filter(None, map(category_of_class, classes)))
        return Outlook(words, is_open, named.is_tried, categories)

    def _likeness(self, dictionary: Dictionary, word: Term) -> Hashable:
        """A key that is equal for words that parse alike, so that only one of them is tried."""
        if word not in self._likenesses:
            known, named = dictionary.word(word), self._engine.prediction.known_words
            forms = frozenset(
                freeze(keep_only(reading.terms.args[1], self._needed.get(reading.key, ())))
                for reading in known.readings
            )
            plain = {Shape(reading.key, 1).name for reading in known.readings}
            is_special = plain != set(known.classes) or (word,) in named or ANY_WORD in named
            self._likenesses[word] = (word,) if is_special else forms
        return self._likenesses[word]

    @cached_property
    def _needed(self) -> dict[Key, set[int]]:
        needed: dict[Key, set[int]] = {}
        for key, positions in self._plan.kept.items():
            needed.setdefault(written_key(key), set()).update(positions)
        return needed

    @cached_property
    def _first_words(self) -> list[list[Symbol]]:
        """For each category, the words and classes that its own rules begin with."""
        words: list[list[Symbol]] = [[] for _ in self._engine.compiled.keys]
        for symbol, heads in self._engine.prediction.heads_begun.items():
            if isinstance(symbol, str) or (isinstance(symbol, tuple) and len(symbol) == 1):
                for head in heads:
                    words[head].append(symbol)
        return words

    def _variable_words(self, stream: Stream) -> Iterator[Branch]:
        starters = [self._engine.compiled.root, *stream.chart.empties.awaiting(ANY_WORD)]
        entries = [(identifier, stream) for identifier in starters]
        for identifier, origin in entries + stream.waiting_for(ANY_WORD):
            for branch in identifier.branches.get(ANY_WORD, ()):
                if branch.target.heads & origin.predicted:
                    yield branch

    def _is_listed(self, branch: Branch) -> bool:
        """Whether a variable word goes straight to conditions that look it up among constants."""
        word, after = branch.element.term, branch.target
        if type(word) is not Slot or after.ends or after.branches:
            return False
        return all(
            element.kind == CONDITION and self._predicates.looks_up(condition_body(element), word)
            for element in [detour.element for detour in after.detours]
        )

    @cached_property
    def _predicates(self) -> Predicates:
        assert self._plan.grammar.program is not None
        return Predicates(self._plan.grammar.program, ())

    def _reaches_start(self, promises: list[_Promise]) -> bool:
        """Whether some promise leads up to the start goal, if each one on the way is completed."""
        came_from: dict[_Promise, _Promise | None] = dict.fromkeys(promises)
        while promises:
            promise: _Promise | None = promises.pop()
            assert promise is not None
            instance, origin = promise
            known = _viable(origin).get(instance)
            if known or instance.symbol == START_SYMBOL:
                while promise is not None:
                    _viable(promise[1])[promise[0]] = True
                    promise = came_from[promise]
                return True
            if len(came_from) > _MAX_PROMISES + 8 * origin.position:
                return True
            if known is False:
                continue
            for above in self._above(instance, origin):
                if above not in came_from:
                    came_from[above] = promise
                    promises.append(above)
        for instance, origin in came_from:
            _viable(origin)[instance] = False
        return False

    def _above(self, instance: Instance, origin: Stream) -> Iterator[_Promise]:
        empties = origin.chart.empties
        if instance.starts is None:
            instance.starts = tuple(empties.starts(instance))
        for target, _ in instance.starts:
            yield from self._promises(target, origin)
        for identifier, earlier in origin.waiting_for(instance.symbol):
            for target in empties.moves(identifier, instance):
                yield from self._promises(target, earlier)

    def _promises(self, identifier: Identifier, origin: Stream) -> Iterator[_Promise]:
        predicted = origin.predicted
        if identifier.heads & predicted:
            for head, bit, rule, term in self._rules_through(identifier.place):
                if bit & predicted:
                    yield origin.chart.tables.promise(identifier, head, rule, term), origin

    def _rules_through(self, place: Identifier) -> list[tuple[int, int, int, Term]]:
        if place not in self._ends_below:
            below = [place]
            for each in below:
                branches = [*each.detours, *(b for group in each.branches.values() for b in group)]
                below += dict.fromkeys(branch.target for branch in branches)
            self._ends_below[place] = [end for each in below for end in each.ends]
        return self._ends_below[place]


def _viable(stream: Stream) -> dict[Instance, bool]:
    if stream.viable is None:
        stream.viable = {}
    return stream.viable
