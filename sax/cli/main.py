"""The entry point: turns errors and warnings into messages and exit statuses."""

from __future__ import annotations

import codecs
import io
import os
import sys
import warnings
from typing import Any

import click

import sax
from sax.cli.check import check
from sax.cli.export import export
from sax.cli.generate import generate
from sax.cli.parse import parse
from sax.cli.shared import ERROR, say
from sax.cli.test import test
from sax.cli.trace import trace


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        with warnings.catch_warnings():
            warnings.simplefilter("always", sax.GrammarWarning)
            warnings.showwarning = lambda message, *_, **__: say(f"warning: {message}")
            try:
                try:
                    return super().invoke(ctx)
                finally:
                    sys.stdout.flush()
            except sax.Error as error:
                say(f"error: {error}")
                ctx.exit(ERROR)
            except BrokenPipeError:
                _discard_output()
                ctx.exit(0)
            except OSError as error:
                _discard_output()
                say(f"error: {error}")
                ctx.exit(ERROR)
            except KeyboardInterrupt:
                ctx.exit(130)


def _discard_output() -> None:
    """Python would try to flush it again as it exits."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(sax.__version__, prog_name="sax")
def commands() -> None:
    """Find every parse of a sentence, with a DCG or one of NLTK's grammars.

    Try:  sax parse english "Who does she love?"

    The exit status is 0 if all is well, 1 if a sentence has no parse or a test fails, and 2 on an
    error.
    """


for command in (parse, test, check, trace, generate, export):
    commands.add_command(command)


def main() -> None:
    if sys.stdout is None:
        print("error: standard output is closed", file=sys.stderr)
        sys.exit(ERROR)
    arguments = sys.argv[1:]
    if sys.getfilesystemencoding() == "ascii":
        # A bare C locale says nothing about the terminal, which nowadays speaks UTF-8.
        arguments = [
            a if os.path.exists(a) else os.fsencode(a).decode(errors="replace") for a in arguments
        ]
    if isinstance(raw := getattr(sys.stdout, "buffer", None), io.FileIO):
        # Unbuffered, as under `python -u`, a signal would drop the rest of a long line.
        buffered = io.BufferedWriter(raw)
        sys.stdout = io.TextIOWrapper(buffered, sys.stdout.encoding, line_buffering=True)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            is_bare = codecs.lookup(stream.encoding).name == "ascii"
            stream.reconfigure(encoding="utf-8" if is_bare else None, errors="backslashreplace")
    commands(arguments, prog_name="sax", windows_expand_args=False)
