"""Decides how one sentence is parsed: by a bottom-up backend, or top-down where Prolog demands."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeVar, cast

from sax.engine import diagnosis
from sax.errors import LimitError
from sax.forest.contract import RETRYABLE_ERRORS, Edges
from sax.forest.failure import DeadEnd
from sax.forest.forest import Readings
from sax.forest.packed import Packed
from sax.forest.readings import PackedReadings
from sax.grammar.planning.plan import Plan
from sax.limits import allow_tokens, in_force
from sax.logic.terms import Term
from sax.runtime.setup import LONG_INPUT, Setup
from sax.runtime.steps import BackendRun, Steps, call
from sax.solver.state import NeedsState
from sax.tasks.suspension import run_or_suspend
from sax.tasks.trampoline import Task
from sax.topdown import whole_sentence
from sax.topdown.evaluator import Evaluator, SentenceProcedures
from sax.topdown.words import Words

_Result = TypeVar("_Result")
_COPIES_PER_MB = 4000  # of compound terms, of which the chart keeps each


class Attempt:
    """One list of tokens, or the edges of one lattice."""

    def __init__(self, setup: Setup, tokens: Sequence[Term], edges: Edges | None = None) -> None:
        allow_tokens(len(tokens) if edges is None else len(edges) - 1)
        self.tokens = tokens
        self.edges = edges
        self.is_live = False  # whether the tokens only arrive while the backend runs
        self.setup = setup
        self._words = Words(tokens)
        self._dead_end: DeadEnd | None = None
        self.procedures = SentenceProcedures(setup.evaluator, setup.plan, self._words)

    @property
    def lattice(self) -> Edges:
        if self.edges is not None:
            return self.edges
        return [*([(token, end)] for end, token in enumerate(self.tokens, 1)), []]

    def steps(self) -> Steps[Readings]:
        setup = self.setup
        try:
            if setup.is_prolog_search or setup.plan.is_top_down:
                readings = yield from self.top_down()
            elif self._is_worth_a_shortcut():
                readings = yield from self._shortcut()
            else:
                readings = yield from self.bottom_up(retries=True)
        except NeedsState:  # from a goal that was only put together during the parse
            setup = self.setup = setup.changing_state
            readings = yield from self.top_down()
        if setup.may_repeat_answers(readings):
            merged = yield from Attempt(setup.merging_answers, self.tokens).top_down()
            if merged.count != readings.count:
                readings = merged
        return setup.with_delayed_conditions(readings)

    def _is_worth_a_shortcut(self) -> bool:
        return len(self.tokens) >= self.setup.shortest_shortcut and not self.is_live

    def _shortcut(self) -> Steps[Readings]:
        readings = yield from call(self._job(whole_sentence.parse_if_unambiguous))
        if readings is not None:
            return readings
        most_work = math.inf
        if len(self.tokens) > LONG_INPUT and not self.setup.evaluator.may_loop(self.setup.plan):
            # A backend copies a difference list at each word. Prolog's search need not.
            most_work = _COPIES_PER_MB * in_force().limits.chart_mb
        return (yield from self.bottom_up(retries=True, most_work=most_work))

    def bottom_up(self, retries: bool = False, most_work: float = math.inf) -> Steps[Readings]:
        """`most_work` bounds the parts of terms that it copies."""
        within = in_force()
        within.most_work = within.work + most_work
        try:
            packed = yield BackendRun(self.tokens, self.edges, self.procedures)
            return PackedReadings(self.setup.plan, cast(Packed, packed))
        except RETRYABLE_ERRORS as error:
            if not (retries and self.setup.may_retry(error)):
                raise
            first_error = error.with_traceback(None)  # Its frames hold the chart.
        finally:
            within.most_work = math.inf
        return (yield from self._retry(first_error))

    def top_down(self) -> Steps[Readings]:
        if self.setup.is_prolog_search:
            return call(self._job(whole_sentence.parse_like_prolog))
        return call(self._job(whole_sentence.parse_top_down))

    def _retry(self, first_error: Exception) -> Steps[Readings]:
        try:
            return (yield from self.top_down())
        except LimitError as error:
            if error.line is None and type(first_error) is type(error):
                raise first_error from None  # The same fault, and this one knows its line.
            raise

    def _job(
        self, search: Callable[[Evaluator, Plan, Words], Task[_Result]]
    ) -> Callable[[], _Result]:
        task = partial(search, self.setup.evaluator, self.setup.plan, self._words)
        return partial(run_or_suspend, (self, self.setup, search), task)

    def dead_end(self) -> DeadEnd:
        if self._dead_end is None:
            self._dead_end = self._find_dead_end(in_full=True)
        return self._dead_end

    def furthest_position(self) -> int:
        return self._find_dead_end(in_full=False).position

    def _find_dead_end(self, in_full: bool) -> DeadEnd:
        """Unless `in_full`, only the position is sure to be filled in."""
        setup = self.setup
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
            except RETRYABLE_ERRORS as error:
                if not setup.may_retry(error) or self.edges is not None:
                    raise
        return self._job(whole_sentence.find_dead_end)()
