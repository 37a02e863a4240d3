"""Points at a part of a sentence."""

from __future__ import annotations

from sax.base.terminal import display_width, printable

_AROUND = 35  # characters that are shown on each side


def caret_lines(text: str, start: int, end: int) -> tuple[str, str]:
    """The line of the text that has this slice, and a line with `^` under it."""
    before = text[:start].rpartition("\n")[2]
    part = text[start:end].partition("\n")[0]
    after = text[start + len(part) :].partition("\n")[0].rstrip()
    if len(before) > _AROUND:
        before = "..." + before[-_AROUND:]
    if len(part) > _AROUND:
        part, after = part[:_AROUND] + "...", ""
    if len(after) > _AROUND:
        after = after[:_AROUND] + "..."
    before, part, after = (printable(each.replace("\t", " ")) for each in (before, part, after))
    return before + part + after, " " * display_width(before) + "^" * max(1, display_width(part))
