"""The sentences for `sax parse`: its arguments, and then the lines of a file or a pipe."""

from __future__ import annotations

import sys
from collections.abc import Iterator
from contextlib import ExitStack
from typing import NamedTuple

from sax.cli.options import GrammarOptions
from sax.files.decoding import open_binary, read_lines


class Input(NamedTuple):
    place: str  # the file and line, ready to go before a message
    sentence: str


def read_inputs(
    arguments: tuple[str, ...], source: str | None, grammar: GrammarOptions
) -> Iterator[Input]:
    """`source` is a path, or `-` for standard input."""
    yield from (Input("", sentence) for sentence in arguments)
    if source is None:
        return
    name = "<stdin>" if source == "-" else source
    with ExitStack() as stack:
        file = sys.stdin.buffer if source == "-" else stack.enter_context(open_binary(source))
        for number, line in enumerate(read_lines(file, name, grammar.encoding, grammar.limits), 1):
            if line.strip():
                yield Input(f"{name}:{number}: ", line)


def is_stdin_ready() -> bool:
    """Whether a line can be read at once. Its writer may be waiting for our last answer."""
    import select

    try:
        return bool(select.select([sys.stdin], [], [], 0)[0])
    except (OSError, ValueError):
        return True
