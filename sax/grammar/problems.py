"""Gathers a grammar's mistakes, so that one run reports several."""

from __future__ import annotations

from sax.errors import GrammarError, location_of, with_others

_MAX_SHOWN = 20


class Problems:
    def __init__(self) -> None:
        self._errors: list[GrammarError] = []

    def add(self, error: GrammarError) -> None:
        if len(self._errors) == _MAX_SHOWN:
            self._errors.append(GrammarError(f"there are more, from {location_of(error)} on"))
            self.raise_any()
        self._errors.append(error)

    def raise_any(self) -> None:
        """Raise the first error, if there is one, with the others listed in its message."""
        if self._errors:
            first, *others = self._errors
            self._errors = []
            raise with_others(first, others) from None
