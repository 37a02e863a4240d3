"""Decides how one sentence is parsed: by a bottom-up backend, or top-down where Prolog demands."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeVar

from sax.engine import diagnosis
from sax.errors import LimitError
from sax.forest.contract import RETRYABLE_ERRORS, Edges, NeedsWholeSearch
from sax.forest.failure import DeadEnd
from sax.forest.forest import Readings
from sax.forest.readings import PackedReadings
from sax.limits import allow_tokens
from sax.logic.terms import Term
from sax.runtime.setup import Setup
from sax.runtime.steps import BackendRun, Steps, call, run_backend
from sax.tasks.suspension import run_or_suspend
from sax.tasks.trampoline import Task
from sax.topdown import whole_sentence
from sax.topdown.evaluator import SentenceProcedures
from sax.topdown.words import Words

_Result = TypeVar("_Result")
_LONG_INPUT = 200  # tokens


class Attempt:
    """One list of tokens, or the edges of one lattice."""

    def __init__(self, setup: Setup, tokens: Sequence[Term], edges: Edges | None = None) -> None:
        allow_tokens(len(tokens) if edges is None else len(edges) - 1)
        self.tokens = tokens
        self.edges = edges
        self.setup = setup
        self._words = Words(tokens)
        self._is_exact = False
        self._dead_end: DeadEnd | None = None
        self.procedures = SentenceProcedures(setup.evaluator, setup.plan, self._words)

    @property
    def lattice(self) -> Edges:
        if self.edges is not None:
            return self.edges
        return [*([(token, end)] for end, token in enumerate(self.tokens, 1)), []]

    def steps(self) -> Steps[Readings]:
        setup, plan = self.setup, self.setup.plan
        readings = None
        if setup.is_prolog_search:
            readings = yield from call(self._top_down(whole_sentence.parse_like_prolog))
            return setup.with_delayed_conditions(readings)
        try:
            if plan.is_top_down:
                readings = yield from call(self._top_down(whole_sentence.parse_whole, False))
            elif len(self.tokens) > _LONG_INPUT and plan.may_be_quadratic:
                readings = yield from call(self._top_down(whole_sentence.parse_within_budget))
            if readings is None:
                readings = yield from self.bottom_up()
        except RETRYABLE_ERRORS as error:
            if not setup.may_retry(error):
                raise
            readings = yield from self._retry(error)
        return setup.with_delayed_conditions(readings)

    def bottom_up(self) -> Steps[Readings]:
        packed = yield from run_backend(BackendRun(self.tokens, self.edges, self.procedures))
        return PackedReadings(self.setup.plan, packed)

    def _retry(self, first_error: Exception) -> Steps[Readings]:
        self._is_exact = not isinstance(first_error, NeedsWholeSearch)
        try:
            return (yield from call(self._top_down(whole_sentence.parse_whole, self._is_exact)))
        except LimitError as error:
            if error.line is None and type(first_error) is type(error):
                raise first_error from None  # The same fault, and this one knows its line.
            raise

    def _top_down(
        self, search: Callable[..., Task[_Result]], *args: object
    ) -> Callable[[], _Result]:
        task = partial(search, self.setup.evaluator, self.setup.plan, self._words, *args)
        return partial(run_or_suspend, (self, search, *args), task)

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
                self._is_exact = True
        return self._top_down(whole_sentence.find_dead_end, self._is_exact)()
