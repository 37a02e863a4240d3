"""Writes whole lines, even under Ctrl-C, and keeps them clear of the progress line."""

from __future__ import annotations

import signal
import sys
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from sax.cli.colour import for_stream
from sax.cli.output import FAILED, OK
from sax.cli.output_formats import Line
from sax.cli.progress import Progress
from sax.cli.sentence_warnings import WarningTally


class Printer:
    """A context manager. `status` is the worst so far."""

    def __init__(self, is_live: bool, progress: Progress) -> None:
        self.status = OK
        self.is_live = is_live  # whether someone may be waiting for each line
        self.progress = progress
        self._warnings = WarningTally()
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
            self.progress.clear()
            sys.stdout.flush()
            self._warnings.sum_up()
        finally:
            if self._old_handler is not None:
                signal.signal(signal.SIGINT, self._old_handler)

    def write(self, lines: Iterable[Line]) -> None:
        for line in lines:
            if not line.is_warning or self._warnings.admits_another():
                self._write(line)

    def _write(self, line: Line) -> None:
        self.status = max(self.status, line.status)
        self._is_writing = True
        if self._shares_terminal or not line.is_result:
            self.progress.clear()
        if not line.is_result:
            sys.stdout.flush()
        stream = sys.stdout if line.is_result else sys.stderr
        phrases = {"error": "no parse"} if line.status == FAILED and not line.is_result else {}
        text = line.text if line.is_painted else for_stream(stream, line.text, **phrases)
        stream.write(text + "\n")
        if self.is_live:
            sys.stdout.flush()
        self._is_writing = False
        if self._was_interrupted:
            raise KeyboardInterrupt

    def _interrupt(self, *_: object) -> None:
        """A second Ctrl-C does not wait for a reader that has stopped reading."""
        if not self._is_writing or self._was_interrupted:
            raise KeyboardInterrupt
        self._was_interrupted = True
