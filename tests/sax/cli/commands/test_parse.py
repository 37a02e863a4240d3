import json
import os
import re
import signal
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
        "span": [2, 3],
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


@pytest.mark.parametrize("form", ["tree", "count", "json"])
def test_jobs_give_the_same_output(run, form):
    files = {"in.txt": "1 + 1\n1 / 0\n2 2\n(3)\n" * 30}
    one, two = (
        run("parse", "calculator", "--input", "in.txt", "--format", form, "--jobs", n, files=files)
        for n in "12"
    )
    assert (two.exit_code, two.stdout, two.stderr) == (2, one.stdout, one.stderr)


@pytest.mark.parametrize("jobs", "12")
def test_a_timeout_costs_one_sentence(run, jobs):
    args = ["g.cfg", "a " * 5000, "a a a", "--format", "count", "--timeout", "0.3", "--jobs", jobs]
    result = run("parse", *args, "--limit", "chart_mb=99999", files={"g.cfg": "S -> S S | 'a'"})
    assert (result.exit_code, result.stdout) == (2, "error\n2\n")
    assert "timed out after 0.3 seconds" in result.stderr


def endless_run(tmp_path, **options):
    (tmp_path / "in.txt").write_text(f"{FIVE_PHRASES}\n" * 50_000)
    command = [sys.executable, "-m", "sax", "parse", "pp", "--input", str(tmp_path / "in.txt")]
    return subprocess.Popen(
        [*command, "--jobs", "2", *options.pop("more")], start_new_session=True, **options
    )


def test_ctrl_c_leaves_whole_lines_and_no_process(tmp_path):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "bufsize": 0}
    with endless_run(tmp_path, more=["--format", "json"], **pipes) as process:
        first = process.stdout.readline()
        os.killpg(process.pid, signal.SIGINT)
        rest, errors = process.communicate(timeout=60)
    assert (process.returncode, errors) == (130, b"")
    assert all(json.loads(line)["count"] == 42 for line in (first + rest).splitlines())
    assert (first + rest).endswith(b"\n")
    with pytest.raises(ProcessLookupError):
        os.killpg(process.pid, 0)


def test_progress_shows_on_a_terminal(tmp_path):
    reading_end, terminal = os.openpty()
    with endless_run(
        tmp_path, more=["--format", "json"], stdout=subprocess.DEVNULL, stderr=terminal
    ) as process:
        os.close(terminal)
        shown = os.read(reading_end, 100)
        process.kill()
    os.close(reading_end)
    assert re.match(rb"[\d,]+ of 50,000 sentences \(\d+%\), [\d,.]+ a second, [\d:]+ left", shown)


def test_a_bare_c_locale_is_taken_for_utf_8(tmp_path):
    (tmp_path / "g.pl").write_text("s(W) --> [W].", "utf-8")
    bare = {**os.environ, "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    command = [sys.executable, "-m", "sax", "parse", tmp_path / "g.pl", "thé", "--format", "term"]
    assert subprocess.check_output(command, env=bare) == "s(thé)\n".encode()


def test_workers_answer_a_line_before_the_next_is_sent():
    command = [
        sys.executable,
        "-m",
        "sax",
        "parse",
        "calculator",
        "--format",
        "term",
        "--jobs",
        "2",
    ]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0
    ) as process:
        for number in range(6):
            process.stdin.write(b"%d + 1\n" % number)
            assert process.stdout.readline() == b"expr(%d)\n" % (number + 1)


def test_json_is_valid_in_any_encoding():
    command = [sys.executable, "-m", "sax", "parse", "pp", "猫😀", "--format", "json"]
    done = subprocess.run(
        command, capture_output=True, env={**os.environ, "PYTHONIOENCODING": "cp1252"}
    )
    assert json.loads(done.stdout.decode("cp1252"))["input"] == "猫😀"


@pytest.mark.parametrize(
    "tail", ["1 >/dev/full", "1 >&-", "<&-", "1 --timeout nan", "1 --encoding undefined"]
)
def test_a_broken_environment_is_an_error_without_a_traceback(tail):
    command = f"'{sys.executable}' -m sax parse calculator {tail}"
    done = subprocess.run(command, shell=True, capture_output=True, text=True)
    assert (done.returncode, "Traceback" in done.stderr) == (2, False)


def test_best_needs_no_total(run):
    result = run("parse", "g.dcg", "a", "--best", "2", files={"g.dcg": "s --> s | [a]."})
    assert result.exit_code == 0 and "s: a" in result.stdout


@pytest.mark.parametrize("form", ["tree", "bracket", "term", "json", "svg"])
def test_no_word_can_command_the_terminal(form, run):
    word, files = "\x1b[2J\x9b\x7f\u202e", {"g.dcg": "s(W) --> [W], {write(W)}."}
    result = run("parse", "g.dcg", word, f"{word} {word}", "--format", form, files=files)
    assert "[2J" in result.stdout and not set(word[:1] + word[4:]) & set(result.output)
    if form == "json":
        assert json.loads(result.stdout.splitlines()[0])["tokens"] == [word]


def test_a_file_without_sentences_gets_a_warning(run):
    assert "no sentences" in run("parse", "pp", "--input", "in", files={"in": "\n"}).stderr


def test_a_cfg_file_may_have_features_and_any_file_may_be_given_a_notation(run):
    files = {"g.cfg": "S -> N[G=f]\nN[G=f] -> 'lune'", "g.pl": "S -> 'lune'"}
    assert run("parse", "g.cfg", "lune", "--format", "bracket", files=files).stdout == (
        "(S (N[G=f] lune))\n"
    )
    assert run("parse", "g.pl", "lune", "--notation", "cfg", "--format", "count").stdout == "1\n"
    refused = run("parse", "g.cfg", "lune", "--notation", "cfg")
    assert refused.exit_code == 2 and "g.cfg:2:2: syntax error: a grammar with f" in refused.stderr


def test_a_faulty_logic_value_costs_only_its_own_parse(run):
    text = "% start S\nS[M=<f1x(?v)>] -> V[M=?v]\nV[M=song] -> 'a' | 'b'\nV[M=<sing>] -> 'a'"
    some = run("parse", "g.fcfg", "a", "--format", "term", files={"g.fcfg": text})
    assert (some.exit_code, some.stdout) == (2, "S[M=<f1x(sing)>]\n")
    assert some.stderr.startswith("error: in a parse of 'a': g.fcfg:2: song cannot go into")
    assert run("parse", "g.fcfg", "b").stderr.count("while parsing 'b': g.fcfg:2: song") == 1


def test_counting_a_file_only_says_where_each_failure_is(run):
    files = {"in.txt": "we sees ships\nwe saw the"}
    result = run("parse", "pp", "--input", "in.txt", "--format", "count", files=files)
    assert result.stderr.splitlines() == [
        "in.txt:1: no parse for 'we sees ships': unexpected 'sees' at token 2",
        "in.txt:2: no parse for 'we saw the': it ends too soon, or fails as a whole",
    ]
