"""The options and conventions that the commands have in common."""

from __future__ import annotations

import sys
from collections.abc import Callable
from functools import wraps
from typing import Any, NamedTuple

import click

import sax
from sax.grammar.declarations import TOKEN_MODES
from sax.logic.reader import DOUBLE_QUOTES

OK, FAILED, ERROR = range(3)

_GRAMMAR_OPTIONS = (
    click.option(
        "--start",
        metavar="GOAL",
        help="The category to parse, such as 's(T)'.  [default: %start, or the first rule's head]",
    ),
    click.option(
        "--tokens",
        type=click.Choice(TOKEN_MODES),
        help="How a sentence is split.  [default: as the grammar declares, or else words]",
    ),
    click.option(
        "--lexicon", "lexicons", metavar="FILE", multiple=True, help="Add this dictionary."
    ),
    click.option(
        "--encoding",
        metavar="NAME",
        help="The encoding of the files.  [default: UTF-8, or else Latin-1]",
    ),
    click.option(
        "--double-quotes",
        type=click.Choice(DOUBLE_QUOTES),
        default="string",
        show_default=True,
        help='What "text" means in a DCG that does not set the flag.',
    ),
)


class Given(NamedTuple):
    """The grammar that a command was given, with its options."""

    name: str
    start: str | None
    tokens: str | None
    lexicons: tuple[str, ...]
    encoding: str | None
    double_quotes: str

    def load(self) -> sax.Grammar:
        return sax.load(
            self.name,
            encoding=self.encoding,
            double_quotes=self.double_quotes,
            lexicon=self.lexicons,
        )

    def parser(self, grammar: sax.Grammar | None = None, backend: str = "sax") -> sax.Parser:
        return sax.Parser(grammar or self.load(), self.start, backend, tokens=self.tokens)


def grammar_options(command: Callable[..., None]) -> Callable[..., None]:
    """The command's `grammar` argument becomes a `Given`, which has these options too."""

    @wraps(command)
    def gathered(grammar: str, **options: Any) -> None:
        command(Given(grammar, *map(options.pop, Given._fields[1:])), **options)

    decorated: Callable[..., None] = gathered
    for option in reversed(_GRAMMAR_OPTIONS):
        decorated = option(decorated)
    return decorated


def say(message: str) -> None:
    """Write to standard error, after any results so far."""
    sys.stdout.flush()
    print(message, file=sys.stderr)


def excerpt(sentence: str) -> str:
    return repr(sentence if len(sentence) <= 70 else sentence[:67] + "...")
