"""Finds what a directive asks to load: a file, one of sax's libraries, or neither."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator
from typing import NamedTuple

from sax.errors import GrammarError, Location
from sax.files.includes import File, IncludedFiles, NoSuchFile, OutsideRoot
from sax.grammar.prolog import libraries
from sax.logic.syntax.writer import write_term
from sax.logic.terms import String, Struct, Term, Var, deref, operands

_MAX_ALIASES = 20  # that are defined by one another


class Library(NamedTuple):
    name: str


class Lacking(NamedTuple):
    shown: str
    library: str | None  # its name, if it is one


class Sources:
    """`search_path` gives the folders that the program has for an alias, such as `library`."""

    def __init__(
        self, includes: IncludedFiles, main: File, search_path: Callable[[str], list[Term]]
    ) -> None:
        self._includes = includes
        self._main = main
        self._search_path = search_path

    def find(self, source: Term, location: Location) -> File | Library | Lacking:
        source = deref(source)
        if (path := path_text(source)) is not None:
            return self._includes.read(path, location)
        inner = path_text(source.args[0]) if _is_alias(source) else None
        if inner is None:
            if type(source) is Var:
                raise GrammarError("the name of the file to load is unbound", location)
            return Lacking(write_term(source, limit=60), None)
        name = inner.removesuffix(".pl") if source.name == "library" else None
        shown = write_term(source, limit=60)
        for path in self.paths(source):
            try:
                return self._includes.read(path, Location(self._main.name))
            except OutsideRoot:
                shown = f"{write_term(source, limit=60)} (its folder needs a wider --root)"
            except NoSuchFile:
                continue
        if name is not None and libraries.is_provided(name):
            return Library(name)
        return Lacking(shown, name)

    def paths(self, source: Term, depth: int = 0) -> Iterator[str]:
        """Where a name such as `lexicon(nouns)` may be."""
        source = deref(source)
        if (path := path_text(source)) is not None:
            yield path
        elif _is_alias(source) and depth < _MAX_ALIASES:
            inner = path_text(source.args[0])
            folders = self._search_path(source.name)
            if source.name == "library":
                folders += self._includes.pack_folders(self._main)
            if inner is not None:
                for folder in folders:
                    yield from (os.path.join(path, inner) for path in self.paths(folder, depth + 1))


def _is_alias(source: Term) -> bool:
    return isinstance(source, Struct) and len(source.args) == 1


def path_text(source: Term) -> str | None:
    """`words/nouns` as text. None if it is no plain path."""
    parts = operands(source, "/")
    if not all(type(part) in (str, String) for part in parts):
        return None
    return "/".join(write_term(part, quoted=False) for part in parts)
