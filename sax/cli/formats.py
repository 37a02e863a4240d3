"""A sentence's result as lines, in each of `sax parse`'s formats."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from sax.cli.json_lines import json_line
from sax.cli.shared import ERROR, FAILED, OK, excerpt
from sax.errors import Error
from sax.forest.forest import Forest, Parse
from sax.forest.scores import NoTotal
from sax.logic.deadline import check_deadline
from sax.parser import Parser
from sax.suites import count_text, parses_text

FORMATS = ("tree", "bracket", "term", "count", "json", "svg")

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
    is_ranked: bool = False
    explains_failure: bool = False
    explains_ambiguity: bool = False

    def listed(self, parser: Parser, given: Input) -> list[Line]:
        return list(self.lines(parser, given))

    def lines(self, parser: Parser, given: Input) -> Iterator[Line]:
        forest = parser.parse(given.sentence)
        if self.name == "json":
            text = json_line(
                given.sentence, forest, self._shown(forest), self.is_ranked, self.explains_ambiguity
            )
            yield Line(self._escaped(text), True, OK if forest else FAILED)
            return
        if self.name == "count":
            yield Line(count_text(forest.count))
        if not forest:
            why = forest.explain() if self.explains_failure else forest.failure
            yield Line(f"{given.place}no parse for {excerpt(given.sentence)}: {why}", False, FAILED)
            return
        if self.name != "count":
            yield from self._parses(given, forest)
        if self.explains_ambiguity and forest.count > 1:
            yield Line(forest.explain(), False)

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
        for index, parse in enumerate(forest._ranked() if self.is_ranked else forest):
            if index == self.limit:
                return
            check_deadline()
            yield parse

    def _parses(self, given: Input, forest: Forest) -> Iterator[Line]:
        heading = f"{given.place}{excerpt(given.sentence)} has {parses_text(forest.count)}"
        if self.is_ranked:
            with suppress(NoTotal):
                heading += f", of total probability {_probability(forest)}"
        if self.is_ranked or self.name == "tree":
            yield Line(heading, False)
        shown, pictures = 0, []
        for parse in self._shown(forest):
            shown += 1
            rank = _probability(parse) if self.is_ranked else ""
            if self.name == "svg":
                caption = f"Parse {shown}" + f", probability {rank}" * bool(rank)
                pictures.append((caption if rank or forest.count > 1 else "", parse.tree))
            elif self.name == "tree":
                outline = f"probability {rank}\n" * bool(rank) + parse.tree.pretty() + "\n"
                yield Line(outline if self.has_unicode else outline.translate(_ASCII_BRANCHES))
            else:
                yield Line(
                    f"{rank}\t" * bool(rank)
                    + str(parse.tree if self.name == "bracket" else parse.term)
                )
        if pictures:
            from sax.forest.drawing import draw

            picture = draw(pictures)
            yield Line(
                picture
                if self.has_unicode
                else picture.encode("ascii", "xmlcharrefreplace").decode()
            )
        if forest.count == math.inf:
            yield Line(
                f"A cycle gives infinitely many parses; shown: {shown} that contain no cycle.",
                False,
            )
        elif shown < forest.count:
            more = count_text(forest.count - shown)
            advice = "a larger --best" if self.is_ranked else "--all or --max-parses N"
            yield Line(f"{more} more not shown: use {advice}.", False)


def _probability(scored: Forest | Parse) -> str:
    """From its logarithm, since it may be too small or too large for a float."""
    from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal

    score = scored.log_probability
    if abs(score) < 700 or math.isinf(score):
        return f"{scored.probability:.6g}"
    return f"{Context(6, Emin=MIN_EMIN, Emax=MAX_EMAX).exp(Decimal(score)):g}"
