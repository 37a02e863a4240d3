import json
import subprocess
import sys

import pytest

FIVE_PHRASES = "we saw ships" + " near docks" * 4


def test_ten_parses_are_shown_unless_asked_otherwise(run):
    result = run("parse", "pp", FIVE_PHRASES, "--format", "bracket")
    assert (result.exit_code, len(set(result.stdout.splitlines()))) == (0, 10)
    assert "32 more" in result.stderr
    assert len(run("parse", "pp", FIVE_PHRASES, "--format", "term", "--all").stdout.split()) == 42
    assert run("parse", "pp", FIVE_PHRASES, "--max-parses", "3").stdout.count("s\n├─ np") == 3


def test_json(run):
    result = run("parse", "calculator", "7", "7 +", "--format", "json", "--start", "primary(V)")
    good, bad = map(json.loads, result.stdout.splitlines())
    tree = {"label": "primary", "term": "primary(7)", "span": [0, 1], "children": [7]}
    assert good == {
        "input": "7",
        "tokens": [7],
        "count": 1,
        "parses": [{"term": "primary(7)", "tree": tree}],
        "failure": None,
    }
    assert (result.exit_code, bad["count"], bad["parses"]) == (1, 0, [])
    assert bad["failure"] == {
        "position": 1,
        "token": "+",
        "expected": [],
        "message": "unexpected '+' at token 2; expected the end of the sentence",
    }


def test_an_infinite_count(run):
    files = {"g.cfg": "S -> S | 'a'"}
    assert run("parse", "g.cfg", "a", "--format", "count", files=files).stdout == "infinite\n"
    assert json.loads(run("parse", "g.cfg", "a", "--format", "json").stdout)["count"] == "infinite"
    assert run("parse", "g.cfg", "a", "--all").stdout == "S: a\n\n"


def test_a_count_of_thousands_of_digits(run):
    files = {"g.pl": "s --> [].  s --> s, [a], {between(0, 9, _)}."}
    result = run("parse", "g.pl", "a " * 5000, "--format", "count", files=files)
    assert result.stdout == "1" + "0" * 5000 + "\n"


def test_only_the_offending_sentence_of_a_batch_fails(run):
    files = {"in.txt": "1 + 1\n\n1 / 0\n2 2\n3"}
    result = run("parse", "calculator", "--input", "in.txt", "--format", "count", files=files)
    assert (result.exit_code, result.stdout.split()) == (2, ["1", "error", "0", "1"])
    assert "in.txt:3: " in result.stderr and "in.txt:4: no parse" in result.stderr


@pytest.mark.parametrize("source", [(), ("--input", "-")])
def test_standard_input(run, source):
    assert (
        run("parse", "calculator", "--format", "term", *source, input="1+2\r\n2^3").stdout
        == "expr(3)\nexpr(8)\n"
    )


@pytest.mark.parametrize(
    ("args", "message"),
    [
        (["nowhere", "a"], "the bundled grammars are calculator"),
        (["no/where.pl", "a"], "no/where.pl: cannot read this file"),
        (["pp", "a", "--backend", "lr"], "choose from sax, pax, bup, topdown"),
        (["pp", "--input", "gone.txt"], "gone.txt: cannot read"),
        (
            ["bad.pl", "a"],
            "bad.pl:1:10: syntax error: expected a comma or ], but found b\n"
            "    s --> [a b].\n             ^",
        ),
    ],
)
def test_an_error_is_a_message_and_status_2(run, args, message):
    result = run("parse", *args, files={"bad.pl": "s --> [a b]."})
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr


def test_a_closed_pipe_ends_quietly():
    command = [
        sys.executable,
        "-m",
        "sax",
        "parse",
        "pp",
        FIVE_PHRASES + " near docks" * 6,
        "--all",
        "--format",
        "bracket",
    ]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stdout.readline().startswith(b"(s ")
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 0)
