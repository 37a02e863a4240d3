"""The options that every command has."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import wraps
from typing import Any

import click

from sax.cli.shared import Given
from sax.grammar.declarations import TOKEN_MODES
from sax.limits import DEFAULTS, Limits
from sax.logic.reader import DOUBLE_QUOTES


def _limits(_: click.Context, __: click.Parameter, settings: tuple[str, ...]) -> Limits:
    values, names = {}, vars(DEFAULTS)
    for setting in settings:
        name, _equals, value = setting.replace("-", "_").partition("=")
        if name not in names or not re.fullmatch(
            r"0*[1-9]\d{0,17}", digits := re.sub("[_,]", "", value)
        ):
            raise click.BadParameter(f"write NAME=NUMBER, with one of {', '.join(names)}")
        values[name] = int(digits)
    return Limits(**values)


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
        help="The encoding of the files.  [default: UTF-8, or else a guess]",
    ),
    click.option(
        "--double-quotes",
        type=click.Choice(DOUBLE_QUOTES),
        default="string",
        show_default=True,
        help='What "text" means in a DCG that does not set the flag.',
    ),
    click.option(
        "--limit",
        "limits",
        metavar="NAME=N",
        multiple=True,
        callback=_limits,
        help=f"Change a limit: {', '.join(vars(DEFAULTS))}.",
    ),
)


def grammar_options(command: Callable[..., None]) -> Callable[..., None]:
    """The command's `grammar` argument becomes a `Given`, which has these options too."""

    @wraps(command)
    def gathered(grammar: str, **options: Any) -> None:
        command(Given(grammar, *map(options.pop, Given._fields[1:])), **options)

    decorated: Callable[..., None] = gathered
    for option in reversed(_GRAMMAR_OPTIONS):
        decorated = option(decorated)
    return decorated
