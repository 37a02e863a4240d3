"""Trees as SVG. Words and labels are text, in a fixed-width font so that they can be measured."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from sax.base.terminal import display_width
from sax.forest.render.text import labeller, token_text

if TYPE_CHECKING:
    from sax.forest.tree import Tree

_SIZE, _SMALL = 14, 11  # font sizes, in pixels
_CELL = 0.61  # the width of a character, as a share of the font size
_GAP, _BRANCH, _MARGIN, _LANE = 14, 22, 12, 12
_LABEL_LIMIT, _WRAP = 160, 26  # characters
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})
_FONTS = "DejaVu Sans Mono, Menlo, Consolas, Noto Sans Mono CJK JP, monospace"
_NAME, _DETAIL = 'font-weight="bold" fill="#1a3f7a"', f'font-size="{_SMALL}" fill="#555"'
_WORD, _LINK = 'fill="#000"', "#b3401a"


@dataclass(eq=False)
class _Box:
    """A node's lines of text. `x` is its centre, and `y` its top."""

    lines: list[tuple[str, int, str]]  # text, size, attributes
    depth: int
    tree: Tree | None = None
    children: list[_Box] = field(default_factory=list)
    x: float = 0
    y: float = 0
    room: float = 0  # the width of its whole subtree
    inset: float = 0  # of its first child's room, within its own

    @property
    def width(self) -> float:
        return max(display_width(text) * size * _CELL for text, size, _ in self.lines) + _GAP

    @property
    def height(self) -> float:
        return sum(size + 3 for _, size, _ in self.lines) + 3


def draw(pictures: Iterable[tuple[str, Tree | None]]) -> str:
    """One SVG document on one line: each caption, with its tree below it."""
    parts: list[str] = []
    width, top = 0.0, float(_MARGIN)
    for caption, tree in pictures:
        if caption:
            shown = caption if caption.isprintable() else repr(caption)
            parts.append(_text(_MARGIN, top + _SIZE, shown, 'text-anchor="start" fill="#555"'))
            width, top = max(width, display_width(shown) * _SIZE * _CELL), top + 2 * _SIZE
        if tree is not None:
            boxes = _boxes(tree)
            _place(boxes, top)
            links, top = _links(boxes)
            parts += (*_branches(boxes), *links, *_labels(boxes))
            width, top = max(width, boxes[0].room), top + _MARGIN
    size = f"{width + 2 * _MARGIN:.0f}", f"{top:.0f}"
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{size[0]}" height="{size[1]}" '
        f'viewBox="0 0 {size[0]} {size[1]}" font-family="{_FONTS}" font-size="{_SIZE}" '
        f'text-anchor="middle"><rect width="100%" height="100%" fill="#fff"/>{"".join(parts)}</svg>'
    )


def _boxes(root: Tree) -> list[_Box]:
    """Parents come before their children."""
    label = labeller(root, _LABEL_LIMIT)

    def box(part: Any, depth: int) -> _Box:
        if type(part) is not type(root):
            return _Box([(token_text(part), _SIZE, _WORD)], depth)
        text = label(part)
        text = text if text.isprintable() else repr(text)
        split = re.match(r"([^(\[]+)(?:\((.*?)\)?|(\[.*))$", text)
        name, detail = (split[1], split[2] or split[3]) if split else (text, "")
        lines = [(name + (f"-{part.index}" if part.index else ""), _SIZE, _NAME)]
        return _Box(lines + [(line, _SMALL, _DETAIL) for line in _wrapped(detail)], depth, part)

    boxes = [box(root, 0)]
    for parent in boxes:
        if parent.tree is not None:
            parent.children = [box(child, parent.depth + 1) for child in parent.tree.children]
            if not parent.children:
                sign = ("t", _SIZE, f'font-style="italic" fill="{_LINK}"')
                empty = ("\u03b5", _SIZE, 'fill="#888"')
                parent.children = [
                    _Box([sign if parent.tree.is_trace else empty], parent.depth + 1)
                ]
            boxes += parent.children
    return boxes


def _wrapped(text: str | None) -> list[str]:
    lines: list[str] = []
    # A line breaks after a comma, space or bracket, and elsewhere only if it must.
    for piece in re.findall(rf"[^, (]{{1,{_WRAP}}}[, (]?|[, (]", text or ""):
        if lines and display_width(lines[-1] + piece) <= _WRAP:
            lines[-1] += piece
        else:
            lines.append(piece.lstrip())
    return lines


def _place(boxes: list[_Box], top: float) -> None:
    """Each subtree has a column to itself, and a parent stands midway above its children."""
    for box in reversed(boxes):
        # For now `x` is within the box's own room.
        below = sum(child.room for child in box.children)
        if box.children:
            first, last = box.children[0], box.children[-1]
            box.x = (first.x + below - last.room + last.x) / 2
        box.inset = max(0, box.width / 2 - box.x)
        box.x += box.inset
        box.room = max(box.inset + below, box.x + box.width / 2)
    heights: dict[int, float] = {}
    for box in boxes:
        heights[box.depth] = max(heights.get(box.depth, 0), box.height)
    edges = {boxes[0]: float(_MARGIN)}
    boxes[0].y = top
    for box in boxes:
        left = edges.pop(box)
        box.x += left
        left += box.inset
        for child in box.children:
            edges[child], left = left, left + child.room
            child.y = box.y + heights[box.depth] + _BRANCH


def _branches(boxes: list[_Box]) -> Iterator[str]:
    steps = (
        f"M{box.x:.1f} {box.y + box.height:.1f}L{child.x:.1f} {child.y:.1f}"
        for box in boxes
        for child in box.children
    )
    yield f'<path d="{"".join(steps)}" stroke="#888" fill="none"/>'


def _links(boxes: list[_Box]) -> tuple[list[str], float]:
    """An arrow from each trace to its filler's first word, and the picture's lowest `y`.

    Each arrow passes below all the boxes between its ends.
    """
    bottom = max(box.y + box.height for box in boxes)
    fillers = [box for box in boxes if box.tree and box.tree.index and not box.tree.is_trace]
    arrows: list[str] = []
    for trace in (box for box in boxes if box.tree and box.tree.is_trace):
        for end in (
            box for box in fillers if box.tree and trace.tree and box.tree.index == trace.tree.index
        ):
            while end.children:
                end = end.children[0]
            start = trace.children[0]
            left, right = sorted((start.x, end.x))
            between = (b for b in boxes if left - b.width / 2 <= b.x <= right + b.width / 2)
            lane = max(box.y + box.height for box in between) + _LANE * (1 + len(arrows) % 4)
            bottom, tip = max(bottom, lane), end.y + end.height + 1
            route = f"M{start.x:.1f} {start.y + start.height:.1f}V{lane:.1f}H{end.x:.1f}V{tip:.1f}"
            arrows.append(
                f'<g stroke="{_LINK}" fill="none"><path stroke-dasharray="4 3" '
                f'd="{route}"/>'
                f'<path d="M{end.x - 4:.1f} {tip + 7:.1f}l4 -7l4 7"/></g>'
            )
    return arrows, bottom


def _labels(boxes: list[_Box]) -> Iterator[str]:
    for box in sorted(boxes, key=lambda box: box.x):  # so that the words can be copied in order
        y = box.y
        for text, size, attributes in box.lines:
            y += size + 3
            yield _text(box.x, y - 2, text, attributes)


def _text(x: float, y: float, text: str, attributes: str) -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" {attributes}>{text.translate(_ESCAPES)}</text>'
