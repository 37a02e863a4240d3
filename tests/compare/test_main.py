"""A tiny comparison, for its answers alone."""

import csv
import io
import json
import os
import shutil
from itertools import product
from pathlib import Path

import pytest
from click.testing import CliRunner

import sax
from compare import documents
from compare.__main__ import main
from compare.contestants import PEERS, how_to_install
from compare.racing import race
from compare.workloads import Workload, from_suite


@pytest.fixture
def compare(tmp_path):
    def run(*arguments):
        options = ["--runs", "1", "--cut-off", "60", "--output", str(tmp_path)]
        result = CliRunner().invoke(main, [*options, *arguments], catch_exceptions=False)
        return result, json.loads((tmp_path / "results.json").read_text())

    return run


@pytest.fixture
def workload(tmp_path):
    def make(name, grammar, suite):
        (tmp_path / name).write_text(grammar)
        (tmp_path / "g.suite").write_text(suite)
        return from_suite(name, str(tmp_path / name), str(tmp_path / "g.suite"))

    return make


@pytest.fixture
def peers():
    missing = [advice for advice in map(how_to_install, PEERS) if advice]
    if missing:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"peers are missing: {missing}")


def test_every_peer_agrees_and_the_outputs_are_written(compare, peers, tmp_path):
    (tmp_path / "atis.cfg").write_text("S -> S S | 'a' | E 'b'\nE -> | 'c'")
    (tmp_path / "atis_sentences.txt").write_text("5 : a a b a\n0 : a c\n0 : z")
    arguments = ("--corpora", str(tmp_path), "-w", "atis", "-w", "characters", "--scale", "0.001")
    result, record = compare(*arguments)
    finished = [row["parser"] for row in record["race"] if row["warm_pass"]]
    assert finished == ["sax", "pax", *PEERS, "sax", "swipl", "sax", "swipl"]
    assert result.exit_code == 0 and (tmp_path / "results.png").read_bytes().startswith(b"\x89PNG")


def test_the_grammars_that_compute_values(compare, peers):
    names = ("json", "json_pure", "csv", "csv_pure", "questions")
    result, record = compare(*(part for name in names for part in ("-w", name)), "--scale", "0.002")
    finished = [row["parser"] for row in record["race"] if row["warm_pass"]]
    assert finished == ["sax", "swipl", "lalr"] * 4 + ["sax", "swipl"] * 6 and result.exit_code == 0


@pytest.mark.parametrize("name", ["json", "json_pure", "csv", "csv_pure"])
def test_their_values_are_those_of_pythons_own_readers(name):
    def plain(value):
        if isinstance(value, sax.Term):
            pairs = (pair.args for pair in value.args[0].to_python())
            return {key.to_python(): plain(item.to_python()) for key, item in pairs}
        if isinstance(value, list):
            return [plain(item) for item in value]
        return {"true": True, "false": False, "null": None}.get(value, value)

    if name.startswith("json"):
        text = documents.json_text(5000)
        expected = json.loads(text)
    else:
        text = documents.csv_text(5000)
        expected = list(csv.reader(io.StringIO(text)))
    grammar = sax.load(Path(documents.__file__).parent / "grammars" / f"{name}.dcg")
    (parse,) = sax.Parser(grammar, tokens="codes").parse(text)
    assert plain(parse.term.args[0].to_python()) == expected


def test_the_papers_tables_on_a_users_grammar(compare, workload, swipl):
    own = workload(
        "g.dcg", "s(N) --> s(N), [and], s(_) | n(N).\nn(1) --> [a].", "a and a and a\n* a a"
    )
    suite = own.grammar.replace("g.dcg", "g.suite")
    result, record = compare("--grammar", own.grammar, "--sentences", suite, "-p", "swipl")
    assert result.exit_code == 0 and "| 1 | 5 | 2 |" in result.stdout
    assert all(row["warm_pass"] for row in record["paper"]["times"] + record["race"])


def test_best_parses_and_trees_against_nltk_and_another_checkout(compare, tmp_path):
    (tmp_path / "treebank.pcfg").write_text("S -> S S [0.25] | 'a' [0.5] | 'a' S [0.25]")
    (tmp_path / "best.tsv").write_text("-2.0794\ta a\n-0.6931\ta\n-9.0\ta a a\n")
    shutil.copytree(sax.base.builds.PACKAGE, tmp_path / "old" / "sax")
    with open(tmp_path / "old" / "sax" / "__init__.py", "a") as file:
        file.write(f"open({str(tmp_path / 'used')!r}, 'w').close()\n")
    folders = ("--treebank", str(tmp_path), "--before", str(tmp_path / "old"))
    result, record = compare(*folders, "-w", "treebank", "-w", "trees", "--scale", "0.001")
    finished = [(row["workload"], row["parser"]) for row in record["race"] if row["warm_pass"]]
    assert finished == [
        *product(["treebank 1", "treebank 2", "trees of pairs"], ["sax", "before", "nltk"]),
        *product(["trees of attachment"], ["sax", "before"]),
    ]
    assert result.exit_code == 1 and result.stdout.count("wrong: -3.46") == 3
    assert (tmp_path / "used").exists()


def test_a_wrong_answer_gets_no_time(workload, swipl):
    wrong = workload("g.fcfg", "S -> A[N=?n] A[N=?n]\nA[N=x] -> 'a'\nA[N=y] -> 'b'", "a a\n1 : a b")
    for result in race(wrong, ["sax", "swipl"], 2, 60):
        assert result.cost() is None and [run.failure[-10:] for run in result.runs] == [
            "sentence 2"
        ]


def test_a_parser_that_never_ends_is_cut_off(tmp_path, swipl):
    (tmp_path / "g.dcg").write_text("s --> [a], {repeat, fail}.")
    endless = Workload("endless", str(tmp_path / "g.dcg"), [["a"]], [0])
    (result,) = race(endless, ["swipl"], 3, 0.2)
    assert len(result.runs) == 1 and result.runs[0].cut_off is not None


def test_a_missing_peer_is_skipped_with_advice(compare, monkeypatch):
    monkeypatch.setattr(
        "compare.__main__.how_to_install", lambda n: "get it" if n != "sax" else None
    )
    result, record = compare("-w", "list", "-p", "lark", "--scale", "0.001")
    assert "lark is skipped. To install it: get it" in result.stderr
    assert {row["parser"] for row in record["race"]} == {"sax"}
