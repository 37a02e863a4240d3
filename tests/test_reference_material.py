"""The public corpora and the recorded Prolog answers in ../shared."""

import json

import pytest
from click.testing import CliRunner

import sax
from sax.cli.group import commands
from tests.support.parsing import terms


@pytest.mark.parametrize(
    ("grammar", "size"), [("alvey.fcfg", 229), ("atis.cfg", 98), ("commandtalk.cfg", 162)]
)
def test_every_count_of_a_large_grammar(grammar, size, backend, shared):
    path = shared / "corpora" / "large" / grammar
    suite = path.with_name(f"{path.stem}_sentences.txt")
    result = CliRunner().invoke(commands, ["test", str(path), str(suite), "--backend", backend])
    assert (result.exit_code, result.stdout) == (0, f"{backend}: {size} passed, 0 failed\n")
    assert len(result.stderr.splitlines()) == (grammar != "atis.cfg")


def test_every_best_probability_of_the_treebank_grammar(shared, compiled):
    folder = shared / "corpora" / "treebank"
    parser = sax.Parser(sax.load(folder / "treebank.pcfg"))
    cases = [line.split("\t") for line in (folder / "best.tsv").read_text("utf-8").splitlines()]
    assert len(cases) == 20
    for score, sentence in cases:
        (best,) = parser.parse(sentence.split()).best(1)
        assert best.log_probability == pytest.approx(float(score), abs=0.001)
        assert best.tree.leaves() == sentence.split()


def test_recorded_prolog_answers(any_backend, shared):
    folder = shared / "dcg-cases"
    queries = [
        json.loads(line) for line in (folder / "expected.jsonl").read_text("utf-8").splitlines()
    ]
    assert len(queries) >= 49
    for query in queries:
        grammar = sax.load(folder / query["grammar"])
        parser = sax.Parser(grammar, query["start"], any_backend, tokens=query["tokens"])
        assert terms(parser.parse(query["input"])) == query["answers"], query


@pytest.mark.filterwarnings("ignore::sax.GrammarWarning")
def test_recorded_answers_of_whole_programs(any_backend, shared):
    folder = shared / "prolog-programs"
    rows = list(map(json.loads, (folder / "expected.jsonl").read_text("utf-8").splitlines()))
    assert len(rows) >= 25
    for row in rows:
        grammar = sax.load(folder / row["grammar"], root=row.get("root") and folder / row["root"])
        parser = sax.Parser(grammar, row["start"], any_backend, tokens=row["tokens"])
        if row.get("may_refuse") == "clpfd":
            with pytest.raises(sax.Error, match=r"library\(clpfd\)"):
                parser.parse(row["input"])
        else:
            assert terms(parser.parse(row["input"])) == row["answers"], row
