"""The one place where a user's file becomes text."""

from __future__ import annotations

import codecs
import re
import warnings
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain
from typing import BinaryIO

from sax.errors import Error, GrammarWarning, Location

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARATION = re.compile(rb"^:-\s*encoding\(\s*'?([\w-]+)'?\s*\)", re.MULTILINE)
_PROLOG_ENCODINGS = {"iso_latin_1": "latin-1", "octet": "latin-1", "text": None}


def open_binary(path: str, error: type[Error] = Error) -> BinaryIO:
    try:
        return open(path, "rb")
    except (OSError, ValueError) as problem:
        cause = getattr(problem, "strerror", None) or str(problem)
        raise error(f"cannot read this file: {cause.lower()}", Location(path)) from None


def read_text(path: str, encoding: str | None = None, error: type[Error] = Error) -> str:
    """Go by a byte-order mark, the caller, or a declaration; else try UTF-8, then Latin-1."""
    with open_binary(path, error) as file:
        data = file.read()
    if encoding is None and b"encoding(" in data and (declared := _DECLARATION.search(data)):
        encoding = _PROLOG_ENCODINGS.get(declared[1].decode(), declared[1].decode())
    return normalize_lines(_Decoder(data, path, encoding, error).decode(data, is_last=True))


def read_lines(file: BinaryIO, name: str, encoding: str | None = None) -> Iterator[str]:
    """The same, a line at a time: a corpus may be large, and a pipe wants each answer at once."""
    first = file.readline()
    decoder, rest = _Decoder(first, name, encoding, Error), ""
    for data in chain([first], file, [b""]):
        text = rest + decoder.decode(data, is_last=not data)
        held = "\r" * bool(data and text.endswith("\r"))  # Its line feed may follow.
        *lines, rest = normalize_lines(text.removesuffix(held)).split("\n")
        rest += held
        yield from lines
    yield rest


def normalize_lines(text: str) -> str:
    return text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")


class _Decoder:
    def __init__(self, start: bytes, name: str, encoding: str | None, error: type[Error]) -> None:
        marked = next((codec for mark, codec in _BYTE_ORDER_MARKS if start.startswith(mark)), None)
        self._encoding = marked or encoding
        self._name = name
        self._error = error
        self._line = 1
        self._has_warned = False
        try:
            "".encode(self._encoding or "utf-8")  # Some codecs are not for text.
            self._decoder = codecs.getincrementaldecoder(self._encoding or "utf-8")()
        except (LookupError, TypeError, ValueError):
            raise error(f"unknown encoding {encoding!r}", Location(name)) from None

    def decode(self, data: bytes, is_last: bool) -> str:
        is_guess = False
        try:
            text = self._decoder.decode(data, is_last)
        except UnicodeError as problem:
            if self._encoding is not None:
                line = self._line + data.count(b"\n", 0, getattr(problem, "start", 0))
                raise self._error(
                    f"this is not valid {self._encoding}", Location(self._name, line)
                ) from None
            # Line by line, so that one stray byte does not garble the rest of a UTF-8 file.
            lines = (self._decoder.getstate()[0] + data).splitlines(keepends=True)
            text, is_guess = "".join(map(_guess, lines)), True
            self._decoder.reset()
        if "\0" in text and self._line == 1:
            cause = "this is not a text file; if it is UTF-16, say so with --encoding"
            raise self._error(cause, Location(self._name))
        if is_guess and not self._has_warned:
            self._warn_of_guess(text)
        self._line += text.count("\n")
        return text

    def _warn_of_guess(self, text: str) -> None:
        """Unless only comments depend on it."""
        for number, line in enumerate(normalize_lines(text).split("\n"), self._line):
            if not line.isascii() and not line.lstrip().startswith(("#", "%")):
                cause = "not UTF-8, so read as Latin-1; if that is wrong, name it with --encoding"
                warnings.warn(f"{self._name}:{number}: {cause}", GrammarWarning, stacklevel=2)
                self._has_warned = True
                return


def _guess(line: bytes) -> str:
    """Windows-1252 is Latin-1 with letters in place of most of the upper control codes."""
    for encoding in ("utf-8", "cp1252"):
        with suppress(UnicodeError):
            return line.decode(encoding)
    return line.decode("latin-1")
