"""`sax export`."""

from __future__ import annotations

import io
import sys
from collections.abc import Iterable

import click

from sax.cli.options import grammar_options
from sax.cli.shared import Given, show


@click.command(short_help="Print a grammar's handlers, or translate it to Prolog.")
@click.argument("grammar")
@click.option(
    "--to", "target", type=click.Choice(["handlers", "bup-prolog", "sax-prolog"]), required=True
)
@grammar_options
def export(grammar: Given, target: str) -> None:
    """Print GRAMMAR in another form.

    \b
    handlers     each category's type-one and type-two handlers
    bup-prolog   a program for SWI-Prolog that parses with BUP: ?- parse(Goal, Words).
    sax-prolog   the same with SAX
    """
    parser = grammar.parser(backend="bup" if target == "bup-prolog" else "sax")
    lines: Iterable[str]
    if target == "handlers":
        from sax.workbench.identifiers import Identifiers

        lines = Identifiers(parser._setup.engine.compiled).handlers()
    elif target == "sax-prolog":
        from sax.workbench.sax_translator import sax_prolog

        lines = sax_prolog(parser._setup.plan)
    else:
        lines = parser._backend.to_prolog()  # type: ignore[attr-defined]
    text = "\n".join(lines)  # A refusal must come before any output.
    if target != "handlers" and isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")  # as the program declares
    show(text)
