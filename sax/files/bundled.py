"""The grammars, lexicons and suites that come with sax, which a bare name such as `pp` finds."""

from __future__ import annotations

import os

from sax.base.builds import PACKAGE
from sax.errors import GrammarError
from sax.files.decoding import new_decoder

_GRAMMAR_EXTENSIONS = (".dcg", ".xgs", ".gblg")


def bundled_folder() -> str:
    """Inside the package when installed from a wheel, and beside it in a checkout."""
    inside = os.path.join(PACKAGE, "grammars")
    return inside if os.path.isdir(inside) else os.path.join(os.path.dirname(PACKAGE), "grammars")


def bundled_grammars() -> list[str]:
    files = map(os.path.splitext, os.listdir(bundled_folder()))
    return sorted(stem for stem, extension in files if extension in _GRAMMAR_EXTENSIONS)


def locate(name: str, *extensions: str) -> str:
    """The path as given if it is a file, else the bundled file of that name if there is one."""
    if not os.path.isfile(name) and not os.path.dirname(name):
        for candidate in (*(name + extension for extension in extensions), name):
            bundled = os.path.join(bundled_folder(), candidate)
            if candidate.endswith(extensions) and os.path.isfile(bundled):
                return bundled
    return name


def locate_grammar(name: str) -> str:
    return locate(name, *_GRAMMAR_EXTENSIONS)


def encoding_for(path: str, encoding: str | None) -> str | None:
    """The encoding that the user named, unless the file is a bundled one."""
    new_decoder(encoding, path, GrammarError)  # An unknown name is an error either way.
    return None if os.path.dirname(path) == bundled_folder() else encoding
