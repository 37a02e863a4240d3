"""The sentences for `sax parse`: its arguments, and then the lines of a file or a pipe."""

from __future__ import annotations

import sys
from collections import deque
from collections.abc import Iterator
from contextlib import ExitStack
from typing import NamedTuple

from sax.cli.options import GrammarOptions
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

    def __iter__(self) -> Iterator[Input]:
        yield from self._hand_out()
        if self._source is None:
            return
        is_stdin = self._source == "-"
        name, number = "<stdin>" if is_stdin else self._source, 0
        with ExitStack() as stack:
            file = sys.stdin.buffer if is_stdin else stack.enter_context(open_binary(name))
            for lines in read_line_groups(file, name, self._grammar.encoding, self._grammar.limits):
                for line in lines:
                    number += 1
                    if line.strip():
                        self._in_hand.append(Input(f"{name}:{number}: ", line))
                yield from self._hand_out()

    def is_ready(self) -> bool:
        """Whether the next can be read at once. Its writer may be waiting for our last answer."""
        return bool(self._in_hand) or self._source != "-" or _is_stdin_ready()

    def _hand_out(self) -> Iterator[Input]:
        while self._in_hand:
            yield self._in_hand.popleft()


def _is_stdin_ready() -> bool:
    import select

    try:
        return bool(select.select([sys.stdin], [], [], 0)[0])
    except (OSError, ValueError):
        return False  # Windows cannot tell. It is safe to give all the answers before reading on.
