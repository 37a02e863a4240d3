"""A sentence's result as lines, in each of `sax parse`'s formats."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import Literal, NamedTuple, TypeAlias, get_args

from sax.cli.colour import paint
from sax.cli.inputs import Input
from sax.cli.json_lines import ascii_json, error_line, json_line
from sax.cli.output import ERROR, FAILED, OK, excerpt
from sax.cli.sentence_warnings import parse_with_warnings
from sax.errors import Error
from sax.forest.forest import Forest, Parse, result_of
from sax.forest.passes.scores import NoTotal
from sax.forest.render.counts import count_text, parses_text
from sax.forest.render.style import DEFAULT_STYLE, Style
from sax.forest.render.text import bracketed, outline
from sax.grammar.nltk.feature_values import FAULTS
from sax.runtime.runner import Runner
from sax.tasks.deadline import check_deadline

FormatName: TypeAlias = Literal[
    "tree", "bracket", "term", "count", "json", "svg", "penn", "latex", "dot"
]
FORMATS = get_args(FormatName)
STYLED_FORMATS = ("tree", "bracket", "penn", "latex", "dot", "svg")

_ASCII_BRANCHES = str.maketrans("├└│─", "+`|-")


class Line(NamedTuple):
    text: str
    is_result: bool = True  # for standard output
    status: int = OK
    is_warning: bool = False
    is_painted: bool = False  # whether it has colours, and so has been escaped already


class Format(NamedTuple):
    name: FormatName
    limit: int | None  # on the parses shown
    has_unicode: bool
    is_ranked: bool = False
    explains_failure: bool = False
    explains_ambiguity: bool = False
    style: Style = DEFAULT_STYLE
    has_colour: bool = False
    is_brief: bool = False  # whether a failure only says where it is

    def listed(self, runner: Runner, given: Input) -> list[Line]:
        return list(self.lines(runner, given))

    def lines(self, runner: Runner, given: Input) -> Iterator[Line]:
        forest, warnings = parse_with_warnings(runner, given.sentence)
        for warning in warnings:
            yield Line(f"warning: {given.place}{warning}", False, is_warning=True)
        shown, faults = self._shown(forest), dict[str, Error]()
        if runner.grammar.core.format == "fcfg":
            shown = _without_faulty(shown, faults)
        yield from self._results(given, forest, shown)
        for fault in faults:
            where = f"{given.place}in a parse of {excerpt(given.sentence)}"
            yield Line(f"error: {where}: {fault}", False, ERROR)

    def _results(self, given: Input, forest: Forest, shown: Iterator[Parse]) -> Iterator[Line]:
        if self.name == "json":
            text = json_line(given.sentence, forest, shown, self.is_ranked, self.explains_ambiguity)
            yield Line(self._escaped(text), True, OK if forest else FAILED)
            return
        if self.name == "count":
            yield Line(count_text(forest.count))
        if not forest:
            why = self._why(forest)
            yield Line(f"{given.place}no parse for {excerpt(given.sentence)}: {why}", False, FAILED)
            return
        if self.name != "count":
            yield from self._parses(given, forest, shown)
        if self.explains_ambiguity and forest.count > 1:
            yield Line(forest.explain(), False)

    def _why(self, forest: Forest) -> object:
        if self.explains_failure:
            return forest.explain()
        return result_of(forest).brief_failure() if self.is_brief else forest.failure

    def error_lines(self, given: Input, error: Error) -> Iterator[Line]:
        """Formats with a line for each sentence keep that line."""
        if self.name == "count":
            yield Line("error")
        elif self.name == "json":
            yield Line(self._escaped(error_line(given.sentence, error)))
        yield Line(
            f"error: {given.place}while parsing {excerpt(given.sentence)}: {error}", False, ERROR
        )

    def outcome(self, given: Input, outcome: list[Line] | Error) -> Iterable[Line]:
        return self.error_lines(given, outcome) if isinstance(outcome, Error) else outcome

    def _escaped(self, json_text: str) -> str:
        return json_text if self.has_unicode else ascii_json(json_text)

    def _shown(self, forest: Forest) -> Iterator[Parse]:
        for index, parse in enumerate(result_of(forest).best_first() if self.is_ranked else forest):
            if index == self.limit:
                return
            check_deadline()
            yield parse

    def _parses(self, given: Input, forest: Forest, parses: Iterator[Parse]) -> Iterator[Line]:
        heading = f"{given.place}{excerpt(given.sentence)} has {parses_text(forest.count)}"
        if self.is_ranked:
            with suppress(NoTotal):
                heading += f", of total probability {_probability(forest)}"
        if self.is_ranked or self.name == "tree":
            yield Line(heading, False)
        if self.name == "dot":
            from sax.forest.render.dot import dot

            yield Line(self._with_entities(dot(forest, self.style)))
            return
        if self.name == "svg":
            if drawn := list(parses):
                yield Line(self._picture(drawn, is_numbered=self.is_ranked or forest.count > 1))
        elif self.name == "tree":
            yield from (Line(self._outline(each), is_painted=self.has_colour) for each in parses)
        else:
            yield from (Line(self._text(parse)) for parse in parses)
        shown = self._listed_count(forest)
        if forest.count == math.inf:
            yield Line(
                f"A cycle gives infinitely many parses; shown: {shown} that contain no cycle.",
                False,
            )
        elif shown < forest.count:
            more = count_text(forest.count - shown)
            advice = "a larger --best" if self.is_ranked else "--all or --max-parses N"
            yield Line(f"{more} more not shown: use {advice}.", False)

    def _listed_count(self, forest: Forest) -> int:
        if self.limit is not None and result_of(forest).readings.has(self.limit):
            return self.limit
        return result_of(forest).readings.listable()

    def _outline(self, parse: Parse) -> str:
        text = "\n".join(outline(parse.tree, self.style, paint if self.has_colour else None)) + "\n"
        if not self.has_unicode:
            text = text.translate(_ASCII_BRANCHES)
        return f"probability {_probability(parse)}\n{text}" if self.is_ranked else text

    def _text(self, parse: Parse) -> str:
        if self.name == "latex":
            from sax.forest.render.latex import latex

            text = latex(parse.tree, self.style) + "\n"  # Each is a paragraph of its own.
            return f"% probability {_probability(parse)}\n{text}" if self.is_ranked else text
        if self.name == "penn":
            from sax.forest.render.penn import penn

            text = penn(parse.tree, self.style)
        else:
            text = bracketed(parse.tree, self.style) if self.name == "bracket" else str(parse.term)
        return f"{_probability(parse)}\t{text}" if self.is_ranked else text

    def _picture(self, parses: list[Parse], is_numbered: bool) -> str:
        from sax.forest.render.svg import draw

        captioned = []
        for number, parse in enumerate(parses, 1):
            caption = f"Parse {number}" if is_numbered else ""
            if self.is_ranked:
                caption += f", probability {_probability(parse)}"
            captioned.append((caption, parse.tree))
        return self._with_entities(draw(captioned, self.style))

    def _with_entities(self, text: str) -> str:
        """SVG and Graphviz both read `&#233;`."""
        return text if self.has_unicode else text.encode("ascii", "xmlcharrefreplace").decode()


def _without_faulty(parses: Iterator[Parse], faults: dict[str, Error]) -> Iterator[Parse]:
    """A logic value that cannot be worked out costs only its own parse, unless all have one."""
    is_any_good = False
    for parse in parses:
        try:
            str(parse.term)
        except FAULTS as fault:
            faults.setdefault(str(fault), fault)
        else:
            is_any_good = True
            yield parse
    if faults and not is_any_good:
        raise next(iter(faults.values()))


def _probability(scored: Forest | Parse) -> str:
    """From its logarithm, since it may be too small or too large for a float."""
    from decimal import MAX_EMAX, MIN_EMIN, Context, Decimal

    score = scored.log_probability
    if abs(score) < 700 or math.isinf(score):
        return f"{scored.probability:.6g}"
    return f"{Context(6, Emin=MIN_EMIN, Emax=MAX_EMAX).exp(Decimal(score)):g}"
