"""Words a sentence's failure."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from sax.forest.failure import DeadEnd, Failure, describe_failure
from sax.grammar.lexicon.dictionary import unmarked
from sax.input.tokens import mode_hint
from sax.logic.terms import Term
from sax.runtime.setup import Setup


def stopped_at_unknown_word(setup: Setup, dead_end: DeadEnd, token: Term) -> bool:
    vocabulary = setup.vocabulary
    return (
        type(token) is str
        and setup.mode not in ("chars", "codes")
        and not vocabulary.knows(token)
        and not dead_end.classes
        and (bool(dead_end.words or dead_end.categories) or not vocabulary.is_open)
    )


def failure_at(setup: Setup, dead_end: DeadEnd, ahead: Sequence[Term], place: str = "") -> Failure:
    vocabulary = setup.vocabulary
    token = ahead[0] if ahead else None
    is_unknown = stopped_at_unknown_word(setup, dead_end, token)
    as_codes = "codes" in (setup.mode, vocabulary.likely_mode())
    place = place or f"token {dead_end.position + 1}"
    failure = describe_failure(dead_end, token, place, is_unknown, as_codes, vocabulary.words)
    hint = "" if setup.splitter else mode_hint(setup.mode, vocabulary, token)
    if token is not unmarked(token):
        hint += ". That word begins an idiom with a cut, so it cannot be read alone"
    return replace(failure, message=failure.message + hint)
