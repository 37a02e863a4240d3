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


def next_words(
    setup: Setup, stream: Stream | None, prefix: Prefix, tokens: Callable[[], list[Term]]
) -> Outlook:
    """`stream` is the open one after the words, if a backend can parse them."""
    if stream is None:
        try:
            return _tried(prefix)
        except CannotFollow:
            return _tried(WatchedPrefix(setup.evaluator, setup.plan, tokens()))
    if not setup.prefixes.is_viable(stream):
        return Outlook(set(), False)
    outlook = setup.prefixes.outlook(stream)
    # Top-down, words are tried one by one: too slow for a huge vocabulary, or for a user's hooks.
    may_try = outlook.is_tried or (setup.plan.is_volatile and not setup.has_hooks)
    if may_try and (outlook.has_variable_word or not outlook.is_exact):
        with suppress(CannotFollow):
            return _refined(outlook, prefix)
    return outlook


def _tried(prefix: Prefix | WatchedPrefix) -> Outlook:
    candidates, is_open = prefix.candidates()
    return Outlook(set(filter(prefix.fits, candidates)), is_open)


def _refined(outlook: Outlook, prefix: Prefix) -> Outlook:
    """Only top-down can a variable word be known from the words before it."""
    candidates, is_open = prefix.candidates()
    sure = outlook.words if outlook.is_exact else set()
    doubtful = (candidates | outlook.words) - sure
    return outlook._replace(words=sure.union(filter(prefix.fits, doubtful)), is_open=is_open)
