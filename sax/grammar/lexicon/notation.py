"""How entries, suffix rules and irregular forms are written."""

from __future__ import annotations

from typing import NamedTuple

from sax.errors import GrammarError
from sax.grammar.dcg.rewriting import items_of
from sax.grammar.lexicon.english import SOUNDS
from sax.grammar.lexicon.morphology import Irregular, SuffixRule
from sax.logic.program import Clause
from sax.logic.terms import (
    CONS,
    NIL,
    Term,
    args_of,
    is_callable,
    is_struct,
    key_of,
    operands,
    split_list,
    variables_of,
)
from sax.solver.translation import terminals_of


class Written(NamedTuple):
    """A body that begins with words."""

    words: list[Term]
    inflects: int
    has_cut: bool
    rest: list[Term]


def as_entry(body: Term, clause: Clause) -> Written | None:
    items, words = items_of(body), []
    while items and (tokens := terminals_of(items[0])) is not None and not variables_of(*tokens):
        words += tokens
        del items[0]
    if not words or clause.pushback is not None:
        return None
    has_cut = items[:1] == ["!"]
    heads = [place for place, word in enumerate(words) if is_struct(word, "+", 1)]
    later = (word for item in items for word in terminals_of(item) or ())
    if len(heads) > 1 or any(is_struct(word, "+", 1) for word in later):
        cause = "+ marks the one word that inflects, and it must come before any open slot"
        raise GrammarError(cause, clause.location)
    words = [word.args[0] if place in heads else word for place, word in enumerate(words)]
    rest = items[1:] if has_cut else items
    return Written(words, heads[0] if heads else 0, has_cut, rest)


def as_suffix_rule(clause: Clause) -> SuffixRule | None:
    if not is_struct(clause.body, "+", 2) or clause.pushback is not None:
        return None
    base, suffix = clause.body.args
    base, removed = base.args if is_struct(base, "-", 2) else (base, "")
    if not is_callable(base) or type(suffix) is not str or type(removed) is not str:
        return None
    if terminals_of(base) is not None or is_struct(base, "+", 2) or NIL in (suffix, removed):
        return None
    return SuffixRule(clause.head, base, removed, suffix, clause.location)


def is_irregular(clause: Clause) -> bool:
    return len(args_of(clause.head)) == 1 and is_struct(clause.head.args[0], "ref", 2)


def is_lack(clause: Clause) -> bool:
    return len(args_of(clause.head)) == 1 and is_struct(clause.head.args[0], "lacks", 1)


def as_lacks(clause: Clause) -> list[Irregular]:
    name, (suffix,) = key_of(clause.head)[0], clause.head.args[0].args
    words = _single_words(clause)
    if type(suffix) is not str or words is None:
        cause = "a missing form is written as in `adj(lacks(ly)) --> [big] | [old].`"
        raise GrammarError(cause, clause.location)
    return [Irregular(None, name, word, suffix, clause.location) for word in words]


def is_sound_rule(clause: Clause) -> bool:
    return is_struct(clause.head, "only_before_sound", 1)


def as_next_sounds(clause: Clause) -> dict[Term, str]:
    (sound,), words = clause.head.args, _single_words(clause)
    if sound not in SOUNDS or words is None:
        cause = "write `only_before_sound(vowel) --> [an].`, or the same with consonant"
        raise GrammarError(cause, clause.location)
    return dict.fromkeys(words, sound)


def _single_words(clause: Clause) -> list[str] | None:
    """The words of a body such as `[a] | [b]`. None for any other body."""
    options = [terminals_of(option) or [] for option in operands(clause.body, ";", "|")]
    is_plain = all(len(words) == 1 and type(words[0]) is str for words in options)
    return [word for (word,) in options] if is_plain else None


def as_irregulars(clause: Clause) -> list[Irregular]:
    base, forms = clause.head.args[0].args
    # The paper writes the difference as a list of features: [[vf|ed]].
    forms = [f.args[1] if is_struct(f, CONS, 2) else f for f in split_list(forms)[0] or [forms]]
    spellings = _single_words(clause)
    if spellings is None or not all(type(part) is str for part in (base, *forms)):
        cause = "an irregular form is written as in `v(ref(get, ed)) --> [got].`, with one word"
        raise GrammarError(cause, clause.location)
    name = key_of(clause.head)[0]
    return [Irregular(w, name, base, form, clause.location) for w in spellings for form in forms]
