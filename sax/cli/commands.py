"""The `sax` command, as click sees it."""

from __future__ import annotations

from functools import partial
from typing import Any

import click

import sax
from sax.builds import IS_COMPILED
from sax.cli.check import check
from sax.cli.export import export
from sax.cli.generate import generate
from sax.cli.outcomes import reporting
from sax.cli.parse import parse
from sax.cli.test import test
from sax.cli.trace import trace

_BUILD = "compiled" if IS_COMPILED else "pure Python"


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        return reporting(partial(super().invoke, ctx))


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(f"{sax.__version__} ({_BUILD})", prog_name="sax")
def commands() -> None:
    """Find every parse of a sentence, with a DCG or one of NLTK's grammars.

    Try:  sax parse english "Who does she love?"

    The exit status is 0 if all is well, 1 if a sentence has no parse or a test fails, and 2 on an
    error.
    """


for command in (parse, test, check, trace, generate, export):
    commands.add_command(command)
