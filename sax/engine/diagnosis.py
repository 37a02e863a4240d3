"""Finds where a sentence failed and what could have come there, by parsing it again.

Look-ahead hides what a position was waiting for, so the last steps are redone without it.
"""

from __future__ import annotations

from collections.abc import Collection, Sequence

from sax.engine.compiler import ANY_WORD, Identifier, Symbol
from sax.engine.handlers import Stream
from sax.engine.sequential import Sax, advance
from sax.errors import Error
from sax.forest.contract import NeedsWholeSearch, Procedures
from sax.forest.failure import DeadEnd
from sax.logic.terms import Term, is_open

_STRANGER = "\u2603 a word that no grammar has"


class _OpenStream(Stream):
    """A stream that keeps the identifiers for every word that might come next."""

    __slots__ = ()

    def emit(self, identifier: Identifier, origin: Stream, body: int, child: int) -> int:
        self.symbols = tuple(identifier.words)
        return super().emit(identifier, origin, body, child)


def find_dead_end(
    engine: Sax, tokens: Sequence[Term], procedures: Procedures, vocabulary: Collection[Term] | None
) -> DeadEnd:
    """`vocabulary` has the words to try on variable terminals. Without it, only find the place."""
    anything = engine.prediction.anything
    left = engine.first_stream(procedures, engine.look_ahead(tokens, 0))
    before = None
    for position, word in enumerate(tokens, 1):
        right = advance(
            left, word, Stream(left.chart, position, engine.look_ahead(tokens, position))
        )
        if right.is_dead() or position == len(tokens):
            break
        before, left = left, right

    def reopen(stream: Stream) -> Stream:
        return advance(
            stream,
            tokens[stream.position],
            _OpenStream(stream.chart, stream.position + 1, anything),
        )

    stream = reopen(left) if tokens else left
    if not _is_alive(stream):
        stream = reopen(before) if before else left
    dead_end = DeadEnd(stream.position, may_end=bool(stream.sentence))
    if vocabulary is not None:
        _find_expected(engine, stream, vocabulary, dead_end)
    return dead_end


def _is_alive(stream: Stream) -> bool:
    return bool(stream.waiting or stream.sentence)


def _find_expected(
    engine: Sax, stream: Stream, vocabulary: Collection[Term], dead_end: DeadEnd
) -> None:
    awaited: list[Symbol] = [*stream.waiting]
    for symbol, heads in engine.prediction.heads_begun.items():
        if not isinstance(symbol, int) and any(stream.predicted >> head & 1 for head in heads):
            awaited.append(symbol)
    dead_end.words = {symbol[0] for symbol in awaited if not isinstance(symbol, int) and symbol}
    plan = engine.compiled.plan
    if not any(
        is_open(e.term) or e.goal or (type(e.term) is not str and e.key[1])
        for r in plan.rules
        for e in r.body
    ):
        return
    if plan.is_volatile:
        # Trying words would run conditions that write, or that call the user's Python.
        dead_end.classes = (
            {"a token that the grammar's conditions accept"} if ANY_WORD in awaited else set()
        )
        return

    def fits(word: Term) -> bool:
        stream.symbols = engine.prediction.look_ahead((word,)).symbols
        right = _OpenStream(stream.chart, stream.position + 1, engine.prediction.anything)
        try:
            return _is_alive(advance(stream, word, right))
        except (Error, NeedsWholeSearch):
            return False

    if ANY_WORD in awaited:
        is_any_word, is_any_number = fits(_STRANGER), fits(1) and fits(7919)
        dead_end.classes.update(["another word"] * is_any_word + ["a number"] * is_any_number)
        covered = {str: is_any_word, int: is_any_number}
        dead_end.words.update(word for word in vocabulary if not covered.get(type(word)))
    dead_end.words = set(filter(fits, dead_end.words))
    if ANY_WORD in awaited and not dead_end.words and not dead_end.classes:
        dead_end.classes.add("a token that the grammar's conditions accept")
