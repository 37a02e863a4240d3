"""Finds a grammar, and picks the reader for its notation."""

from __future__ import annotations

import os
import re

from sax.errors import GrammarError, Location
from sax.grammar.core import CoreGrammar
from sax.grammar.neighbours import File, Neighbours
from sax.grammar.source import Source
from sax.logic.reader import DOUBLE_QUOTES
from sax.textfiles import new_decoder, normalized, read_text

FORMATS = ("dcg", "xgs", "gblg", "cfg", "pcfg", "fcfg")

_EXTENSIONS = {f".{name}": name for name in FORMATS} | {".pl": "dcg", ".pro": "dcg"}
_BUNDLED = (".dcg", ".xgs", ".gblg")


def bundled_folder() -> str:
    """Inside the package when installed from a wheel, and beside it in a checkout."""
    package = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))
    inside = os.path.join(package, "grammars")
    return inside if os.path.isdir(inside) else os.path.join(os.path.dirname(package), "grammars")


def locate(name: str, *extensions: str) -> str:
    """The path as given if it is a file, else the bundled file of that name if there is one."""
    if not os.path.isfile(name) and not os.path.dirname(name):
        for candidate in (*(name + extension for extension in extensions), name):
            bundled = os.path.join(bundled_folder(), candidate)
            if candidate.endswith(extensions) and os.path.isfile(bundled):
                return bundled
    return name


def locate_grammar(name: str) -> str:
    return locate(name, *_BUNDLED)


def encoding_for(path: str, encoding: str | None) -> str | None:
    """The user's encoding is not that of the bundled files."""
    new_decoder(encoding, path, GrammarError)
    return None if os.path.dirname(path) == bundled_folder() else encoding


def read_file(path: str, encoding: str | None) -> File:
    return File(
        path, os.path.realpath(path), read_text(path, encoding_for(path, encoding), GrammarError)
    )


def file_source(name: str, format: str | None, encoding: str | None, double_quotes: str) -> Source:
    path = locate_grammar(name)
    if not os.path.exists(path) and re.fullmatch(r"\w+", name):
        files = map(os.path.splitext, os.listdir(bundled_folder()))
        names = sorted(stem for stem, extension in files if extension in _BUNDLED)
        cause = f"there is no such file; the bundled grammars are {', '.join(names)}"
        raise GrammarError(cause, Location(name))
    format = format or _EXTENSIONS.get(os.path.splitext(path)[1].lower())
    file = read_file(path, encoding)
    return Source(
        file,
        Neighbours(os.path.dirname(path) or ".", encoding_for(path, encoding)),
        format,
        double_quotes,
    )


def text_file(name: str, text: str) -> File:
    return File(name, name, normalized(text))


def read_grammar(source: Source) -> CoreGrammar:
    format = source.format or _guess_format(source.file.text)
    if format not in FORMATS:
        raise GrammarError(f"unknown format {format!r}: choose from {', '.join(FORMATS)}")
    if source.double_quotes not in DOUBLE_QUOTES:
        raise GrammarError(f"double_quotes is one of {', '.join(DOUBLE_QUOTES)}")
    # Each reader is imported when it is needed, to keep the command quick to start.
    if format in ("dcg", "xgs", "gblg"):
        from sax.grammar.dcg import read_dcg

        grammar = read_dcg(source, format)
    elif format == "fcfg":
        from sax.grammar.fcfg import read_fcfg

        grammar = read_fcfg(source)
    else:
        from sax.grammar.cfg import read_cfg

        grammar = read_cfg(source, weighted=format == "pcfg")
    grammar.format = format
    grammar.texts = {file.name: file.text for file in source.files}
    if source.has_hooks:
        from sax.grammar.lexicon.hooks import attach_hooks

        attach_hooks(grammar, source)
    return grammar


def _guess_format(text: str) -> str:
    code = re.sub(r"(?m)^\s*[#%].*|'[^'\n]*'|\"[^\"\n]*\"", "", text)
    has_full_stops = re.search(r"(?m)\.\s*$", re.sub(r"#.*", "", code))
    if "-->" in code or has_full_stops or not re.search("->|\u2192", code):
        code = "" if "op(" in code else re.sub(r"(?s)/\*.*?\*/|%[^\n]*|\[[^][]*\]", "", code)
        return "gblg" if re.search("<<<|>>>", code) else "xgs" if "../" in code else "dcg"
    if re.search(r"\[[\d.]+\]\s*(\||$)", code, re.MULTILINE):
        return "pcfg"
    return "fcfg" if "[" in code else "cfg"
