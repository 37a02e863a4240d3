"""One line on a terminal that says how far a long run has got."""

from __future__ import annotations

import math
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from time import monotonic

_QUIET_SECONDS = 1.0  # A shorter run shows no progress.
_REDRAW_SECONDS = 0.2


class Progress:
    """`total` gives the number of sentences, once it can tell. A short run never asks."""

    def __init__(self, total: Callable[[], int | None], is_wanted: bool = True) -> None:
        self.done = 0
        self._find_total = total
        self._total: int | None = None
        self._started = monotonic()
        is_shown = is_wanted and sys.stderr.isatty()
        self._next_redraw = self._started + _QUIET_SECONDS if is_shown else math.inf
        self._shown = ""

    def advance(self) -> None:
        self.done += 1
        now = monotonic()
        if now >= self._next_redraw:
            self._next_redraw = now + _REDRAW_SECONDS
            self._total = self._total or self._find_total()
            text = progress_text(self.done, self._total, now - self._started)
            with suppress(OSError):  # A line that wraps cannot be cleared.
                text = text[: (os.get_terminal_size(sys.stderr.fileno()).columns or 80) - 1]
            self.clear()
            self._shown = text
            print(text, end="", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self._shown:
            print(f"\r{' ' * len(self._shown)}\r", end="", file=sys.stderr, flush=True)
            self._shown = ""


def progress_text(done: int, total: int | None, seconds: float) -> str:
    rate = done / seconds
    speed = f"{rate:,.0f} a second" if rate >= 10 else f"{rate:.2g} a second"
    if total is None or total < done:  # The file may have grown.
        return f"{done:,} sentences, {speed}"
    left = _clock(math.ceil((total - done) / rate))
    return f"{done:,} of {total:,} sentences ({100 * done // total}%), {speed}, {left} left"


def _clock(seconds: int) -> str:
    minutes, seconds = divmod(seconds, 60)
    hours, minutes = divmod(minutes, 60)
    return f"{hours}:{minutes:02}:{seconds:02}" if hours else f"{minutes}:{seconds:02}"
