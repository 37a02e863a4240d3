"""`sax test`."""

from __future__ import annotations

import sys
from functools import partial

import click

import sax
from sax.backends import backend_names
from sax.cli.options import grammar_options
from sax.cli.shared import ERROR, FAILED, OK, Given, excerpt, say, show
from sax.cli.watching import Outcome, Outcomes, watch
from sax.grammar.loading import locate, locate_grammar
from sax.limits import Within
from sax.suites import Case, parses_text, read_suite

_AN_ERROR = "an error"


@click.command(short_help="Check a grammar against a suite of sentences.")
@click.argument("grammar")
@click.argument("suite")
@click.option(
    "--backend",
    default="sax",
    metavar="NAME|all",
    help="sax (default), pax, bup or topdown. 'all' is each of the first three.",
)
@click.option("--watch", "is_watching", is_flag=True, help="Run again whenever a file is saved.")
@grammar_options
def test(
    grammar: Given,
    suite: str,
    backend: str,
    is_watching: bool,
) -> None:
    """Check GRAMMAR against SUITE. Each is a file or a bundled name.

    \b
    A suite has one sentence a line:
      2 : sentence   must have exactly 2 parses
      sentence       must parse
      * sentence     must not parse
      # comment
    """
    if is_watching:
        paths = [locate_grammar(grammar.name), locate(suite, ".suite"), *grammar.lexicons]
        watch(partial(_run, grammar, suite, backend), paths)
    outcomes = _run(grammar, suite, backend, set()).values()
    has_error = any(outcome.found == _AN_ERROR for outcome in outcomes)
    sys.exit(ERROR if has_error else OK if all(each.has_passed for each in outcomes) else FAILED)


def _run(grammar: Given, suite: str, backend: str, files: set[str]) -> Outcomes:
    loaded = grammar.load()
    files.update(loaded._core.texts)
    with Within(grammar.limits):
        cases = read_suite(suite, grammar.encoding)
    names = [n for n in backend_names() if n != "topdown"] if backend == "all" else [backend]
    outcomes: Outcomes = {}
    for name in names:
        parser = grammar.parser(loaded, name)
        results = [_check(parser, name, case) for case in cases]
        passed = sum(result.has_passed for result in results)
        show(f"{name}: {passed} passed, {len(cases) - passed} failed")
        # A sentence that is listed twice has failed if it failed once.
        pairs = sorted(zip(cases, results), key=lambda pair: not pair[1].has_passed)
        outcomes.update(((name, case.sentence), result) for case, result in pairs)
    return outcomes


def _check(parser: sax.Parser, backend: str, case: Case) -> Outcome:
    subject = f"{case.location}: [{backend}] {excerpt(case.sentence)}"
    try:
        forest = parser.parse(case.sentence)
        found = parses_text(forest.count)
        if case.accepts(forest.count):
            return Outcome(found, True)
        why = f" ({forest.failure.message})" if forest.failure else ""
    except sax.Error as error:
        say(f"error: {subject}: {error}")
        return Outcome(_AN_ERROR, False)
    wanted = "a parse" if case.parses is None else parses_text(case.parses)
    show(f"{subject}: expected {wanted}, found {found}{why}")
    return Outcome(found, False)
