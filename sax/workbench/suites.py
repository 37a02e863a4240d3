"""Test suites: sentences, each with the number of parses that it should have."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from sax.errors import Error, Location
from sax.files.bundled import encoding_for, locate
from sax.files.decoding import read_text
from sax.logic.syntax.numerals import digits_to_int

_COUNTED = re.compile(r"([0-9]+|infinite)\s*:(?:\s+|$|(?=[^\W\d]))(.*)")
_STARRED = re.compile(r"\*\s*(.*)")


class Case(NamedTuple):
    sentence: str
    parses: int | float | None  # None for at least one
    location: Location

    def accepts(self, count: int | float) -> bool:
        return count > 0 if self.parses is None else count == self.parses


def read_suite(name: str, encoding: str | None = None) -> list[Case]:
    path = locate(name, ".suite")
    cases = []
    for number, line in enumerate(read_text(path, encoding_for(path, encoding)).split("\n"), 1):
        line, location = line.strip(), Location(path, number)
        if counted := _COUNTED.fullmatch(line):
            count = math.inf if counted[1] == "infinite" else digits_to_int(counted[1])
            cases.append(Case(counted[2], count, location))
        elif starred := _STARRED.fullmatch(line):
            cases.append(Case(starred[1], 0, location))
        elif line and not line.startswith("#"):
            cases.append(Case(line, None, location))
    if not cases:
        raise Error("there are no sentences in this suite", Location(path))
    return cases
