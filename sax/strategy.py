"""Decides how one sentence is parsed: by a bottom-up backend, or top-down where Prolog demands."""

from __future__ import annotations

from collections.abc import Sequence

from sax.engine import diagnosis
from sax.engine.sequential import Sax
from sax.errors import ConditionError, LimitError
from sax.forest.contract import NeedsWholeSearch
from sax.forest.failure import DeadEnd
from sax.forest.forest import Readings
from sax.forest.packed import Packed
from sax.forest.readings import FilteredReadings, PackedReadings
from sax.grammar.plan import Plan
from sax.grammar.vocabulary import Vocabulary
from sax.logic.machine import ForeignConditionError
from sax.logic.terms import Term
from sax.topdown import whole
from sax.topdown.solver import SentenceProcedures, Solver
from sax.topdown.words import Words

# What may go wrong bottom-up and yet not in Prolog.
SETBACKS = (NeedsWholeSearch, ConditionError, LimitError)

_LONG_INPUT = 200  # tokens


class Attempt:
    """One list of tokens. The caller runs the backend, so that it may do so asynchronously."""

    def __init__(self, solver: Solver, plan: Plan, tokens: Sequence[Term]) -> None:
        self.tokens = tokens
        self._solver = solver
        self._plan = plan
        self._words = Words(tokens)
        self._is_exact = False
        self.procedures = SentenceProcedures(solver, plan, self._words)

    def classic(self) -> Readings:
        return self._sifted(whole.parse_classic(self._solver, self._plan, self._words))

    def without_backend(self) -> Readings | None:
        """The parses, if this sentence is not for a bottom-up backend."""
        readings = None
        if self._plan.is_top_down:
            try:
                readings = whole.parse_whole(self._solver, self._plan, self._words, is_exact=False)
            except SETBACKS as setback:
                return self.after_setback(setback)
        elif self._plan.has_procedures and len(self.tokens) > _LONG_INPUT:
            # Look-ahead cannot see into procedures, so bottom-up their lists would be quadratic.
            readings = whole.parse_within_budget(self._solver, self._plan, self._words)
        return readings and self._sifted(readings)

    def from_backend(self, packed: Packed) -> Readings:
        return self._sifted(PackedReadings(self._plan, packed))

    def after_setback(self, setback: Exception) -> Readings:
        """Bottom-up, a condition may meet values that no caller would pass. Top-down decides."""
        if self._plan.grammar.program is None or isinstance(setback, ForeignConditionError):
            raise setback
        self._is_exact = not isinstance(setback, NeedsWholeSearch)
        try:
            readings = whole.parse_whole(self._solver, self._plan, self._words, self._is_exact)
        except ConditionError as error:
            raise error from error.__cause__
        return self._sifted(readings)

    def dead_end(self, engine: Sax, vocabulary: Vocabulary | None) -> DeadEnd:
        """Without a vocabulary, only the position is sure to be filled in."""
        if not self._plan.has_procedures and not self._plan.procedural:
            words = None if vocabulary is None else vocabulary.words
            try:
                return diagnosis.find_dead_end(engine, self.tokens, self.procedures, words)
            except SETBACKS:
                if self._plan.grammar.program is None:
                    raise
                self._is_exact = True
        return whole.find_dead_end(self._solver, self._plan, self._words, self._is_exact)

    def _sifted(self, readings: Readings) -> Readings:
        if self._plan.grammar.has_delays:
            return FilteredReadings(readings, self._solver.solve_delayed)
        return readings
