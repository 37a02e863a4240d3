"""The entry point: sets up the process, and runs a command."""

from __future__ import annotations

import codecs
import gc
import io
import os
import sys

from sax.cli.group import commands
from sax.cli.output import ERROR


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
            stream.reconfigure(encoding=_encoding_for(stream), errors="backslashreplace")
    gc.freeze()  # The modules live to the end, so no collection need look at them.
    try:
        commands(arguments, prog_name="sax", windows_expand_args=False)
    finally:
        gc.freeze()


def _encoding_for(stream: io.TextIOWrapper) -> str:
    """UTF-8, where the stream's own encoding says nothing about its reader."""
    is_bare = codecs.lookup(stream.encoding).name == "ascii"
    is_chosen = bool(os.environ.get("PYTHONIOENCODING", "").partition(":")[0])
    # Windows gives a pipe or a file a legacy code page, which lacks most scripts.
    is_legacy = sys.platform == "win32" and not is_chosen and not stream.isatty()
    return "utf-8" if is_bare or is_legacy else stream.encoding
