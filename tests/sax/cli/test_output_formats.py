import html
import json
import os
import subprocess
import sys

import nltk
import pytest

from sax.cli.output_formats import STYLED_FORMATS

FILES = {
    "g.dcg": "s --> np(sg), [sleeps].  np(N) --> noun(N).  noun(sg) --> [zoë] | [猫].",
    "g.pcfg": "S -> S S [0.4] | 'a' [0.6]",
}


def test_penn_is_read_back(run):
    output = run("parse", "g.dcg", "Zoë sleeps", "--format", "penn", files=FILES).stdout
    tree = nltk.Tree.fromstring(output)
    assert (tree[0].label(), tree.leaves()) == ("np[sg]", ["Zoë", "sleeps"])


@pytest.mark.parametrize("form", STYLED_FORMATS)
def test_features_are_hidden_and_chains_folded(run, form):
    def shown(*flags):
        result = run("parse", "g.dcg", "zoë sleeps", "--format", form, *flags, files=FILES)
        assert "warning" not in result.stderr
        return result.stdout

    assert "sg" in shown() and "sg" not in shown("--hide-features")
    assert "+" not in shown() and "+" in shown("--fold")


def test_an_option_that_cannot_apply_gets_a_warning(run):
    result = run("parse", "pp", "we saw ships", "--format", "count", "--fold")
    assert (result.stdout, result.exit_code) == ("1\n", 0)
    assert result.stderr == "warning: --fold does nothing in the count format\n"


def test_a_probability_is_a_comment_in_latex(run):
    lines = run("parse", "g.pcfg", "a a", "--format=latex", "--best=1", files=FILES).stdout
    assert lines.splitlines()[:2] == ["% probability 0.144", r"\begin{forest}"]


def test_dot_is_one_graph_of_all_the_parses(run):
    arguments = ("parse", "g.pcfg", "a a a a a a", "--format", "dot")
    plain, ranked = run(*arguments, files=FILES), run(*arguments, "--best", "1")
    assert plain.stdout.count("digraph") == 1 and plain.stderr == ""
    assert ranked.stdout == plain.stdout and "shows all the parses" in ranked.stderr


@pytest.mark.parametrize("form", ["penn", "latex", "dot"])
def test_workers_keep_the_style(run, form):
    arguments = ("parse", "g.dcg", "zoë sleeps", "猫 sleeps", "--format", form, "--fold")
    assert run(*arguments, "--jobs", "2", files=FILES).stdout == run(*arguments).stdout != ""


@pytest.mark.parametrize(
    ("form", "decoded"),
    [("latex", bytes.decode), ("dot", lambda data: html.unescape(data.decode("ascii")))],
)
def test_words_survive_an_encoding_that_lacks_them(tmp_path, form, decoded):
    (tmp_path / "g.dcg").write_text(FILES["g.dcg"], "utf-8")
    command = [sys.executable, "-m", "sax", "parse", "g.dcg", "猫 sleeps", "--format", form]
    variables = os.environ | {"PYTHONIOENCODING": "cp1252"}
    assert "猫" in decoded(subprocess.check_output(command, cwd=tmp_path, env=variables))


def test_a_json_failure_has_the_bounds_of_its_token(run):
    failure = json.loads(run("parse", "pp", "We  sees ships", "--format=json").stdout)["failure"]
    assert list(failure.items())[-1] == ("span", [4, 8])
