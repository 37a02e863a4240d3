"""`sax export`."""

from __future__ import annotations

import warnings
from collections.abc import Iterable

import click

from sax.cli.options import GrammarOptions, grammar_argument, grammar_options
from sax.cli.output import show, write_utf_8
from sax.errors import GrammarWarning
from sax.grammar.lexicon.dictionary import Dictionary
from sax.workbench.trace.identifiers import Identifiers


@click.command(short_help="Print a grammar as SAX compiles it, or as Prolog.")
@grammar_argument
@click.option(
    "--to",
    "target",
    type=click.Choice(["handlers", "bup-prolog", "sax-prolog"]),
    required=True,
    help="The form to print.",
)
@grammar_options
def export(grammar: GrammarOptions, target: str) -> None:
    """Print GRAMMAR in another form.

    \b
    handlers     what SAX does with each category when it finds one
    bup-prolog   a program for SWI-Prolog that parses with BUP: ?- parse(Goal, Words).
    sax-prolog   the same with SAX
    """
    runner = grammar.runner(backend="bup" if target == "bup-prolog" else "sax")
    lines: Iterable[str]
    if target == "handlers":
        lines = Identifiers(runner.setup.engine.compiled).handlers()
    else:
        lines = runner.backend.to_prolog()
        _warn_of_omissions(runner.setup.plan.grammar.dictionary)
    text = "\n".join(lines)  # A refusal must come before any output.
    if target != "handlers":
        write_utf_8()  # as the program declares
    show(text)


def _warn_of_omissions(dictionary: Dictionary | None) -> None:
    omissions = []
    if dictionary is not None and dictionary.patterns:
        omissions.append("lacks the words that only a `matching` pattern knows")
    if dictionary is not None and dictionary.next_sounds:
        omissions.append("does not check `only_before_sound`")
    for omission in omissions:
        warnings.warn(f"the exported parser {omission}", GrammarWarning, stacklevel=1)
