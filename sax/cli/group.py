"""The `sax` command, which hands over to one of those in `commands/`."""

from __future__ import annotations

from functools import partial
from importlib import import_module
from typing import Any

import click

import sax
from sax.base.builds import IS_COMPILED
from sax.cli.reporting import reporting

# Each is the function of that name, in the module of that name.
_COMMANDS = ("parse", "test", "check", "trace", "generate", "export")
_BUILD = "compiled" if IS_COMPILED else "pure Python"


class _Commands(click.Group):
    """Imports only the command that is run."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        # For an unknown name all are needed, since click suggests the nearest.
        for name in [cmd_name] if cmd_name in _COMMANDS else _COMMANDS:
            self.add_command(getattr(import_module(f"sax.cli.commands.{name}"), name))
        return super().get_command(ctx, cmd_name)

    def invoke(self, ctx: click.Context) -> Any:
        return reporting(partial(super().invoke, ctx))


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(f"{sax.__version__} ({_BUILD})", prog_name="sax")
def commands() -> None:
    """Find every parse of a sentence, with a Prolog grammar (DCG) or one of NLTK's.

    \b
    Try:
      sax parse english "Who does she love?"
      sax parse --help

    The exit status is 0 if all is well, 1 if a sentence has no parse or a test fails, and 2 on an
    error.
    """
