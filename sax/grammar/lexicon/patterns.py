"""Entries for the look of a token, such as `name --> [matching('[A-Z][a-z]+')].`"""

from __future__ import annotations

import re

from sax.base.python_text import str_of
from sax.errors import GrammarError, Location
from sax.logic.terms import Float, String, Term, is_struct


def is_pattern(word: Term) -> bool:
    return is_struct(word, "matching", 1)


def compiled(pattern: Term, location: Location) -> re.Pattern[str]:
    (text,) = pattern.args
    text = text.value if type(text) is String else text
    if type(text) is not str:
        cause = "matching takes a regular expression in quotes, as in `matching('[0-9]+')`"
        raise GrammarError(cause, location)
    try:
        return re.compile(text)
    except (re.error, OverflowError, RecursionError) as error:
        raise GrammarError(f"{text} is not a regular expression: {error}", location) from None


def text_of(token: Term) -> str | None:
    """How a word or a number is written. None for any other token."""
    if type(token) is Float:
        return repr(token.value)
    return str_of(token) if type(token) in (str, int) else None
