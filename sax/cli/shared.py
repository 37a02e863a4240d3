"""What the commands have in common."""

from __future__ import annotations

import sys
from typing import NamedTuple

import sax
from sax.errors import printable
from sax.limits import DEFAULTS, Limits

OK, FAILED, ERROR = range(3)


class Given(NamedTuple):
    """The grammar that a command was given, with its options."""

    name: str
    start: str | None = None
    tokens: str | None = None
    lexicons: tuple[str, ...] = ()
    encoding: str | None = None
    double_quotes: str = "string"
    limits: Limits = DEFAULTS

    def load(self) -> sax.Grammar:
        return sax.load(
            self.name,
            encoding=self.encoding,
            double_quotes=self.double_quotes,
            lexicon=self.lexicons,
            limits=self.limits,
        )

    def parser(self, grammar: sax.Grammar | None = None, backend: str = "sax") -> sax.Parser:
        return sax.Parser(grammar or self.load(), self.start, backend, tokens=self.tokens)


def say(message: str) -> None:
    """Write to standard error, after any results so far."""
    sys.stdout.flush()
    print(printable(message), file=sys.stderr)


def show(result: object = "") -> None:
    print(printable(str(result)))


def excerpt(sentence: str) -> str:
    return repr(sentence if len(sentence) <= 70 else sentence[:67] + "...")
