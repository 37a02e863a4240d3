"""A number of parses as text. It may be infinite, or too long for `str`."""

from __future__ import annotations

import math

from sax.logic.syntax.numerals import int_to_digits

_MOST_DIGITS = 24


def count_text(count: int | float) -> str:
    return int_to_digits(count) if isinstance(count, int) else "infinite"


def parses_text(count: int | float) -> str:
    if count == math.inf:
        return "infinitely many parses"
    return {0: "no parse", 1: "1 parse"}.get(int(count), f"{count_text(count)} parses")


def rounded_parses_text(count: int | float) -> str:
    """For a caption, where hundreds of digits would not fit."""
    digits = count_text(count)
    if len(digits) <= _MOST_DIGITS:
        return parses_text(count)
    return f"about {digits[0]}.{digits[1:3]}e{len(digits) - 1} parses"
