"""What a shell offers for an argument, on Tab. Click talks to the shell."""

from __future__ import annotations

import glob
import os
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, TypeAlias

import click

from sax.files.bundled import bundled_folder, bundled_grammars
from sax.runtime.backends import BuiltIn, bottom_up_backends

if TYPE_CHECKING:
    from click.shell_completion import CompletionItem

_Items: TypeAlias = "list[CompletionItem]"


def grammars(_: click.Context, __: click.Parameter, typed: str) -> _Items:
    return _names_and_files(bundled_grammars(), typed)


def suites(_: click.Context, __: click.Parameter, typed: str) -> _Items:
    return _names_and_files(_bundled(".suite"), typed)


def lexicons(_: click.Context, __: click.Parameter, typed: str) -> _Items:
    return _names_and_files(_bundled(".lex"), typed)


def files(_: click.Context, __: click.Parameter, typed: str) -> _Items:
    return _items([typed], "file")


def folders(_: click.Context, __: click.Parameter, typed: str) -> _Items:
    return _items([typed], "dir")


def backends(*others: str) -> Callable[[click.Context, click.Parameter, str], _Items]:
    def complete(_: click.Context, __: click.Parameter, typed: str) -> _Items:
        names = [*bottom_up_backends(), BuiltIn.TOPDOWN, *others]
        return _items(str(name) for name in names if name.startswith(typed))

    return complete


def _bundled(extension: str) -> list[str]:
    parts = map(os.path.splitext, os.listdir(bundled_folder()))
    return sorted(stem for stem, ending in parts if ending == extension)


def _names_and_files(names: list[str], typed: str) -> _Items:
    """Bash lists either our words or its own files. So while a name fits, we list the files too."""
    fitting = [name for name in names if name.startswith(typed)]
    if not fitting:
        return _items([typed], "file")
    paths = sorted(glob.glob(glob.escape(typed) + "*"))
    fitting += (path + "/" if os.path.isdir(path) else path for path in paths)
    return _items(dict.fromkeys(fitting))


def _items(values: Iterable[str], kind: str = "plain") -> _Items:
    from click.shell_completion import CompletionItem  # Only a shell's call needs it.

    return [CompletionItem(value, kind) for value in values]
