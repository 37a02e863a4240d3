"""The options that every command has, which say how to load its grammar."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import wraps
from typing import Any, NamedTuple

import click

import sax
from sax.cli import shell_completion
from sax.grammar.core import TOKEN_MODES, TokenMode
from sax.grammar.formats import FORMATS
from sax.grammar.source import Source
from sax.limits import DEFAULTS, Limits
from sax.loader import read_source
from sax.logic.syntax.reader import DOUBLE_QUOTES
from sax.parser import runner_of
from sax.runtime.runner import Runner


class GrammarOptions(NamedTuple):
    """The grammar that a command was given, with its options."""

    name: str
    start: str | None
    tokens: TokenMode | None
    lexicons: tuple[str, ...]
    encoding: str | None
    double_quotes: str
    limits: Limits
    root: str | None
    notation: str | None = None

    def source(self) -> Source:
        return read_source(
            self.name,
            self.notation,
            self.encoding,
            self.double_quotes,
            self.lexicons,
            self.limits,
            self.root,
        )

    def load(self) -> sax.Grammar:
        return sax.Grammar(self.source())

    def runner(self, grammar: sax.Grammar | None = None, backend: str = "sax") -> Runner:
        parser = sax.Parser(grammar or self.load(), self.start, backend, tokens=self.tokens)
        return runner_of(parser)


def _limits(_: click.Context, __: click.Parameter, settings: tuple[str, ...]) -> Limits:
    values, names = {}, vars(DEFAULTS)
    for setting in settings:
        name, _equals, value = setting.replace("-", "_").partition("=")
        digits = re.sub("[_,]", "", value)
        if name not in names or not re.fullmatch(r"0*[1-9]\d{0,17}", digits):
            raise click.BadParameter(f"write NAME=NUMBER, with one of {', '.join(names)}")
        values[name] = int(digits)
    return Limits(**values)


_GRAMMAR_OPTIONS = (
    click.option(
        "--notation",
        type=click.Choice(FORMATS),
        help="How the grammar is written.  [default: by the file's extension, or else its text]",
    ),
    click.option(
        "--start",
        metavar="GOAL",
        help="What a sentence is, such as s or 's(Tree)'.  "
        "[default: the grammar's %start line, or the head of its first rule]",
    ),
    click.option(
        "--tokens",
        type=click.Choice(TOKEN_MODES),
        help="Split a sentence into words, characters or character codes, or into the symbols of "
        "a formal language. For text without "
        "spaces, segment tries every split into known words, and longest takes the longest words.  "
        "[default: as the grammar declares, or else words]",
    ),
    click.option(
        "--lexicon",
        "lexicons",
        metavar="FILE",
        multiple=True,
        shell_complete=shell_completion.lexicons,
        help="Add the words of this lexicon file. May be repeated.",
    ),
    click.option(
        "--root",
        metavar="FOLDER",
        shell_complete=shell_completion.folders,
        help="Let the grammar load files from anywhere under this folder.  "
        "[default: the grammar's own folder]",
    ),
    click.option(
        "--encoding",
        metavar="NAME",
        help="The files' encoding, such as latin-1 or gbk.  [default: UTF-8, or else a guess]",
    ),
    click.option(
        "--double-quotes",
        type=click.Choice(DOUBLE_QUOTES),
        default="string",
        show_default=True,
        help='How to read "text" in a DCG that does not set the Prolog flag double_quotes.',
    ),
    click.option(
        "--limit",
        "limits",
        metavar="NAME=N",
        multiple=True,
        callback=_limits,
        help="Change one of the limits that stop a runaway parse, as in steps=10000000. "
        f"The names are {', '.join(vars(DEFAULTS))}.",
    ),
)


grammar_argument = click.argument("grammar", shell_complete=shell_completion.grammars)


def grammar_options(command: Callable[..., None]) -> Callable[..., None]:
    """The command's `grammar` argument becomes a `GrammarOptions`, which has these options too."""

    @wraps(command)
    def gathered(grammar: str, **options: Any) -> None:
        command(GrammarOptions(grammar, *map(options.pop, GrammarOptions._fields[1:])), **options)

    decorated: Callable[..., None] = gathered
    for option in reversed(_GRAMMAR_OPTIONS):
        decorated = option(decorated)
    return decorated
