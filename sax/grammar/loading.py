"""Finds a grammar, and picks the reader for its notation."""

from __future__ import annotations

import os
import re
from typing import NamedTuple

from sax.errors import GrammarError, Location
from sax.grammar.core import CoreGrammar
from sax.grammar.neighbours import File, Neighbours
from sax.logic.reader import DOUBLE_QUOTES
from sax.textfiles import normalize_lines, read_text

FORMATS = ("dcg", "cfg", "pcfg", "fcfg")

_EXTENSIONS = {f".{name}": name for name in FORMATS} | {".pl": "dcg", ".pro": "dcg"}


def bundled_folder() -> str:
    """Inside the package when installed from a wheel, and beside it in a checkout."""
    package = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
    inside = os.path.join(package, "grammars")
    return inside if os.path.isdir(inside) else os.path.join(os.path.dirname(package), "grammars")


def locate(name: str, extension: str) -> str:
    """The path as given if it is a file, else the bundled file of that name if there is one."""
    if not os.path.isfile(name) and not os.path.dirname(name):
        for candidate in (name + extension, name):
            bundled = os.path.join(bundled_folder(), candidate)
            if candidate.endswith(extension) and os.path.isfile(bundled):
                return bundled
    return name


class Source(NamedTuple):
    """All that it takes to load a grammar, and to load it again in another process."""

    file: File
    neighbours: Neighbours
    format: str | None
    double_quotes: str


def file_source(name: str, format: str | None, encoding: str | None, double_quotes: str) -> Source:
    path = locate(name, ".dcg")
    if not os.path.exists(path) and re.fullmatch(r"\w+", name):
        names = sorted(f[:-4] for f in os.listdir(bundled_folder()) if f.endswith(".dcg"))
        cause = f"there is no such file; the bundled grammars are {', '.join(names)}"
        raise GrammarError(cause, Location(name))
    text = read_text(path, encoding, GrammarError)
    format = format or _EXTENSIONS.get(os.path.splitext(path)[1].lower())
    neighbours = Neighbours(os.path.dirname(path) or ".", encoding)
    return Source(File(path, os.path.realpath(path), text), neighbours, format, double_quotes)


def text_source(text: str, format: str, double_quotes: str) -> Source:
    return Source(
        File("<text>", "<text>", normalize_lines(text)), Neighbours(), format, double_quotes
    )


def read_grammar(source: Source) -> CoreGrammar:
    file, format = source.file, source.format or _guess_format(source.file.text)
    if format not in FORMATS:
        raise GrammarError(f"unknown format {format!r}: choose from {', '.join(FORMATS)}")
    if source.double_quotes not in DOUBLE_QUOTES:
        raise GrammarError(f"double_quotes is one of {', '.join(DOUBLE_QUOTES)}")
    # Each reader is imported when it is needed, to keep the command quick to start.
    if format == "dcg":
        from sax.grammar.dcg import read_dcg

        return read_dcg(file, source.neighbours, source.double_quotes)
    if format == "fcfg":
        from sax.grammar.fcfg import read_fcfg

        return read_fcfg(file.text, file.name)
    from sax.grammar.cfg import read_cfg

    return read_cfg(file.text, file.name, weighted=format == "pcfg")


def _guess_format(text: str) -> str:
    code = re.sub(r"(?m)^\s*[#%].*|'[^'\n]*'|\"[^\"\n]*\"", "", text)
    if "-->" in code or "->" not in code:
        return "dcg"
    if re.search(r"\[[\d.]+\]\s*(\||$)", code, re.MULTILINE):
        return "pcfg"
    return "fcfg" if "[" in code else "cfg"
