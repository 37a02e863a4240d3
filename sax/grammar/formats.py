"""The notations that sax reads: how each is recognised, and which reader it goes to."""

from __future__ import annotations

import os
import re

from sax.errors import GrammarError, Location
from sax.files.bundled import bundled_grammars, encoding_for, locate_grammar
from sax.files.decoding import normalized, read_text, read_whole
from sax.files.includes import File, IncludedFiles
from sax.files.resources import open_resource
from sax.grammar.core import CoreGrammar
from sax.grammar.source import Source
from sax.logic.syntax.reader import DOUBLE_QUOTES

FORMATS = ("dcg", "xgs", "gblg", "xg", "cfg", "pcfg", "fcfg")

_SAVED_RULE = re.compile(r"(?m)^\s*\. -> ['\"]")  # from a treebank, where `.` is a category
_EXTENSIONS = {f".{name}": name for name in FORMATS} | {".pl": "dcg", ".pro": "dcg"}


def read_file(path: str, encoding: str | None) -> File:
    return File(
        path, os.path.realpath(path), read_text(path, encoding_for(path, encoding), GrammarError)
    )


def file_source(
    name: str, format: str | None, encoding: str | None, double_quotes: str, root: str | None
) -> Source:
    if root is not None and not os.path.isdir(root):
        raise GrammarError("the root must be a folder, and there is none here", Location(root))
    path = locate_grammar(name)
    if name.startswith("file:") and not os.path.exists(path):  # as NLTK names a plain file
        path = name.removeprefix("file:").removeprefix("//")
    if not os.path.exists(path) and re.fullmatch(r"\w+", name):
        names = ", ".join(bundled_grammars())
        cause = f"there is no such file; the bundled grammars are {names}"
        raise GrammarError(cause, Location(name))
    if not os.path.exists(path) and (resource := open_resource(name)):
        place, stream = resource
        file = File(place, place, read_whole(stream, place, encoding, GrammarError))
    else:
        file = read_file(path, encoding)
    if format is None:
        format = _EXTENSIONS.get(os.path.splitext(path)[1].lower())
        if format == "cfg":  # People give this extension to all three of NLTK's notations.
            format = _nltk_format(file.text)
    return Source(
        file,
        IncludedFiles(os.path.dirname(path) or ".", encoding_for(path, encoding), root),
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
    if format in ("dcg", "xgs", "gblg", "xg"):
        from sax.grammar.dcg.assembly import read_dcg

        grammar = read_dcg(source, format)
    elif format == "fcfg":
        from sax.grammar.nltk.fcfg import read_fcfg

        grammar = read_fcfg(source)
    else:
        from sax.grammar.nltk.cfg import read_cfg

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
        if _SAVED_RULE.search(text) and ":-" not in code and " --> " not in code:
            return _nltk_format(text)
        code = "" if "op(" in code else re.sub(r"(?s)/\*.*?\*/|%[^\n]*|\[[^][]*\]", "", code)
        if re.search("<<<|>>>", code):
            return "gblg"
        if re.search(r"[\w)]\s*\.\.\.\s[^.]*-->", code):
            return "xg"
        return "xgs" if "../" in code else "dcg"
    return _nltk_format(text)


def _nltk_format(text: str) -> str:
    if "[" not in text:
        return "cfg"
    code = re.sub(r"(?m)'[^'\n]*'|\"[^\"\n]*\"|#.*", "", text)
    if re.search(r"(?m)\[\s*[\d.]+(?:[eE][-+]?\d+)?\s*\]\s*(\||\\?$)", code):
        return "pcfg"
    return "fcfg" if "[" in code else "cfg"
