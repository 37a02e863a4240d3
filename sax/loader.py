"""`load`, `loads`, and the `Grammar` that they give."""

from __future__ import annotations

import os
import warnings
from functools import cached_property

from sax.errors import Error, GrammarWarning
from sax.grammar.core import CoreGrammar
from sax.grammar.loading import load_file, load_text
from sax.grammar.vocabulary import Vocabulary


class Grammar:
    """A loaded grammar. It never changes, and any number of parsers may share it."""

    def __init__(self, core: CoreGrammar) -> None:
        self._core = core
        for message in core.warnings:
            warnings.warn(message, GrammarWarning, stacklevel=3)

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
    return Grammar(load_file(os.fspath(source), format, encoding, double_quotes))


def loads(text: str, format: str = "dcg", *, double_quotes: str = "string") -> Grammar:
    """Load a grammar from its text. It can load no files."""
    if not isinstance(text, str):
        raise Error(f"loads takes a str, not {type(text).__name__}")
    return Grammar(load_text(text, format, double_quotes))
