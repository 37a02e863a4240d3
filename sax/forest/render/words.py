"""Makes a user's words and names visible, whatever characters they hold."""

from __future__ import annotations

from sax.base.terminal import display_width

_JOINERS = "\u200c\u200d"  # They do not print, but Persian and Indic spelling needs them.


def escaped(text: str) -> str:
    """With Python's escape for each character that does not print."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() or c in _JOINERS else ascii(c)[1:-1] for c in text)


def visible(word: str) -> str:
    """The word for a picture: in quotes if it is empty, or has a space at either end."""
    text = escaped(word)
    return text if text and text == text.strip() else f"'{text}'"


def has_italics(word: str) -> bool:
    """Chinese and other wide scripts have none, and look wrong if they are slanted."""
    return display_width(word) <= len(word)
