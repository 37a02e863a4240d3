"""Decides how one sentence is parsed: by a bottom-up backend, or top-down where Prolog demands."""

from __future__ import annotations

from collections.abc import Generator, Sequence
from functools import cached_property, partial
from typing import Any, TypeAlias

from sax.engine import diagnosis
from sax.engine.prefixes import Prefixes
from sax.engine.sequential import Sax
from sax.errors import LimitError
from sax.forest.contract import SETBACKS, Edges, NeedsWholeSearch
from sax.forest.failure import DeadEnd
from sax.forest.forest import Readings
from sax.forest.readings import FilteredReadings, PackedReadings
from sax.grammar.core import Start
from sax.grammar.lexicon import idioms
from sax.grammar.plan import Plan
from sax.grammar.vocabulary import Vocabulary
from sax.limits import Limits, TooMuchInput, allow_tokens
from sax.logic.machine import ForeignConditionError
from sax.logic.suspension import run_or_suspend
from sax.logic.terms import Term
from sax.topdown import whole
from sax.topdown.solver import SentenceProcedures, Solver
from sax.topdown.words import Words

_LONG_INPUT = 200  # tokens

# A parse, as steps for a synchronous or an asynchronous driver. It yields a function to call, or an
# `Attempt` to run the backend on, and gets back the result or has the exception thrown in.
Steps: TypeAlias = Generator[Any, Any, Any]


class Setup:
    """What a parser works with."""

    def __init__(
        self,
        solver: Solver,
        start: Start,
        vocabulary: Vocabulary,
        mode: str,
        is_classic: bool,
        limits: Limits,
    ) -> None:
        self.solver = solver
        self.start = start
        self.vocabulary = vocabulary
        self.mode = mode
        self.is_classic = is_classic
        self.limits = limits
        self.plan: Plan = solver.plan(start.term)
        self.is_declarative = not self.plan.has_procedures and not self.plan.procedural

    @cached_property
    def engine(self) -> Sax:
        return Sax(self.plan, self.solver)

    @cached_property
    def prefixes(self) -> Prefixes:
        return Prefixes(self.engine, self.vocabulary.words)

    def marked(self, tokens: list[Term]) -> list[Term]:
        """With a mark wherever the dictionary's cut applies: the same list, if that is nowhere."""
        return idioms.marked(self.plan.grammar.dictionary, tokens)

    def sifted(self, readings: Readings) -> Readings:
        if self.plan.grammar.has_delays:
            return FilteredReadings(readings, self.solver.solve_delayed)
        return readings

    def may_retry(self, setback: Exception) -> bool:
        """Bottom-up, a condition may meet values that no caller would pass. Top-down decides."""
        return self.plan.grammar.program is not None and not isinstance(
            setback, ForeignConditionError | TooMuchInput
        )


class Attempt:
    """One list of tokens, or the edges of one lattice."""

    def __init__(self, setup: Setup, tokens: Sequence[Term], edges: Edges | None = None) -> None:
        allow_tokens(len(tokens) if edges is None else len(edges) - 1)
        self.tokens = tokens
        self.edges = edges
        self._setup = setup
        self._words = Words(tokens)
        self._is_exact = False
        self.procedures = SentenceProcedures(setup.solver, setup.plan, self._words)

    @property
    def lattice(self) -> Edges:
        if self.edges is not None:
            return self.edges
        return [*([(token, end)] for end, token in enumerate(self.tokens, 1)), []]

    def steps(self) -> Steps:
        """Returns the readings."""
        setup, plan = self._setup, self._setup.plan
        readings = None
        if setup.is_classic:
            return setup.sifted((yield self._top_down(whole.parse_classic)))
        try:
            if plan.is_top_down:
                readings = yield self._top_down(whole.parse_whole, False)
            elif len(self.tokens) > _LONG_INPUT and plan.may_be_quadratic:
                readings = yield self._top_down(whole.parse_within_budget)
            if readings is None:
                readings = PackedReadings(plan, (yield self))
        except SETBACKS as setback:
            if not setup.may_retry(setback):
                raise
            readings = yield from self._retry(setback)
        return setup.sifted(readings)

    def _retry(self, setback: Exception) -> Steps:
        self._is_exact = not isinstance(setback, NeedsWholeSearch)
        try:
            return (yield self._top_down(whole.parse_whole, self._is_exact))
        except LimitError as error:
            if error.line is None and type(setback) is type(error):
                raise setback from None  # The same fault, and this one knows its line.
            raise

    def _top_down(self, search: Any, *args: Any) -> Any:
        task = partial(search, self._setup.solver, self._setup.plan, self._words, *args)
        return partial(run_or_suspend, (self, search, *args), task)

    def dead_end(self, in_full: bool = True) -> DeadEnd:
        """Unless `in_full`, only the position is sure to be filled in."""
        setup = self._setup
        if setup.is_declarative:
            try:
                tools = (setup.engine, setup.prefixes)
                if self.edges is None:
                    stream = diagnosis.last_viable_stream(*tools, self.tokens, self.procedures)
                else:
                    stream = diagnosis.last_viable_node(*tools, self.edges, self.procedures)
                return (
                    diagnosis.dead_end_at(stream, setup.prefixes)
                    if in_full
                    else DeadEnd(stream.position)
                )
            except SETBACKS as setback:
                if not setup.may_retry(setback) or self.edges is not None:
                    raise
                self._is_exact = True
        return self._top_down(whole.find_dead_end, self._is_exact)()  # type: ignore[no-any-return]
