"""A number of parses as text. It may be infinite, or too long for `str`."""

from __future__ import annotations

import math

from sax.logic.syntax.numerals import int_to_digits


def count_text(count: int | float) -> str:
    return int_to_digits(count) if isinstance(count, int) else "infinite"


def parses_text(count: int | float) -> str:
    if count == math.inf:
        return "infinitely many parses"
    return {0: "no parse", 1: "1 parse"}.get(int(count), f"{count_text(count)} parses")
