"""Trees as SVG. Words and labels are text, in Times or a font with the same widths."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from sax.base.terminal import display_width
from sax.forest.render.figure import Figure, figures, movements
from sax.forest.render.style import DEFAULT_STYLE, FOLD_MARK, Style
from sax.forest.render.words import escaped, has_italics
from sax.forest.tree import Tree

_SIZE, _SMALL = 16, 12  # font sizes, in pixels
_GAP, _BRANCH, _MARGIN, _LANE, _LEADING = 14, 20, 12, 12, 2
_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;"})
_FONTS = "Times New Roman, Liberation Serif, Times, serif"
_ITALIC, _GREY = ' font-style="italic"', ' fill="#444"'
# Widths as shares of the font size. They are rounded up, in case another font stands in.
_WIDTHS = {
    **dict.fromkeys(map(chr, range(ord("!"), ord("~") + 1)), 0.55),
    **dict.fromkeys("ABCDEFGHKLNOPQRSTUVXYZw&#+<=>", 0.75),
    **dict.fromkeys(" !'(),-./:;I[\\]`fijlrt|", 0.37),
    **dict.fromkeys("%@MWm", 0.95),
}
_OTHER_WIDTH, _WIDE_WIDTH = 0.7, 1.05  # the second is for Chinese and the like


@dataclass(eq=False)
class _Box:
    """The place of a node's text. `x` is its centre, and `y` its top."""

    figure: Figure
    width: float
    height: float
    children: list[_Box] = field(default_factory=list)
    x: float = 0
    y: float = 0
    room: float = 0  # the width of its whole subtree
    inset: float = 0  # of its first child's room, within its own


def draw(captioned: Iterable[tuple[str, Tree | None]], style: Style = DEFAULT_STYLE) -> str:
    """One SVG document on one line: each caption, with its tree below it."""
    parts: list[str] = []
    width, top = 0.0, float(_MARGIN)
    for caption, tree in captioned:
        if caption:
            for line in map(escaped, caption.split("\n")):
                attributes = f' text-anchor="start" xml:space="preserve"{_GREY}'
                parts.append(_text(_MARGIN, top + _SIZE, line.translate(_ESCAPES), attributes))
                width, top = max(width, _width(line, _SIZE)), top + _SIZE + 2 * _LEADING
            top += _MARGIN
        if tree is not None:
            boxes = _boxes(figures(tree, style))
            _place(boxes, top)
            links, top = _links(boxes)
            parts += (*_branches(boxes), *links, *_labels(boxes))
            width, top = max(width, boxes[0].room), top + _MARGIN
    size = f"{width + 2 * _MARGIN:.0f}", f"{top:.0f}"
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{size[0]}" height="{size[1]}" '
        f'viewBox="0 0 {size[0]} {size[1]}" font-family="{_FONTS}" font-size="{_SIZE}" '
        f'text-anchor="middle" fill="#000"><rect width="100%" height="100%" fill="#fff"/>'
        f"{''.join(parts)}</svg>"
    )


def _width(text: str, size: int) -> float:
    def share(char: str) -> float:
        return _WIDTHS.get(char) or (_WIDE_WIDTH if display_width(char) > 1 else _OTHER_WIDTH)

    return size * sum(map(share, text))


def _boxes(nodes: list[Figure]) -> list[_Box]:
    boxes = {}
    for node in nodes:
        heading = FOLD_MARK.join(f"{name}{index or ''}" for name, index in node.names)
        width = max([_width(heading, _SIZE), *(_width(line, _SMALL) for line in node.lines)])
        height = _SIZE + len(node.lines) * (_SMALL + _LEADING) + 3 * _LEADING
        boxes[node] = _Box(node, width + _GAP, height)
    for node, box in boxes.items():
        box.children = [boxes[child] for child in node.children]
    return list(boxes.values())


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
        heights[box.figure.depth] = max(heights.get(box.figure.depth, 0), box.height)
    edges = {boxes[0]: float(_MARGIN)}
    boxes[0].y = top
    for box in boxes:
        left = edges.pop(box)
        box.x += left
        left += box.inset
        for child in box.children:
            edges[child], left = left, left + child.room
            child.y = box.y + heights[box.figure.depth] + _BRANCH


def _branches(boxes: list[_Box]) -> Iterator[str]:
    steps = (
        f"M{box.x:.1f} {box.y + box.height:.1f}L{child.x:.1f} {child.y:.1f}"
        for box in boxes
        for child in box.children
    )
    yield f'<path d="{"".join(steps)}" stroke="#000" stroke-width="0.7" fill="none"/>'


def _links(boxes: list[_Box]) -> tuple[list[str], float]:
    """An arrow from each trace to its filler's first word, and the picture's lowest `y`.

    Each arrow passes below all the boxes between its ends.
    """
    bottom = max(box.y + box.height for box in boxes)
    box_of = {box.figure: box for box in boxes}
    arrows: list[str] = []
    for trace, word in movements(list(box_of)):
        start, end = box_of[trace], box_of[word]
        left, right = sorted((start.x, end.x))
        between = (b for b in boxes if left - b.width / 2 <= b.x <= right + b.width / 2)
        lane = max(box.y + box.height for box in between) + _LANE * (1 + len(arrows) % 4)
        bottom, tip = max(bottom, lane), end.y + end.height + 1
        route = f"M{start.x:.1f} {start.y + start.height:.1f}V{lane:.1f}H{end.x:.1f}V{tip:.1f}"
        arrows.append(
            f'<g stroke="#000" stroke-width="0.7" fill="none"><path stroke-dasharray="4 3" '
            f'd="{route}"/><path d="M{end.x - 4:.1f} {tip + 7:.1f}l4 -7l4 7"/></g>'
        )
    return arrows, bottom


def _labels(boxes: list[_Box]) -> Iterator[str]:
    for box in sorted(boxes, key=lambda box: box.x):  # so that the words can be copied in order
        node, y = box.figure, box.y + _SIZE - 1
        heading = FOLD_MARK.join(name.translate(_ESCAPES) + _subscript(i) for name, i in node.names)
        is_italic = node.kind != "category" and has_italics(node.names[0][0])
        yield _text(box.x, y, heading, _ITALIC if is_italic else "")
        for line in node.lines:
            y += _SMALL + _LEADING
            yield _text(box.x, y, line.translate(_ESCAPES), f' font-size="{_SMALL}"{_GREY}')


def _subscript(index: int | None) -> str:
    if index is None:
        return ""
    return f'<tspan baseline-shift="sub" font-size="{_SMALL}" font-style="normal">{index}</tspan>'


def _text(x: float, y: float, markup: str, attributes: str) -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}"{attributes}>{markup}</text>'
