"""`load`, `loads`, and the `Grammar` that they give."""

from __future__ import annotations

import os
import warnings
from functools import cached_property

from sax.errors import Error, GrammarWarning
from sax.grammar.loading import Source, file_source, read_grammar, text_source
from sax.grammar.vocabulary import Vocabulary


class Grammar:
    """A loaded grammar. It never changes, and any number of parsers may share it."""

    def __init__(self, source: Source, _is_copy: bool = False) -> None:
        self._source = source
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
    source: str | os.PathLike[str],
    *,
    format: str | None = None,
    encoding: str | None = None,
    double_quotes: str = "string",
) -> Grammar:
    """Load a grammar file, or a bundled grammar by name.

    `format` is `dcg`, `cfg`, `pcfg` or `fcfg`; by default the extension decides, or else the text.
    `double_quotes` is Prolog's flag, for a file that does not set it.
    """
    if not isinstance(source, str | os.PathLike):
        raise Error(f"load takes a path or a bundled name, not {type(source).__name__}")
    return Grammar(file_source(os.fspath(source), format, encoding, double_quotes))


def loads(text: str, format: str = "dcg", *, double_quotes: str = "string") -> Grammar:
    """Load a grammar from its text. It can load no files."""
    if not isinstance(text, str):
        raise Error(f"loads takes a str, not {type(text).__name__}")
    return Grammar(text_source(text, format, double_quotes))
