"""What can follow the words so far.

An *open* stream is one filled without look-ahead, so that it waits for everything possible.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence, Set
from functools import cached_property
from itertools import compress
from typing import NamedTuple

from sax.engine.compiler import ANY_WORD, Branch, Identifier, Symbol
from sax.engine.handlers import Stream
from sax.engine.next_words.claims import Ascent, Claims, SolveEarly
from sax.engine.next_words.word_groups import AlikeWords, WordGroups
from sax.engine.prediction import as_table
from sax.engine.sequential import Sax, fill
from sax.forest.contract import RETRYABLE_ERRORS
from sax.grammar.core import CONDITION, TERMINAL
from sax.grammar.lexicon.dictionary import LATER_WORD, category_of_class
from sax.grammar.planning.data_flow import Predicates
from sax.grammar.planning.modes import condition_body
from sax.logic.terms import Slot, Term

_MAX_TRIALS = 20_000  # words for a variable word, each of which is tried
_MAX_ENTRIES = 50_000  # of a dictionary, whose forms are all listed


class Outlook(NamedTuple):
    parts: Sequence[Set[Term]]  # of the words that fit; joining thousands is left to the reader
    is_open: bool  # whether words that the grammar does not name may fit too
    is_tried: bool = True  # whether each word was checked against arguments and conditions
    categories: frozenset[str] = frozenset()  # of the dictionary, which have words that fit
    has_variable_word: bool = False  # whether it is one such as `[W]` that makes it open
    is_exact: bool = True  # whether a top-down parse would rule out none of the words

    @property
    def words(self) -> set[Term]:
        return set().union(*self.parts)


class Prefixes:
    def __init__(self, engine: Sax, vocabulary: Collection[Term], solve_early: SolveEarly) -> None:
        self._solve_early = solve_early
        self._engine = engine
        self._plan = engine.compiled.plan
        self._vocabulary = vocabulary
        self._latest: WordGroups | None = None
        dictionary = self._plan.grammar.dictionary
        self._alike = AlikeWords(dictionary, vocabulary)
        # Trying words must not run conditions that write, or call the user's Python.
        self._may_try_words = not (self._plan.is_volatile or (dictionary and dictionary.has_hooks))
        self._is_huge = dictionary is not None and dictionary.size > _MAX_ENTRIES
        self._may_try_entries = self._may_try_words and not self._is_huge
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
        claims = self._groups(stream).claims
        ascent = Ascent(claims)

        def may_go_on(symbol: Symbol) -> bool:
            return any(
                ascent.any_reaches_start(claims.on_needing_a_word(each), ascent.origin(origin))
                for each, origin in stream.waiting_for(symbol)
            )

        try:
            if any(may_go_on(symbol) for symbol in stream.awaited() if symbol != LATER_WORD):
                return True
            # An idiom's category is known only from its last word, so its words must be tried.
            return may_go_on(LATER_WORD) and (
                not self._may_try_entries or bool(self._fitting(ascent, stream, LATER_WORD))
            )
        except RETRYABLE_ERRORS:
            return True

    def outlook(self, stream: Stream) -> Outlook:
        """The words that some parse gets past, and past the conditions before its next word."""
        predicted = as_table(stream.predicted, len(self._engine.compiled.keys))
        symbols = {symbol for symbol in stream.awaited() if type(symbol) is not int}
        symbols.update(*compress(self._first_words, predicted))
        words = {symbol[0] for symbol in symbols if type(symbol) is tuple and symbol}
        if self._is_context_free:
            return Outlook([words], False)
        variable_words = list(self._variable_words(stream))
        candidates = len(words) + (len(self._vocabulary) if variable_words else 0)
        is_tried = self._may_try_words and candidates <= _MAX_TRIALS
        ascent = Ascent(self._groups(stream).claims)
        if is_tried:
            named: list[Symbol] = [(word,) for word in words]
            named += [ANY_WORD] if variable_words else []
            words = set().union(*(each for s in named for each in self._fitting(ascent, stream, s)))
            variable_words = [each for each in variable_words if not self._is_listed(each)]
        classes = [symbol for symbol in symbols if type(symbol) is str]
        parts: list[Set[Term]] = [words]
        categories, is_open = self._add_dictionary(ascent, stream, classes, parts)
        is_exact = self._groups(stream).claims.is_exact and is_tried
        has_variable_word = bool(variable_words)
        return Outlook(
            parts, is_open or has_variable_word, is_tried, categories, has_variable_word, is_exact
        )

    def _add_dictionary(
        self, ascent: Ascent, stream: Stream, classes: list[str], parts: list[Set[Term]]
    ) -> tuple[frozenset[str], bool]:
        """Add its words that fit. Returns their categories, and whether others may fit too."""
        dictionary = self._plan.grammar.dictionary
        if dictionary is None or not classes:
            return frozenset(), False
        fitting = []
        for name in () if self._is_huge else classes:
            if self._may_try_words:
                found: Sequence[Set[Term]] = self._fitting(ascent, stream, name)
            else:
                found = [dictionary.members.get(name, set())]
            parts += found
            if any(found):
                fitting.append(name)
        is_unlisted = self._is_huge or dictionary.has_hooks
        categories = frozenset(
            filter(None, map(category_of_class, classes if is_unlisted else fitting))
        )
        patterns = set(dictionary.patterns)
        with_patterns = [at for at, part in enumerate(parts) if not patterns.isdisjoint(part)]
        for at in with_patterns:
            parts[at] = parts[at] - patterns
        return categories, is_unlisted or bool(with_patterns)

    def _fitting(self, ascent: Ascent, stream: Stream, symbol: Symbol) -> list[frozenset[Term]]:
        groups, found = self._groups(stream), []
        waiting: list[tuple[Identifier | None, Stream]] = [(None, stream)]
        for identifier, left in (*waiting, *stream.waiting_for(symbol)):
            origin = ascent.origin(left)
            for claims, words in groups.of(identifier, symbol):
                if ascent.any_reaches_start(claims, origin):
                    found.append(words)
        return found

    def _groups(self, stream: Stream) -> WordGroups:
        """Those that go with the chart's tables, which a parser replaces now and then."""
        groups, chart = self._latest, stream.chart
        if groups is None or groups.claims.tables is not chart.tables:
            claims = Claims(chart.tables, chart.empties, self._solve_early)
            groups = self._latest = WordGroups(claims, self._alike)
        return groups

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
