"""Finds the word that was probably meant, among the many that could have come."""

from __future__ import annotations

from collections.abc import Iterator, Sequence, Set
from contextlib import suppress

from sax.base.spelling import is_one_slip_from
from sax.errors import Error
from sax.forest.contract import NeedsWholeSearch
from sax.grammar.lexicon.dictionary import Dictionary, unmarked
from sax.logic.terms import Struct, Term, key_of
from sax.runtime.routes import Attempt
from sax.runtime.setup import LONG_INPUT, Setup
from sax.runtime.steps import run_steps

_MOST_TRIED = 6  # Each costs a parse.
_MOST_NAMED = 3


def repairs(setup: Setup, tokens: Sequence[Term], position: int, expected: Set[Term]) -> list[str]:
    """The likeliest words that are akin to the one at this position, and let the sentence parse."""
    if len(tokens) > LONG_INPUT or setup.plan.is_volatile or position == len(tokens):
        return []
    words = list(map(unmarked, tokens))
    if type(words[position]) is not str:
        return []
    found: list[tuple[int, str]] = []
    for distance, other in sorted(set(_akin(setup, words[position], expected)))[:_MOST_TRIED]:
        if found and distance > found[0][0]:
            break
        changed = setup.marked([*words[:position], other, *words[position + 1 :]])
        with suppress(Error, NeedsWholeSearch):
            if run_steps(Attempt(setup, changed).steps(), setup.engine).exists():
                found.append((distance, other))
    return [other for _, other in found[:_MOST_NAMED]]


def _akin(setup: Setup, word: str, expected: Set[Term]) -> Iterator[tuple[int, str]]:
    """Other forms of the word, and words that it may be a slip for, each after its distance."""
    dictionary = setup.plan.grammar.dictionary
    if dictionary is not None and not dictionary.has_hooks:
        yield from (pair for pair in _other_forms(dictionary, word) if pair[1] in expected)
        if word in dictionary.next_sounds:
            yield from ((0, other) for other in dictionary.next_sounds if other != word)
    is_known = setup.vocabulary.knows(word)
    if is_known and dictionary is not None:
        return  # Among so many words, one that is spelt alike is only chance.
    lower = word.lower()
    for other in expected:
        if type(other) is str and abs(len(other) - len(word)) <= 2 and other != word:
            if other.lower() == lower or (len(word) > 2 and is_one_slip_from(lower, other.lower())):
                yield int(sorted(other.lower()) != sorted(lower)), other  # Swaps come first.


def _other_forms(dictionary: Dictionary, word: str) -> Iterator[tuple[int, str]]:
    """Each after its distance from the word, which is less the more features they share."""
    known = dictionary.word(word)
    for reading in known.readings:
        for base, _ in known.analyses:
            for (form,), category in dictionary.forms_of([base], reading.entry):
                if form != word and key_of(category) == reading.key:
                    yield -_likeness(reading.terms.args[1], category), form


def _likeness(left: Term, right: Term) -> int:
    """How many parts two categories have in common."""
    if isinstance(left, Struct) and isinstance(right, Struct) and key_of(left) == key_of(right):
        return 1 + sum(map(_likeness, left.args, right.args))
    return int(left == right)
