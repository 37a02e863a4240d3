"""How a notebook shows a forest: its count and first parses, or why it has none."""

from __future__ import annotations

import html
import math

from sax.errors import Error
from sax.forest.forest import Forest
from sax.forest.render.counts import rounded_parses_text
from sax.forest.render.svg import draw
from sax.forest.render.words import escaped
from sax.forest.tree import Tree

_DRAWN = 5  # parses


def forest_bundle(forest: Forest) -> dict[str, str]:
    """The forest in each form that Jupyter may show, by its MIME type."""
    heading, trees = _contents(forest)
    heading = "\n".join(map(escaped, heading.split("\n")))
    captioned = [(f"Parse {number}", tree) for number, tree in enumerate(trees, 1)]
    if len(trees) == 1:
        captioned = [("", trees[0])]
    outlines = (f"{caption}\n{tree.pretty()}".lstrip() for caption, tree in captioned)
    bundle = {
        "text/plain": "\n\n".join([heading, *outlines]),
        "image/svg+xml": draw([(heading, None), *captioned]),
    }
    if not trees:
        # Jupyter prefers this to the picture. It wraps, can be copied, and has the theme's colours.
        bundle["text/html"] = f'<pre style="white-space: pre-wrap">{html.escape(heading)}</pre>'
    return bundle


def forest_picture(forest: Forest) -> str:
    return forest_bundle(forest)["image/svg+xml"]


def _contents(forest: Forest) -> tuple[str, list[Tree]]:
    if forest.error is not None:
        return f"Stopped: {forest.error}", []
    heading = ""
    try:
        if not forest:
            heading = f"No parse: {forest.failure}"
            return f"No parse: {forest.explain()}", []
        heading = _count_line(forest)
        return heading, [parse.tree for parse in forest[:_DRAWN]]
    except Error as error:  # Jupyter would show a traceback.
        return f"{heading}\nNo more can be shown: {error}".lstrip(), []


def _count_line(forest: Forest) -> str:
    count = forest.count
    line = rounded_parses_text(count).capitalize()
    if count == math.inf:
        return f"{line}. Up to {_DRAWN} are shown, none with a cycle."
    return line if count <= _DRAWN else f"{line}. The first {_DRAWN} are shown."
