"""The sentences for `sax parse`: its arguments, and then the lines of a file or a pipe."""

from __future__ import annotations

import os
import stat
import sys
import warnings
from collections import deque
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from typing import BinaryIO, NamedTuple

from sax.cli.options import GrammarOptions
from sax.errors import Error
from sax.files.decoding import open_binary, read_line_groups


class Input(NamedTuple):
    place: str  # the file and line, ready to go before a message
    sentence: str


class Inputs:
    """`source` is a path, or `-` for standard input."""

    def __init__(
        self, arguments: tuple[str, ...], source: str | None, grammar: GrammarOptions
    ) -> None:
        self._in_hand = deque(Input("", sentence) for sentence in arguments)
        self._source = source
        self._grammar = grammar
        self._taken = len(arguments)  # the sentences that have been in hand
        self._arguments = len(arguments)
        self._is_all_taken = source is None
        self._regular_file: tuple[BinaryIO, int] | None = None  # and the offset of its first line

    def __iter__(self) -> Iterator[Input]:
        yield from self._hand_out()
        if self._source is None:
            return
        is_stdin = self._source == "-"
        name, number = "<stdin>" if is_stdin else self._source, 0
        with ExitStack() as stack:
            file = sys.stdin.buffer if is_stdin else stack.enter_context(open_binary(name))
            with suppress(OSError):
                if stat.S_ISREG(os.fstat(file.fileno()).st_mode):
                    self._regular_file = file, file.tell()
            for lines in self._line_groups(file, name):
                for line in lines:
                    number += 1
                    if line.strip():
                        self._in_hand.append(Input(f"{name}:{number}: ", line))
                        self._taken += 1
                yield from self._hand_out()
        self._is_all_taken = True

    def total(self) -> int | None:
        """How many sentences there are. None for a pipe, which can be read only once."""
        if self._is_all_taken:
            return self._taken
        if self._regular_file is None or self._regular_file[0].closed:
            return None
        file, start = self._regular_file
        reached = file.tell()
        try:
            file.seek(start)
            with warnings.catch_warnings(action="ignore"):
                groups = self._line_groups(file, "")
                return self._arguments + sum(1 for lines in groups for x in lines if x.strip())
        except Error:
            self._regular_file = None  # The error is reported when the parse gets that far.
            return None
        finally:
            file.seek(reached)

    def is_ready(self) -> bool:
        """Whether the next can be read at once. Its writer may be waiting for our last answer."""
        return bool(self._in_hand) or self._source != "-" or _is_stdin_ready()

    def _line_groups(self, file: BinaryIO, name: str) -> Iterator[list[str]]:
        return read_line_groups(file, name, self._grammar.encoding, self._grammar.limits)

    def _hand_out(self) -> Iterator[Input]:
        while self._in_hand:
            yield self._in_hand.popleft()


def _is_stdin_ready() -> bool:
    import select

    try:
        return bool(select.select([sys.stdin], [], [], 0)[0])
    except (OSError, ValueError):
        return False  # Windows cannot tell. It is safe to give all the answers before reading on.
