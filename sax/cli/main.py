"""The entry point: sets up the process, and runs a command."""

from __future__ import annotations

import codecs
import gc
import io
import os
import sys
from collections.abc import Callable
from functools import partial

from sax.cli.formats import FORMATS
from sax.cli.outcomes import reporting
from sax.cli.parsing import parse_sentences
from sax.cli.shared import ERROR, Given


def main() -> None:
    if sys.stdout is None:
        print("error: standard output is closed", file=sys.stderr)
        sys.exit(ERROR)
    arguments = sys.argv[1:]
    if sys.getfilesystemencoding() == "ascii":
        # A bare C locale says nothing about the terminal, which nowadays speaks UTF-8.
        arguments = [
            a if os.path.exists(a) else os.fsencode(a).decode(errors="replace") for a in arguments
        ]
    if isinstance(raw := getattr(sys.stdout, "buffer", None), io.FileIO):
        # Unbuffered, as under `python -u`, a signal would drop the rest of a long line.
        buffered = io.BufferedWriter(raw)
        sys.stdout = io.TextIOWrapper(buffered, sys.stdout.encoding, line_buffering=True)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            is_bare = codecs.lookup(stream.encoding).name == "ascii"
            stream.reconfigure(encoding="utf-8" if is_bare else None, errors="backslashreplace")
    gc.freeze()  # The modules live to the end, so no collection need look at them.
    try:
        if command := _plain_parse(arguments):
            reporting(command)
        else:
            from sax.cli.commands import commands

            commands(arguments, prog_name="sax", windows_expand_args=False)
    finally:
        gc.freeze()


def _plain_parse(arguments: list[str]) -> Callable[[], None] | None:
    """The commonest call, read without click, whose import would be a fifth of a short run."""
    words, options, rest = [], {}, iter(arguments[1:])
    for argument in rest:
        if argument in ("--format", "--start", "--backend"):
            options[argument] = next(rest, "")
        else:
            words.append(argument)
    form = options.get("--format", "tree")
    if arguments[:1] != ["parse"] or not words or form not in FORMATS or not all(options.values()):
        return None
    if any(word.startswith("-") for word in words):
        return None
    grammar, backend = Given(words[0], options.get("--start")), options.get("--backend", "sax")
    return partial(parse_sentences, grammar, tuple(words[1:]), backend, form)
