"""Why a sentence has no parse."""

from __future__ import annotations

from collections.abc import Callable, Set
from dataclasses import dataclass, field
from functools import partial
from heapq import nsmallest
from typing import Any

from sax.forest.render.text import token_text
from sax.grammar.python_values import hashable_tokens, token_to_python
from sax.logic.order import standard_order
from sax.logic.terms import Float, Term

OPEN_CLASS = "a token that the grammar's conditions accept"

_LONGEST_GIST = 66  # characters
_SHOWN = 12  # expected tokens in a message


@dataclass(frozen=True)
class Failure:
    """`position` is the first token that no parse could take in, counting from 0.

    `token` is that token, or None if the sentence ended too soon. `expected` holds the tokens that
    the grammar names and could have taken there. `message` says all this in words. If the
    sentence was a string, `span` has the bounds of that token in it.
    """

    position: int
    token: Any
    expected: frozenset[Any]
    message: str
    span: tuple[int, int] | None = field(default=None, compare=False)

    def __str__(self) -> str:
        return self.message

    def __repr__(self) -> str:
        gist = " ".join(self.message.split("; expected ")[0].split())
        return f"<Failure: {gist if len(gist) <= _LONGEST_GIST else gist[:_LONGEST_GIST] + '...'}>"


@dataclass
class DeadEnd:
    """The furthest that a parse got, and what it wanted there."""

    position: int = 0
    words: set[Term] = field(default_factory=set)
    classes: set[str] = field(default_factory=set)  # open classes, described in words
    may_end: bool = False
    categories: frozenset[str] = frozenset()  # the dictionary's categories for some of `words`


def quoted_token(token: Term, as_codes: bool) -> str:
    is_code = as_codes and type(token) is int and 0 <= token < 0xD800
    value = chr(token) if is_code else token_to_python(token)
    return repr(value) if isinstance(value, str) else token_text(value)


def _one_of(options: list[str]) -> str:
    return f"{', '.join(options[:-1])} or {options[-1]}" if len(options) > 1 else options[0]


def describe_failure(
    dead_end: DeadEnd,
    ahead: Term,
    place: str,
    is_unknown: bool,
    as_codes: bool,
    named: Set[Term],
    find_repairs: Callable[[], list[str]],
) -> Failure:
    """`ahead` is the token at the dead end, or None. `named` has the words that rules name.

    If too many words could have come to list them all, the likeliest repairs take their place.
    """

    quoted = partial(quoted_token, as_codes=as_codes)
    position = dead_end.position
    # If the expected words could not be checked against arguments, they may include `ahead`.
    words = dead_end.words - {ahead}
    is_summed_up = dead_end.categories and not 0 < len(words) <= _SHOWN
    listed = words
    if is_summed_up:  # The few words that rules name are worth listing, but not a sample of many.
        listed = words & named if len(words & named) <= _SHOWN // 2 else set()
    options = [quoted(word) for word in nsmallest(_SHOWN, listed, key=standard_order)]
    if len(listed) > _SHOWN:
        options.append(f"{len(listed) - _SHOWN:,} more words")
    if is_summed_up:
        count = len(dead_end.categories)
        kinds = ", ".join(sorted(dead_end.categories)) if count <= _SHOWN else f"{count} categories"
        options.append(f"a word from the dictionary ({kinds})")
        if not listed and not words.isdisjoint(named):
            options.append(f"one of {len(words & named)} words in the rules")
    another = {"a number": "another number"} if type(ahead) in (int, Float) else {}
    options += (another.get(name, name) for name in sorted(dead_end.classes))
    if dead_end.may_end and ahead is None:
        options = []  # The sentence parsed, and then its delayed conditions failed.
    elif dead_end.may_end:
        options.append("the end of the sentence")
    token = None
    if ahead is not None:
        token = token_to_python(ahead)
        problem = "unknown word" if is_unknown else "unexpected"
        message = f"{problem} {quoted(ahead)} at {place}"
    elif options:
        message = "the sentence ends too soon" if position else "the sentence is empty"
    else:
        message = "every reading of the whole sentence fails a condition or an agreement"
    if len(words) > _SHOWN and (repairs := find_repairs()):
        message += f"; did you mean {_one_of([quoted(word) for word in repairs])}?"
    elif options:
        message += f"; expected {_one_of(options)}"
    return Failure(position, token, hashable_tokens(words), message)
