"""`sax test --watch`: runs again whenever a file is saved, and says what changed."""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple, TypeAlias

import sax
from sax.cli.output import excerpt, say, show

_PAUSE = 0.2  # seconds between looks at the files


class Outcome(NamedTuple):
    found: str
    has_passed: bool
    is_error: bool = False


# By backend and sentence.
Outcomes: TypeAlias = dict[tuple[str, str], Outcome]
Stamps: TypeAlias = dict[str, tuple[int, ...] | None]


def watch(run: Callable[[set[str]], Outcomes], paths: Iterable[str]) -> None:
    """`run` adds the files that it reads to the set. This ends only with Ctrl-C."""
    files, before = set(paths), None
    while True:
        stamps = file_stamps(files)
        try:
            outcomes = run(files)
        except sax.Error as error:
            say(f"error: {error}")
            if error.file:
                files.add(error.file)
        else:
            if before is not None:
                show("\n".join(_changes(before, outcomes)) or "No sentence changed.")
            before = outcomes
        stamps = file_stamps(files) | stamps
        say("Watching for changes. Ctrl-C stops.")
        sys.stdout.flush()
        while (seen := file_stamps(files)) == stamps:
            time.sleep(_PAUSE)
        while seen != stamps:  # An editor may take several steps to save.
            time.sleep(_PAUSE)
            stamps, seen = seen, file_stamps(files)
        show()


def file_stamps(paths: Iterable[str]) -> Stamps:
    """They differ after a file is saved, made or removed."""

    def stamp(path: str) -> tuple[int, ...] | None:
        try:
            status = os.stat(path)
        except (OSError, ValueError):
            return None
        return status.st_mtime_ns, status.st_size, status.st_ino

    return {path: stamp(path) for path in paths}


def _changes(before: Outcomes, after: Outcomes) -> Iterator[str]:
    for (backend, sentence), new in after.items():
        old = before.get((backend, sentence))
        if new != old:
            verdict = "fixed" if new.has_passed else "broken"
            if old is None or old.has_passed == new.has_passed:
                verdict = "changed" if old else "new"
            was = f"{old.found} -> " if old else ""
            yield f"{verdict}: [{backend}] {excerpt(sentence)}: {was}{new.found}"
