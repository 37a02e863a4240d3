"""`sax test`."""

from __future__ import annotations

import sys
from functools import partial

import click

import sax
from sax.cli import shell_completion
from sax.cli.options import GrammarOptions, grammar_argument, grammar_options
from sax.cli.output import ERROR, FAILED, OK, excerpt, say, show
from sax.cli.progress import Progress
from sax.cli.sentence_warnings import WarningTally, parse_with_warnings
from sax.cli.watching import Outcome, Outcomes, watch
from sax.files.bundled import locate, locate_grammar
from sax.forest.render.counts import parses_text
from sax.limits import Within
from sax.loader import shared_part_of
from sax.runtime.backends import bottom_up_backends
from sax.runtime.runner import Runner
from sax.workbench.suites import Case, read_suite


@click.command(short_help="Check a grammar against a suite of sentences.")
@grammar_argument
@click.argument("suite", shell_complete=shell_completion.suites)
@click.option(
    "--backend",
    default="sax",
    metavar="NAME|all",
    shell_complete=shell_completion.backends("all"),
    help="The parsing method: sax, pax, bup or topdown. all tests each of the first three.  "
    "[default: sax]",
)
@click.option(
    "--watch",
    "is_watching",
    is_flag=True,
    help="Run again whenever the grammar or the suite is saved.",
)
@grammar_options
def test(
    grammar: GrammarOptions,
    suite: str,
    backend: str,
    is_watching: bool,
) -> None:
    """Check GRAMMAR against the sentences in SUITE. Each is a file or a bundled name.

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
    if any(outcome.is_error for outcome in outcomes):
        sys.exit(ERROR)
    sys.exit(OK if all(outcome.has_passed for outcome in outcomes) else FAILED)


def _run(grammar: GrammarOptions, suite: str, backend: str, files: set[str]) -> Outcomes:
    loaded = grammar.load()
    files.update(shared_part_of(loaded).core.texts)
    with Within(grammar.limits):
        cases = read_suite(suite, grammar.encoding)
    names = bottom_up_backends() if backend == "all" else [backend]
    outcomes: Outcomes = {}
    for name in names:
        results = _Checker(grammar.runner(loaded, name), name, cases).check_all()
        failures = sum(not result.has_passed for result in results)
        passed, failed = f"{len(cases) - failures} passed", f"{failures} failed"
        verdict = {"error": failed} if failures else {"passed": passed}
        show(f"{name}: {passed}, {failed}", **verdict)
        # A sentence that is listed twice has failed if it failed once.
        pairs = sorted(zip(cases, results), key=lambda pair: not pair[1].has_passed)
        outcomes.update(((name, case.sentence), result) for case, result in pairs)
    return outcomes


class _Checker:
    """Runs a suite on one backend, and prints what fails."""

    def __init__(self, runner: Runner, backend: str, cases: list[Case]) -> None:
        self._runner = runner
        self._backend = backend
        self._cases = cases
        self._progress = Progress(lambda: len(cases))
        self._warnings = WarningTally()

    def check_all(self) -> list[Outcome]:
        outcomes = []
        try:
            for case in self._cases:
                outcomes.append(self._check(case))
                self._progress.advance()
        finally:
            self._progress.clear()
        self._warnings.sum_up()
        return outcomes

    def _check(self, case: Case) -> Outcome:
        subject = f"{case.location}: [{self._backend}] {excerpt(case.sentence)}"
        try:
            forest, warnings = parse_with_warnings(self._runner, case.sentence)
            for warning in warnings:
                if self._warnings.admits_another():
                    self._progress.clear()
                    say(f"warning: {case.location}: {warning}")
            found = parses_text(forest.count)
            if case.accepts(forest.count):
                return Outcome(found, True)
            why = f" ({forest.failure.message})" if forest.failure else ""
        except sax.Error as error:
            self._progress.clear()
            say(f"error: {subject}: {error}")
            return Outcome("an error", False, is_error=True)
        wanted = "a parse" if case.parses is None else parses_text(case.parses)
        verdict = f"expected {wanted}, found {found}"
        self._progress.clear()
        show(f"{subject}: {verdict}{why}", failed=verdict)
        return Outcome(found, False)
