"""Prints a sentence's result in each of `sax parse`'s formats."""

from __future__ import annotations

import json
import math
import sys
from collections.abc import Iterable
from typing import Any

from sax.cli.shared import excerpt, say
from sax.errors import Error
from sax.forest.forest import Forest, Parse
from sax.forest.rendering import token_json, tree_json
from sax.suites import count_text, parses_text

FORMATS = ("tree", "bracket", "term", "count", "json")

_ASCII_BRANCHES = str.maketrans("├└│─", "+`|-")


def print_forest(form: str, sentence: str, forest: Forest, limit: int | None, place: str) -> None:
    parses: Iterable[Parse] = forest if limit is None else (p for _, p in zip(range(limit), forest))
    if form == "json":
        _print_json(sentence, forest, parses)
        return
    if form == "count":
        print(count_text(forest.count))
    if forest.failure is not None:
        say(f"{place}no parse for {excerpt(sentence)}: {forest.failure.message}")
    if form == "count" or not forest:
        return
    if form == "tree":
        say(f"{place}{excerpt(sentence)} has {parses_text(forest.count)}")
    shown = 0
    for parse in parses:
        shown += 1
        if form == "tree":
            print(_drawable(parse.tree.pretty()), end="\n\n")
        else:
            print(parse.tree if form == "bracket" else parse.term)
    if forest.count == math.inf:
        say(f"A cycle gives infinitely many parses; shown: {shown} that contain no cycle.")
    elif shown < forest.count:
        say(f"{count_text(forest.count - shown)} more not shown: use --all or --max-parses N.")


def print_error(form: str, sentence: str, error: Error) -> None:
    """Formats with a line for each sentence keep that line."""
    if form == "count":
        print("error")
    elif form == "json":
        line: dict[str, object] = {
            "input": sentence,
            "tokens": None,
            "count": None,
            "parses": [],
            "failure": None,
        }
        print(json.dumps({**line, "error": str(error)}, ensure_ascii=False))


def _drawable(outline: str) -> str:
    is_unicode = (sys.stdout.encoding or "").lower().startswith("utf")
    return outline if is_unicode else outline.translate(_ASCII_BRANCHES)


def _print_json(sentence: str, forest: Forest, parses: Iterable[Parse]) -> None:
    """By hand: `json` recurses over trees, and refuses very long integers."""
    count = '"infinite"' if forest.count == math.inf else count_text(forest.count)
    failure = "null"
    if why := forest.failure:
        token = "null" if why.token is None else token_json(why.token)
        failure = (
            f'{{"position": {why.position}, "token": {token}, '
            f'"expected": {_array(sorted(why.expected, key=str))}, '
            f'"message": {token_json(why.message)}}}'
        )
    shown = [f'{{"term": {token_json(str(p.term))}, "tree": {tree_json(p.tree)}}}' for p in parses]
    print(
        f'{{"input": {token_json(sentence)}, "tokens": {_array(forest.tokens)}, '
        f'"count": {count}, "parses": [{", ".join(shown)}], "failure": {failure}}}'
    )


def _array(tokens: Iterable[Any]) -> str:
    return f"[{', '.join(map(token_json, tokens))}]"
