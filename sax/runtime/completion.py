"""Decides how a session finds its next words: from the streams, top-down, or both."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress

from sax.engine.handlers import Stream
from sax.engine.next_words.prefixes import Outlook
from sax.logic.terms import Term
from sax.runtime.setup import Setup
from sax.topdown.next_words.prefix import CannotFollow, Prefix
from sax.topdown.whole_sentence import WatchedPrefix

_MAX_PARSES = 100  # of the whole sentence, one for each word that is tried


def next_words(
    setup: Setup, stream: Stream | None, prefix: Prefix, tokens: Callable[[], list[Term]]
) -> Outlook:
    """`stream` is the open one after the words, if a backend can parse them."""
    if stream is None:
        try:
            found = prefix.candidates()
            return Outlook([set(filter(prefix.fits, found.words))], found.is_open)
        except CannotFollow:
            return _from_the_beginning(WatchedPrefix(setup.evaluator, setup.plan, tokens()))
    if not setup.prefixes.is_viable(stream):
        return Outlook([], False)
    outlook = setup.prefixes.outlook(stream)
    # Top-down, words are tried one by one: too slow for a huge vocabulary, or for a user's hooks.
    may_try = outlook.is_tried or (setup.plan.is_volatile and not setup.has_hooks)
    if may_try and (outlook.has_variable_word or not outlook.is_exact):
        with suppress(CannotFollow):
            return _refined(outlook, prefix)
    return outlook


def _from_the_beginning(prefix: WatchedPrefix) -> Outlook:
    words, is_open = prefix.candidates()
    if len(words) <= _MAX_PARSES:
        words = set(filter(prefix.fits, words))
    return Outlook([words], is_open)


def _refined(outlook: Outlook, prefix: Prefix) -> Outlook:
    """Only top-down can a variable word be known from the words before it."""
    found = prefix.candidates()
    sure = found.words & outlook.words if outlook.is_exact else set()
    words = sure.union(filter(prefix.fits, found.words - sure))
    if found.is_open and not found.takes_any:
        # A condition looks inside the word, and may want any of the grammar's constants.
        words.update(word for word in outlook.words - words if prefix.fits(word, on_error=False))
    return outlook._replace(parts=[words], is_open=found.is_open)
