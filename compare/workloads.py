"""What is parsed, and the right answers."""

from __future__ import annotations

import math
import warnings
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Literal

import sax
from compare import documents
from sax.errors import Location
from sax.parser import runner_of
from sax.workbench.suites import read_suite

_GRAMMARS = Path(__file__).parent / "grammars"
CORPORA = {"atis": "atis.cfg", "commandtalk": "commandtalk.cfg", "alvey": "alvey.fcfg"}
_DOCUMENTS = ("json", "json_pure", "csv", "csv_pure")
SERIES = ("pairs", "arithmetic", "list", "attachment", "characters", *_DOCUMENTS)

Task = Literal["chart", "count", "best", "trees", "value"]


@dataclass(frozen=True)
class Workload:
    """In `counts`, None stands for any number but 0. A series has two sizes, ten times apart.

    `task` is what is timed: the chart alone, or its count, best parse, trees or values too.
    For the best parse, `counts` has the logarithm of its probability.
    """

    name: str
    grammar: str
    sentences: list[list[Any]]
    counts: list[int | float | None]
    task: Task = "count"
    series: str = ""
    start: str | None = None
    too_slow: tuple[str, ...] = ()  # contestants that are not tried
    before: Path | None = None  # a checkout of another commit, to race as well

    @property
    def shows_pax(self) -> bool:
        """Whether PAX runs by default. A series, or a pass over the forest, would repeat SAX's."""
        return self.task == "count" and not self.series

    @cached_property
    def parser(self) -> sax.Parser:
        return load_parser(self.grammar, self.start)


def load_parser(grammar: str, start: str | None, backend: str = "sax") -> sax.Parser:
    with warnings.catch_warnings(action="ignore"):
        return sax.Parser(sax.load(grammar), start, backend)


def _catalan(n: int) -> int:
    return math.comb(2 * n, n) // (n + 1)


def synthetic(name: str, scale: float) -> Iterator[Workload]:
    """A series: one made-up input at two sizes. Scale 1 gives the sizes of a `--full` run."""
    grammar = str(next(_GRAMMARS.glob(f"{name}.*")))
    for share in (scale / 10, scale):
        long, count = max(1, round(10_000 * share)), 1
        words: list[Any]
        if name == "pairs":
            words = ["a"] * max(1, round(200 * share / scale ** (2 / 3)))
            count = _catalan(len(words) - 1)
        elif name == "attachment":
            phrases = round(30 * share / scale)
            words, count = (
                ["we", "saw", "ships", *["near", "docks"] * phrases],
                _catalan(phrases + 1),
            )
        elif name in _DOCUMENTS:
            text = documents.json_text if name.startswith("json") else documents.csv_text
            words = [ord(char) for char in text(10 * long)]
        else:
            unit = {"arithmetic": "+n*(n+n)*n", "list": "a" * 10, "characters": "some-text-"}[name]
            words = list(unit * long)
            if name == "arithmetic":
                words.insert(0, "n")
        task: Task = "chart" if name in ("pairs", "arithmetic") else "count"
        if name == "characters" or name in _DOCUMENTS:
            task = "value"
        yield Workload(f"{name} {len(words):,}", grammar, [words], [count], task, name)


def questions(scale: float) -> Iterator[Workload]:
    """The sentences with one parse, and then the others. At scale 1 there are 2,000 in all."""
    grammar = Path(_scratch().name, "questions.dcg")
    rules = (_GRAMMARS / "questions.dcg").read_text("utf-8")
    grammar.write_text(rules + documents.lexicon_text(), "utf-8")
    parser = load_parser(str(grammar), None)
    counted = [
        (s, parser.parse(s).count) for s in documents.questions(max(20, round(2000 * scale)))
    ]
    for name, is_ambiguous in (("questions", False), ("ambiguous questions", True)):
        sentences, counts = zip(*(pair for pair in counted if (pair[1] > 1) == is_ambiguous))
        yield Workload(f"{len(counts):,} {name}", str(grammar), [*sentences], [*counts], "value")


@cache
def _scratch() -> TemporaryDirectory[str]:
    return TemporaryDirectory()


def corpus(name: str, folder: Path) -> Iterator[Workload]:
    cases = read_suite(str(folder / f"{name}_sentences.txt"), "latin-1")
    sentences, counts = [case.sentence.split() for case in cases], [case.parses for case in cases]
    whole = Workload(name, str(folder / CORPORA[name]), sentences, counts)
    if name == "alvey":
        yield replace(whole, name="alvey 20", sentences=sentences[:20], counts=counts[:20])
        whole = replace(whole, too_slow=("nltk",))
    yield whole


def every_tree(scale: float) -> Iterator[Workload]:
    """One sentence for each of a CFG and a DCG that builds a term. At scale 1: 16,796 trees."""
    size = max(2, round(10 + 2 * math.log10(scale)))
    sentences = {
        "pairs.cfg": ["a"] * (size + 1),
        "attachment.dcg": ["we", "saw", "ships", *["near", "docks"] * (size - 1)],
    }
    for file, words in sentences.items():
        name = f"trees of {Path(file).stem}"
        yield Workload(name, str(_GRAMMARS / file), [words], [_catalan(size)], "trees")


def treebank(folder: Path) -> Iterator[Workload]:
    """Each line of `best.tsv` has the score of a sentence's best parse, a tab and the sentence."""
    by_length: dict[int, tuple[list[list[str]], list[int | float | None]]] = {}
    for number, line in enumerate((folder / "best.tsv").read_text("utf-8").splitlines(), 1):
        try:
            score, sentence = line.split("\t")
            sentences, scores = by_length.setdefault(len(sentence.split()), ([], []))
            scores.append(float(score))
        except ValueError:
            place = Location(str(folder / "best.tsv"), number)
            raise sax.Error("expected a number, a tab and a sentence", place) from None
        sentences.append(sentence.split())
    for length, (sentences, scores) in sorted(by_length.items()):
        grammar = str(folder / "treebank.pcfg")
        yield Workload(f"treebank {length}", grammar, sentences, scores, "best")


def from_suite(name: str, grammar: str, suite: str, start: str | None = None) -> Workload:
    """Splitting is not timed. A sentence without a count gets sax's, for the others to check."""
    parser, cases = load_parser(grammar, start), read_suite(suite)
    if runner_of(parser).setup.mode == "segment":
        parser = sax.Parser(sax.load(grammar), start, tokens="longest")
    forests = [parser.parse(case.sentence) for case in cases]
    counts = [f.count if c.parses is None else c.parses for c, f in zip(cases, forests)]
    return Workload(name, grammar, [forest.tokens for forest in forests], [*counts], start=start)
