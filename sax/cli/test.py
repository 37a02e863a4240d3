"""`sax test`."""

from __future__ import annotations

import sys

import click

import sax
from sax.backends import backend_names
from sax.cli.shared import ERROR, FAILED, OK, Given, excerpt, grammar_options, say
from sax.suites import Case, parses_text, read_suite


@click.command(short_help="Check a grammar against a suite of sentences.")
@click.argument("grammar")
@click.argument("suite")
@click.option(
    "--backend",
    default="sax",
    metavar="NAME|all",
    help="sax (default), pax, bup or topdown. 'all' is each of the first three.",
)
@grammar_options
def test(
    grammar: Given,
    suite: str,
    backend: str,
) -> None:
    """Check GRAMMAR against SUITE. Each is a file or a bundled name.

    \b
    A suite has one sentence a line:
      2 : sentence   must have exactly 2 parses
      sentence       must parse
      * sentence     must not parse
      # comment
    """
    loaded = grammar.load()
    cases = read_suite(suite, grammar.encoding)
    names = (
        [name for name in backend_names() if name != "topdown"] if backend == "all" else [backend]
    )
    status = OK
    for name in names:
        parser = grammar.parser(loaded, name)
        results = [_check(parser, name, case) for case in cases]
        print(f"{name}: {results.count(OK)} passed, {len(cases) - results.count(OK)} failed")
        status = max(status, *results)
    sys.exit(status)


def _check(parser: sax.Parser, backend: str, case: Case) -> int:
    subject = f"{case.location}: [{backend}] {excerpt(case.sentence)}"
    try:
        forest = parser.parse(case.sentence)
        if case.accepts(forest.count):
            return OK
        why = f" ({forest.failure.message})" if forest.failure else ""
    except sax.Error as error:
        say(f"error: {subject}: {error}")
        return ERROR
    wanted = "a parse" if case.parses is None else parses_text(case.parses)
    print(f"{subject}: expected {wanted}, found {parses_text(forest.count)}{why}")
    return FAILED
