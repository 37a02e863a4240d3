"""`load`, `loads`, and the `Grammar` that they give."""

from __future__ import annotations

import os
import sys
import warnings
from collections.abc import Iterable
from functools import cached_property
from typing import Any

from sax.collector import collector_paused
from sax.errors import Error, GrammarWarning
from sax.grammar.loading import file_source, locate, read_file, read_grammar, text_file
from sax.grammar.neighbours import Neighbours
from sax.grammar.source import Source, WordHook
from sax.grammar.vocabulary import Vocabulary
from sax.limits import Limits, Within, checked_limits

_Path = str | os.PathLike[str]


class Grammar:
    """A loaded grammar. It never changes, and any number of parsers may share it."""

    def __init__(self, source: Source, _is_copy: bool = False) -> None:
        self._source = source
        with (
            Within(source.limits, sum(len(file.text) for file in source.files)),
            collector_paused(),
        ):
            self._core = read_grammar(source)
        for message in () if _is_copy else self._core.warnings:
            warnings.warn(message, GrammarWarning, stacklevel=3)

    def __reduce__(self) -> tuple[object, ...]:
        return Grammar, (self._source, True)

    @cached_property
    def _vocabulary(self) -> Vocabulary:
        return Vocabulary(self._core)

    def __repr__(self) -> str:
        return f"<Grammar {self._core.file}>"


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
) -> Grammar:
    """Load a grammar file, a bundled grammar by name, or one of NLTK's grammar objects.

    `format` is `dcg`, `xgs`, `gblg`, `cfg`, `pcfg` or `fcfg`; by default the extension decides, or
    else the text. `double_quotes` is Prolog's flag, for a file that does not set it. `lexicon`
    names one or more dictionary files. `analyzer` is asked once about each word, and `unknown` once
    about each that nothing else knows. They return categories, or `(base, suffix)` pairs.
    `limits` hold for the load, and for the grammar's parsers.
    """
    limits = checked_limits(limits)
    if isinstance(source, str | os.PathLike):
        with Within(limits):
            main = file_source(os.fspath(source), format, encoding, double_quotes)
    elif isinstance(source, getattr(sys.modules.get("nltk.grammar"), "CFG", ())):
        from sax.grammar.nltk_objects import object_source

        main = object_source(source)
    else:
        kind = type(source).__name__
        raise Error(f"load takes a path, a bundled name or an NLTK grammar, not {kind}")
    is_list = isinstance(lexicon, Iterable) and not isinstance(lexicon, str)
    paths: list[Any] = [*lexicon] if is_list else [] if lexicon is None else [lexicon]  # type: ignore[misc]
    if not all(isinstance(path, str | os.PathLike) for path in paths):
        raise Error("lexicon is a path, or a list of paths")
    with Within(limits):
        lexicons = tuple(read_file(locate(os.fspath(path), ".lex"), encoding) for path in paths)
    return Grammar(
        main._replace(lexicons=lexicons, analyzer=analyzer, unknown=unknown, limits=limits)
    )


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
    source = Source(file, Neighbours(), format, double_quotes, lexicons, analyzer, unknown)
    return Grammar(source._replace(limits=checked_limits(limits)))
