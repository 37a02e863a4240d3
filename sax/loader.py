"""`load`, `loads`, and the `Grammar` that they give."""

from __future__ import annotations

import os
import sys
import warnings
from collections.abc import Iterable
from typing import Any

from sax.errors import Error, GrammarWarning
from sax.files.bundled import locate
from sax.files.includes import IncludedFiles
from sax.grammar.formats import file_source, read_file, text_file
from sax.grammar.source import Source, WordHook
from sax.limits import Limits, Within, checked_limits
from sax.runtime.setup import SharedGrammar

_Path = str | os.PathLike[str]


class Grammar:
    """A loaded grammar. It never changes, and any number of parsers may share it."""

    def __init__(self, source: Source, _is_quiet: bool = False) -> None:
        self._shared = SharedGrammar(source)
        if not _is_quiet:
            for warning in self._shared.core.warnings:
                warnings.warn(warning.message, GrammarWarning, stacklevel=3)

    def __reduce__(self) -> tuple[object, ...]:
        return Grammar, (self._shared.source, True)

    def __repr__(self) -> str:
        return f"<Grammar {self._shared.core.file}>"


def shared_part_of(grammar: Grammar) -> SharedGrammar:
    return grammar._shared  # noqa: SLF001


def load(
    source: _Path | Any,
    *,
    format: str | None = None,
    encoding: str | None = None,
    double_quotes: str = "string",
    lexicon: _Path | Iterable[_Path] | None = None,
    analyzer: WordHook | None = None,
    unknown: WordHook | None = None,
    limits: Limits | None = None,
    root: _Path | None = None,
) -> Grammar:
    """Load a grammar file, a bundled grammar by name, or one of NLTK's grammar objects.

    `format` is `dcg`, `xgs`, `gblg`, `xg`, `cfg`, `pcfg` or `fcfg`. By default the extension says,
    or else the text. `double_quotes` is Prolog's flag, for a file that does not set it. `lexicon`
    names one or more dictionary files. `analyzer` is asked once about each word, and `unknown` once
    about each that nothing else knows. They return categories, or `(base, suffix)` pairs.
    `limits` hold for the load, and for the grammar's parsers. The grammar may load files in and
    below its own folder, and anywhere under the folder `root`.
    """
    limits = checked_limits(limits)
    found = read_source(source, format, encoding, double_quotes, lexicon, limits, root)
    return Grammar(found._replace(analyzer=analyzer, unknown=unknown))


def read_source(
    source: object,
    format: str | None,
    encoding: str | None,
    double_quotes: str,
    lexicon: _Path | Iterable[_Path] | None,
    limits: Limits,
    root: _Path | None,
) -> Source:
    """The texts that `load` is asked for."""
    if not isinstance(root, str | os.PathLike | None):
        raise Error("root is the path of a folder")
    folder = None if root is None else os.fspath(root)
    if isinstance(source, str | os.PathLike):
        with Within(limits):
            main = file_source(os.fspath(source), format, encoding, double_quotes, folder)
    elif isinstance(source, getattr(sys.modules.get("nltk.grammar"), "CFG", ())):
        from sax.grammar.nltk.objects import object_source

        main = object_source(source)
    else:
        kind = type(source).__name__
        raise Error(f"load takes a path, a bundled name or an NLTK grammar, not {kind}")
    paths: list[Any] = []
    if isinstance(lexicon, Iterable) and not isinstance(lexicon, str):
        paths += lexicon
    elif lexicon is not None:
        paths.append(lexicon)
    if not all(isinstance(path, str | os.PathLike) for path in paths):
        raise Error("lexicon is a path, or a list of paths")
    with Within(limits):
        lexicons = tuple(read_file(locate(os.fspath(path), ".lex"), encoding) for path in paths)
    return main._replace(lexicons=lexicons, limits=limits)


def loads(
    text: str,
    format: str = "dcg",
    *,
    double_quotes: str = "string",
    lexicon: str | None = None,
    analyzer: WordHook | None = None,
    unknown: WordHook | None = None,
    limits: Limits | None = None,
) -> Grammar:
    """Load a grammar from its text, and a `lexicon` from its text. They can load no files."""
    for given in (text, "" if lexicon is None else lexicon):
        if not isinstance(given, str):
            raise Error(f"loads takes a str, not {type(given).__name__}")
    file = text_file("<text>", text)
    lexicons = () if lexicon is None else (text_file("<lexicon>", lexicon),)
    source = Source(file, IncludedFiles(), format, double_quotes, lexicons, analyzer, unknown)
    return Grammar(source._replace(limits=checked_limits(limits)))
