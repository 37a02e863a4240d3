"""Writes whole lines, even under Ctrl-C, and shows progress on a terminal."""

from __future__ import annotations

import signal
import sys
from collections.abc import Iterable
from contextlib import suppress
from time import monotonic
from typing import Any

from sax.base.terminal import printable
from sax.cli.output import OK
from sax.cli.output_formats import Line

_QUIET_SECONDS = 1.0  # A shorter run shows no progress.
_REDRAW_SECONDS = 0.2


class Printer:
    """A context manager. `status` is the worst so far."""

    def __init__(self, is_live: bool) -> None:
        self.status = OK
        self.is_live = is_live  # whether someone may be waiting for each line
        self.sentences = 0
        self._started = monotonic()
        self._next_redraw = self._started + _QUIET_SECONDS if sys.stderr.isatty() else float("inf")
        self._progress = ""
        self._shares_terminal = sys.stdout.isatty()
        self._is_writing = self._was_interrupted = False
        self._old_handler: Any = None

    def __enter__(self) -> Printer:
        with suppress(ValueError):  # Only the main thread may.
            self._old_handler = signal.signal(signal.SIGINT, self._interrupt)
        return self

    def __exit__(self, *_: object) -> None:
        self._is_writing = True
        try:
            self._clear_progress()
            sys.stdout.flush()
        finally:
            if self._old_handler is not None:
                signal.signal(signal.SIGINT, self._old_handler)

    def write(self, lines: Iterable[Line]) -> None:
        for line in lines:
            self._write(line)

    def _write(self, line: Line) -> None:
        self.status = max(self.status, line.status)
        self._is_writing = True
        if self._shares_terminal or not line.is_result:
            self._clear_progress()
        if not line.is_result:
            sys.stdout.flush()
        (sys.stdout if line.is_result else sys.stderr).write(printable(line.text) + "\n")
        if self.is_live:
            sys.stdout.flush()
        self._is_writing = False
        if self._was_interrupted:
            raise KeyboardInterrupt

    def sentence_done(self) -> None:
        self.sentences += 1
        now = monotonic()
        if now >= self._next_redraw:
            self._next_redraw = now + _REDRAW_SECONDS
            self._clear_progress()
            rate = self.sentences / (now - self._started)
            self._progress = f"{self.sentences:,} sentences, {rate:,.0f} a second"
            print(self._progress, end="", file=sys.stderr, flush=True)

    def hide_progress(self) -> None:
        self._next_redraw = float("inf")

    def _clear_progress(self) -> None:
        if self._progress:
            print(f"\r{' ' * len(self._progress)}\r", end="", file=sys.stderr, flush=True)
            self._progress = ""

    def _interrupt(self, *_: object) -> None:
        """A second Ctrl-C does not wait for a reader that has stopped reading."""
        if not self._is_writing or self._was_interrupted:
            raise KeyboardInterrupt
        self._was_interrupted = True
