"""Warnings about one sentence. They travel with its result, so workers give them in order too."""

from __future__ import annotations

import warnings
from collections.abc import Callable
from contextvars import ContextVar
from typing import Any

from sax.cli.output import say
from sax.errors import GrammarWarning
from sax.forest.forest import Forest
from sax.runtime.runner import Runner

_SHOWN = 3  # in one run

# Not `warnings.catch_warnings`, which a worker's threads would share.
_kept: ContextVar[list[str] | None] = ContextVar("sax sentence warnings", default=None)


class _Keeper:
    """Stands in for `warnings.showwarning`."""

    def __init__(self, show: Callable[..., None]) -> None:
        self._show = show

    def __call__(self, message: Warning | str, *details: Any, **more: Any) -> None:
        kept = _kept.get()
        if kept is not None and isinstance(message, GrammarWarning):
            kept.append(str(message))
        else:
            self._show(message, *details, **more)


def parse_with_warnings(runner: Runner, sentence: str) -> tuple[Forest, list[str]]:
    if not isinstance(warnings.showwarning, _Keeper):
        warnings.simplefilter("always", GrammarWarning)
        warnings.showwarning = _Keeper(warnings.showwarning)
    kept: list[str] = []
    before = _kept.set(kept)
    try:
        return runner.parse(sentence), kept
    finally:
        _kept.reset(before)


class WarningTally:
    """A corpus may earn the same warning on every line. After the first few they are counted."""

    def __init__(self) -> None:
        self._count = 0

    def admits_another(self) -> bool:
        self._count += 1
        return self._count <= _SHOWN

    def sum_up(self) -> None:
        more = self._count - _SHOWN
        if more > 0:
            sentences = "1 more sentence" if more == 1 else f"{more:,} more sentences"
            say(f"warning: {sentences} had such a warning")
