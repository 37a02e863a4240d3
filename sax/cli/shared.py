"""The options and conventions that the commands have in common."""

from __future__ import annotations

import sys
from collections.abc import Callable
from typing import Any, TypeVar

import click

from sax.logic.reader import DOUBLE_QUOTES
from sax.tokens import MODES

OK, FAILED, ERROR = range(3)

_Command = TypeVar("_Command", bound=Callable[..., Any])

_GRAMMAR_OPTIONS = (
    click.option(
        "--start",
        metavar="GOAL",
        help="The category to parse, such as 's(T)'.  [default: %start, or the first rule's head]",
    ),
    click.option(
        "--tokens",
        type=click.Choice(MODES),
        default="words",
        show_default=True,
        help="How a sentence is split.",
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


def grammar_options(command: _Command) -> _Command:
    for option in reversed(_GRAMMAR_OPTIONS):
        command = option(command)
    return command


def say(message: str) -> None:
    """Write to standard error, after any results so far."""
    sys.stdout.flush()
    print(message, file=sys.stderr)


def excerpt(sentence: str) -> str:
    return repr(sentence if len(sentence) <= 70 else sentence[:67] + "...")
