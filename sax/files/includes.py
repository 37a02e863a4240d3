"""The files that a grammar may load: those in and below its own folder."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import NamedTuple

from sax.errors import GrammarError, Location
from sax.files.decoding import read_text


class File(NamedTuple):
    name: str  # for messages
    identity: str
    text: str


class NoSuchFile(GrammarError):
    pass


class IncludedFiles:
    """Keeps what it reads, so that a copy on another machine needs no files."""

    def __init__(self, folder: str | None = None, encoding: str | None = None) -> None:
        self._folder = None if folder is None else os.path.realpath(folder)
        self._encoding = encoding
        self._files: dict[tuple[str, str], File] = {}

    @property
    def files(self) -> list[File]:
        return list(self._files.values())

    def read(
        self, name: str, location: Location, extensions: Sequence[str] = (".pl", ".dcg")
    ) -> File:
        """The file that a directive at this location names."""
        if (name, location.file) not in self._files:
            path = self._find(name, location, extensions)
            text = read_text(path, self._encoding, GrammarError)
            self._files[name, location.file] = File(path, os.path.realpath(path), text)
        return self._files[name, location.file]

    def _find(self, name: str, location: Location, extensions: Sequence[str]) -> str:
        if self._folder is None:
            raise NoSuchFile(f"a grammar given as text cannot load the file {name}", location)
        base = os.path.join(os.path.dirname(location.file), name.replace("\0", ""))
        for path in (*(base + extension for extension in extensions), base):
            if not os.path.realpath(path).startswith(os.path.join(self._folder, "")):
                raise GrammarError(f"{name} is outside the grammar's folder", location)
            if os.path.isfile(path):
                return path
        raise NoSuchFile(f"there is no file {name} beside the grammar", location)
