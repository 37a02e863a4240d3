"""The files that a grammar may load: those in and below its own folder, or a wider root."""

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


class OutsideRoot(GrammarError):
    pass


class IncludedFiles:
    """Keeps what it reads, so that a copy on another machine needs no files."""

    _root: str | None = None  # Stored formats 1 and 2 lack it.

    def __init__(
        self, folder: str | None = None, encoding: str | None = None, root: str | None = None
    ) -> None:
        self._root = None if root is None else os.path.realpath(root)
        self._folder = None if folder is None else os.path.realpath(folder)
        self._encoding = encoding
        self._files: dict[tuple[str, str], File] = {}

    @property
    def files(self) -> list[File]:
        return list(self._files.values())

    def read(
        self, name: str, location: Location, extensions: Sequence[str] = (".pl", ".dcg", ".prolog")
    ) -> File:
        """The file that a directive at this location names."""
        if (name, location.file) not in self._files:
            path = self._find(name, location, extensions)
            text = read_text(path, self._encoding, GrammarError)
            self._files[name, location.file] = File(path, os.path.realpath(path), text)
        return self._files[name, location.file]

    def pack_folders(self, file: File) -> list[str]:
        """An SWI-Prolog pack keeps its library in a folder `prolog`, at or above this file."""
        folders = [] if self._root is None else [os.path.join(self._root, "prolog")]
        folder = os.path.dirname(file.identity)
        while folder != os.path.dirname(folder):
            if os.path.basename(folder) == "prolog":
                folders.append(folder)
            folder = os.path.dirname(folder)
        return [folder for folder in folders if self._allows(os.path.join(folder, "file"))]

    def _allows(self, path: str) -> bool:
        """A link counts as the file that it leads to."""
        folders = [os.path.join(each, "") for each in (self._folder, self._root) if each]
        return os.path.realpath(path).startswith(tuple(folders))

    def _find(self, name: str, location: Location, extensions: Sequence[str]) -> str:
        if self._folder is None:
            raise NoSuchFile(f"a grammar given as text cannot load the file {name}", location)
        base = os.path.join(os.path.dirname(location.file), name.replace("\0", ""))
        for path in (*(base + extension for extension in extensions), base):
            if not self._allows(path):
                folder = "the grammar's folder" if self._root is None else "the root folder"
                advice = "to allow it, give a folder above both with --root, or root= in Python"
                raise OutsideRoot(f"{name} is outside {folder}: {advice}", location)
            if os.path.isfile(path):
                return path
        raise NoSuchFile(f"there is no file {name} beside the grammar", location)
