"""The one place where a user's file becomes text."""

from __future__ import annotations

import codecs
import re
import warnings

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


def read_text(path: str, encoding: str | None = None, error: type[Error] = Error) -> str:
    try:
        with open(path, "rb") as file:
            data = file.read()
    except (OSError, ValueError) as problem:
        cause = getattr(problem, "strerror", None) or str(problem)
        raise error(f"cannot read this file: {cause.lower()}", Location(path)) from None
    return decode(data, path, encoding, error)


def decode(data: bytes, name: str, encoding: str | None = None, error: type[Error] = Error) -> str:
    """Go by a byte-order mark, the caller, or a declaration; else try UTF-8, then Latin-1."""
    marked = next((codec for mark, codec in _BYTE_ORDER_MARKS if data.startswith(mark)), None)
    encoding = marked or encoding
    if encoding is None and b"encoding(" in data and (declared := _DECLARATION.search(data)):
        encoding = _PROLOG_ENCODINGS.get(declared[1].decode(), declared[1].decode())
    try:
        text = normalize_lines(data.decode(encoding or "utf-8"))
    except LookupError:
        raise error(f"unknown encoding {encoding!r}", Location(name)) from None
    except UnicodeError as problem:
        if encoding is not None:
            line = data.count(b"\n", 0, getattr(problem, "start", 0)) + 1
            raise error(f"this is not valid {encoding}", Location(name, line)) from None
        text = normalize_lines(_as_windows_1252(data))
        if "\0" not in text and (number := _first_foreign_line(text)):
            cause = "not UTF-8, so read as Latin-1; if that is wrong, name it with --encoding"
            warnings.warn(f"{name}:{number}: {cause}", GrammarWarning, stacklevel=2)
    if "\0" in text:
        cause = "this is not a text file; if it is UTF-16, say so with --encoding"
        raise error(cause, Location(name))
    return text


def _as_windows_1252(data: bytes) -> str:
    """It is Latin-1 with letters in place of most of the upper control codes."""
    try:
        return data.decode("cp1252")
    except UnicodeError:
        return data.decode("latin-1")


def _first_foreign_line(text: str) -> int | None:
    """The first line, other than a comment, for which the encoding matters."""
    for number, line in enumerate(text.split("\n"), 1):
        if not line.isascii() and not line.lstrip().startswith(("#", "%")):
            return number
    return None


def normalize_lines(text: str) -> str:
    return text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
