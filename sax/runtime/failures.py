"""Words a sentence's failure."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from sax.forest.failure import DeadEnd, Failure, describe_failure
from sax.grammar.dcg.beginners import spelt_out_cause
from sax.grammar.lexicon.dictionary import is_misfit, unmarked
from sax.grammar.lexicon.idioms import that_may_follow
from sax.input.tokens import mode_hint
from sax.logic.terms import Term
from sax.runtime.other_starts import start_hint
from sax.runtime.repairs import repairs
from sax.runtime.routes import Attempt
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


def sentence_failure(attempt: Attempt, is_brief: bool) -> Failure:
    """A brief one only says where. What could have come there costs ten times as much to find."""
    setup, tokens = attempt.setup, attempt.tokens
    if is_brief:
        position = attempt.furthest_position()
        if position == len(tokens):
            return Failure(position, None, frozenset(), "it ends too soon, or fails as a whole")
        return failure_at(setup, DeadEnd(position), tokens[position : position + 1])
    dead_end = attempt.dead_end()
    if dead_end.position:
        last, dictionary = tokens[dead_end.position - 1], setup.plan.grammar.dictionary
        dead_end = replace(dead_end, words=that_may_follow(dictionary, last, dead_end.words))
    find_repairs = partial(repairs, setup, tokens, dead_end.position, dead_end.words)
    failure = failure_at(setup, dead_end, tokens[dead_end.position :][:1], "", find_repairs)
    return _with_hint(failure, start_hint(setup, tokens))


def failure_at(
    setup: Setup,
    dead_end: DeadEnd,
    ahead: Sequence[Term],
    place: str = "",
    find_repairs: Callable[[], list[str]] = list,
) -> Failure:
    vocabulary = setup.vocabulary
    token = ahead[0] if ahead else None
    is_unknown = stopped_at_unknown_word(setup, dead_end, token)
    as_codes = "codes" in (setup.mode, vocabulary.likely_mode())
    place = place or f"token {dead_end.position + 1}"
    failure = describe_failure(
        dead_end, token, place, is_unknown, as_codes, vocabulary.words, find_repairs
    )
    if not setup.splitter:
        failure = _with_hint(failure, mode_hint(setup.mode, vocabulary, token))
    if type(token) is str and len(token) > 1 and (location := setup.spelt_out.get(token)):
        failure = _with_hint(failure, f". At {location}, {spelt_out_cause(token)}")
    if is_misfit(token):
        failure = _with_hint(failure, ". That word does not suit the first sound of the next")
    elif token is not unmarked(token):
        hint = ". That word begins an idiom with a cut, so it cannot be read alone"
        failure = _with_hint(failure, hint)
    return failure


def _with_hint(failure: Failure, hint: str) -> Failure:
    if failure.message.endswith("?"):
        hint = hint.removeprefix(".")
    return replace(failure, message=failure.message + hint) if hint else failure
