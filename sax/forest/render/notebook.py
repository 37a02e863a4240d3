"""How a notebook shows a forest."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sax.forest.render.svg import draw

if TYPE_CHECKING:
    from sax.forest.forest import Forest

_DRAWN = 5  # parses


def forest_bundle(forest: Forest) -> dict[str, str]:
    """The forest in each form that Jupyter may show, by its MIME type."""
    return {"image/svg+xml": forest_picture(forest)}


def forest_picture(forest: Forest) -> str:
    if forest.failure is not None:
        return draw([(f"No parse: {forest.failure}", None)])
    total = forest.count if forest.count < 10**18 else "very many"
    shown = enumerate(forest[:_DRAWN], 1)
    return draw((f"Parse {number} of {total}", parse.tree) for number, parse in shown)
