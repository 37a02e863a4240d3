"""sax's own backends."""

from __future__ import annotations

import warnings
from collections.abc import Callable
from typing import Any

import sax


def prepare(job: dict[str, Any]) -> Callable[[], Any]:
    warnings.simplefilter("ignore", sax.GrammarWarning)
    for text, format in (("s --> [].", "dcg"), ("S ->", "cfg"), ("S ->", "fcfg")):
        sax.Parser(sax.loads(text, format), backend=job["backend"])  # Imports are not loading.
    # The size of a compiled form leaves out the grammar that it is compiled from.
    loaded = sax.load(job["grammar"]) if job["measures_memory"] else None

    def load() -> Any:
        parser = sax.Parser(loaded or sax.load(job["grammar"]), job["start"], job["backend"])

        def counted(words: list[Any]) -> sax.Forest:
            forest = parser.parse(words)
            _ = forest.count
            return forest

        return counted if job["is_counted"] else parser.parse, lambda forest: forest.count

    return load
