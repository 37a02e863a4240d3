"""Finds where a sentence failed and what could have come there, by parsing it again."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence
from functools import cache
from itertools import repeat

from sax.engine.handlers import Stream
from sax.engine.next_words.prefixes import Prefixes
from sax.engine.sequential import Sax, fill, fill_lattice
from sax.forest.contract import RETRYABLE_ERRORS, Edges, Procedures
from sax.forest.failure import OPEN_CLASS, DeadEnd
from sax.logic.terms import Term

_SAMPLES: dict[str, tuple[Term, ...]] = {
    "another word": ("\u2603 a word that no grammar has",),
    "a number": (1, 7919),
}


def last_viable_stream(
    engine: Sax, prefixes: Prefixes, tokens: Sequence[Term], procedures: Procedures
) -> Stream:
    """The open stream after the longest prefix that some sentence may begin with."""
    chart, next_words = engine.new_chart(procedures), engine.prediction.at_tokens(tokens)
    streams = [fill(chart, 0, next(next_words), ())]
    for position, word in enumerate(tokens[:-1], 1):
        if streams[-1].is_dead():
            break
        streams.append(fill(chart, position, next(next_words), ((word, streams[-1]),)))

    @cache
    def opened(position: int) -> Stream:
        return (
            prefixes.after(streams[position - 1], tokens[position - 1]) if position else streams[0]
        )

    # Search back from the end in growing steps: the answer is nearly always near the end, and
    # opening a stream can be costly.
    high = low = min(len(streams), len(tokens))
    while not prefixes.is_viable(opened(low)):
        high, low = low, max(0, low - 2 * (high - low) - 1)
    dead = bisect_left(range(high), True, low, key=lambda at: not prefixes.is_viable(opened(at)))
    return opened(max(low, dead - 1))


def last_viable_node(
    engine: Sax, prefixes: Prefixes, edges: Edges, procedures: Procedures
) -> Stream:
    streams = fill_lattice(engine.new_chart(procedures), edges, repeat(engine.prediction.anything))
    return next(stream for stream in reversed(streams) if prefixes.is_viable(stream))


def dead_end_at(stream: Stream, prefixes: Prefixes) -> DeadEnd:
    outlook = prefixes.outlook(stream)
    words, (is_open, is_tried, categories) = outlook.words, outlook[1:4]
    classes = set()
    if outlook.has_variable_word and is_tried:
        words = {word for word in words if _surely_fits(prefixes, stream, word)}
        for name, samples in _SAMPLES.items():
            if all(_surely_fits(prefixes, stream, sample) for sample in samples):
                classes.add(name)
                named = stream.chart.prediction.known_words
                words = {w for w in words if type(w) is not type(samples[0]) or (w,) in named}
    if is_open and not classes and not categories and not (words and is_tried):
        classes.add(OPEN_CLASS)
    dictionary = stream.chart.tables.compiled.plan.grammar.dictionary
    if categories and dictionary and dictionary.has_hooks:
        classes.add("a word that a hook knows")
    return DeadEnd(stream.position, words, classes, bool(stream.sentence), categories)


def _surely_fits(prefixes: Prefixes, stream: Stream, word: Term) -> bool:
    try:
        return prefixes.is_viable(prefixes.after(stream, word))
    except RETRYABLE_ERRORS:
        return False
