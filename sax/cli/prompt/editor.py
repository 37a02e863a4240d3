"""Reads a line from a terminal, with editing, history and Tab. Only this needs prompt_toolkit."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import NamedTuple

from prompt_toolkit import PromptSession
from prompt_toolkit.buffer import Buffer, CompletionState
from prompt_toolkit.completion import Completion, DummyCompleter
from prompt_toolkit.formatted_text import FormattedText
from prompt_toolkit.history import FileHistory
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.output import ColorDepth
from prompt_toolkit.shortcuts import CompleteStyle
from prompt_toolkit.styles import Style
from prompt_toolkit.validation import ValidationError

from sax.base.terminal import printable
from sax.cli.colour import has_colour

# The chosen word must stand out without colour too.
_STYLE = {
    "prompt": "bold",
    "completion-menu": "bg:default fg:default",
    "completion-menu.completion.current": "bg:default fg:default reverse",
    "validation-toolbar": "bg:default fg:ansiyellow",
}


class Offer(NamedTuple):
    """What Tab found: ways to go on from the text before the cursor, and a remark to show.

    Each choice is an offset in that text, and a word to put in place of all that follows it.
    """

    choices: list[tuple[int, str]]
    remark: str = ""
    ending: str = ""  # goes after a word that is the only choice
    only_lists: bool = False  # whether nothing is to be typed until the user chooses


class Editor:
    """`name` is that of its history file. `complete` gets the text before the cursor."""

    def __init__(self, name: str, complete: Callable[[str], Offer] | None = None) -> None:
        self._complete = complete
        keys = KeyBindings()
        keys.add("tab")(self._tab)
        self._session: PromptSession[str] = PromptSession(
            history=_History(os.path.join(_state_folder(), f"{name}-history")),
            key_bindings=keys,
            completer=DummyCompleter() if complete else None,  # so that a menu gets room
            complete_while_typing=False,
            validate_while_typing=False,  # That would clear a remark.
            complete_style=CompleteStyle.MULTI_COLUMN,
            style=Style.from_dict(_STYLE),
            color_depth=ColorDepth.ANSI_COLORS_ONLY
            if has_colour(sys.stdout)
            else ColorDepth.MONOCHROME,
            enable_suspend=True,
        )

    def read(self, label: Callable[[], str]) -> str | None:
        """None for Ctrl-D. Ctrl-C starts the line afresh."""
        sys.stdout.flush()
        while True:
            try:
                return self._session.prompt(
                    lambda: FormattedText([("class:prompt", printable(label()))])
                )
            except KeyboardInterrupt:
                continue
            except EOFError:
                return None

    def make_way(self) -> None:
        """Lets `complete` print. The line is drawn again below."""
        self._session.app.renderer.erase()

    def _tab(self, event: KeyPressEvent) -> None:
        """Unlike the library's own, it is done before the next key is read, and has no cap."""
        buffer = event.current_buffer
        if buffer.complete_state:
            buffer.complete_next()
        elif self._complete:
            offer = self._complete(buffer.document.text_before_cursor)
            _apply(offer, buffer)
            buffer.validation_error = (
                ValidationError(message=printable(offer.remark)) if offer.remark else None
            )


def _apply(offer: Offer, buffer: Buffer) -> None:
    """Type as much as all the choices agree on, and list them if there are several."""
    typed = buffer.document.text_before_cursor
    results = [typed[:offset] + word for offset, word in offer.choices]
    agreed = os.path.commonprefix(results)  # noqa: RUF071  (they are no paths)
    if len(results) == 1:
        agreed += offer.ending
    if len(agreed) > len(typed) and not offer.only_lists:
        buffer.delete_before_cursor(len(typed))
        buffer.insert_text(agreed)
    if len(results) > 1 or (results and offer.only_lists):
        cursor = buffer.cursor_position
        menu = [Completion(word, offset - cursor) for offset, word in offer.choices]
        buffer.complete_state = CompletionState(buffer.document, menu)


class _History(FileHistory):
    """Where the file cannot be used, the history lasts for this run only."""

    def load_history_strings(self) -> Iterator[str]:
        with suppress(OSError):
            yield from super().load_history_strings()

    def store_string(self, string: str) -> None:
        with suppress(OSError, UnicodeError):
            os.makedirs(os.path.dirname(self.filename), mode=0o700, exist_ok=True)
            super().store_string(string)


def _state_folder() -> str:
    folder = os.environ.get("XDG_STATE_HOME")
    if not folder and sys.platform == "win32":
        folder = os.environ.get("LOCALAPPDATA")
    return os.path.join(folder or os.path.expanduser("~/.local/state"), "sax")
