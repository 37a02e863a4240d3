"""A sentence's result as lines, in each of `sax parse`'s formats."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from sax.cli.shared import ERROR, FAILED, OK, excerpt
from sax.errors import Error
from sax.forest.forest import Forest, Parse
from sax.forest.rendering import token_json, tree_json
from sax.logic.deadline import check_deadline
from sax.parser import Parser
from sax.suites import count_text, parses_text

FORMATS = ("tree", "bracket", "term", "count", "json")

_ASCII_BRANCHES = str.maketrans("├└│─", "+`|-")


class Input(NamedTuple):
    place: str  # the file and line, ready to go before a message
    sentence: str


class Line(NamedTuple):
    text: str
    is_result: bool = True  # for standard output
    status: int = OK


class Format(NamedTuple):
    name: str
    limit: int | None  # on the parses shown
    has_unicode: bool

    def listed(self, parser: Parser, given: Input) -> list[Line]:
        return list(self.lines(parser, given))

    def lines(self, parser: Parser, given: Input) -> Iterator[Line]:
        forest = parser.parse(given.sentence)
        if self.name == "json":
            text = _json(given.sentence, forest, self._shown(forest))
            yield Line(self._escaped(text), True, OK if forest else FAILED)
            return
        failure = forest.failure
        if self.name == "count":
            yield Line(count_text(forest.count))
        if failure is not None:
            yield Line(
                f"{given.place}no parse for {excerpt(given.sentence)}: {failure}", False, FAILED
            )
        elif self.name != "count":
            yield from self._parses(given, forest)

    def error_lines(self, given: Input, error: Error) -> Iterator[Line]:
        """Formats with a line for each sentence keep that line."""
        if self.name == "count":
            yield Line("error")
        elif self.name == "json":
            fields = {
                "tokens": None,
                "count": None,
                "parses": (),
                "failure": None,
                "error": str(error),
            }
            yield Line(
                self._escaped(json.dumps({"input": given.sentence, **fields}, ensure_ascii=False))
            )
        yield Line(
            f"error: {given.place}while parsing {excerpt(given.sentence)}: {error}", False, ERROR
        )

    def outcome(self, given: Input, outcome: list[Line] | Error) -> Iterable[Line]:
        return self.error_lines(given, outcome) if isinstance(outcome, Error) else outcome

    def _escaped(self, json_text: str) -> str:
        if self.has_unicode:
            return json_text
        return re.sub(r"[^\0-\x7f]+", lambda found: json.dumps(found[0])[1:-1], json_text)

    def _shown(self, forest: Forest) -> Iterator[Parse]:
        for index, parse in enumerate(forest):
            if index == self.limit:
                return
            check_deadline()
            yield parse

    def _parses(self, given: Input, forest: Forest) -> Iterator[Line]:
        if self.name == "tree":
            yield Line(
                f"{given.place}{excerpt(given.sentence)} has {parses_text(forest.count)}", False
            )
        shown = 0
        for parse in self._shown(forest):
            shown += 1
            if self.name == "tree":
                outline = parse.tree.pretty() + "\n"
                yield Line(outline if self.has_unicode else outline.translate(_ASCII_BRANCHES))
            else:
                yield Line(str(parse.tree if self.name == "bracket" else parse.term))
        if forest.count == math.inf:
            yield Line(
                f"A cycle gives infinitely many parses; shown: {shown} that contain no cycle.",
                False,
            )
        elif shown < forest.count:
            more = count_text(forest.count - shown)
            yield Line(f"{more} more not shown: use --all or --max-parses N.", False)


def _json(sentence: str, forest: Forest, parses: Iterable[Parse]) -> str:
    """By hand: `json` recurses over trees, and refuses very long integers."""
    count = '"infinite"' if forest.count == math.inf else count_text(forest.count)
    failure = "null"
    if why := forest.failure:
        token = "null" if why.token is None else token_json(why.token)
        failure = (
            f'{{"position": {why.position}, "token": {token}, '
            f'"expected": {_array(sorted(why.expected, key=token_json))}, '
            f'"message": {token_json(why.message)}}}'
        )
    shown = [f'{{"term": {token_json(str(p.term))}, "tree": {tree_json(p.tree)}}}' for p in parses]
    return (
        f'{{"input": {token_json(sentence)}, "tokens": {_array(forest.tokens)}, '
        f'"count": {count}, "parses": [{", ".join(shown)}], "failure": {failure}}}'
    )


def _array(tokens: Iterable[Any]) -> str:
    return f"[{', '.join(map(token_json, tokens))}]"
