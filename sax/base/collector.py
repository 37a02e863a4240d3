"""Pauses Python's garbage collector while many objects are made that will all be kept."""

from __future__ import annotations

import gc


class CollectorPaused:
    """A context manager. Looking for garbage took a third of the time to load a grammar."""

    def __enter__(self) -> None:
        self._was_enabled = gc.isenabled()
        gc.disable()

    def __exit__(self, *_: object) -> None:
        if self._was_enabled:
            gc.enable()
