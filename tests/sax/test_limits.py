"""Each way for a parse to run away ends in an error. The limits are small here, to be quick."""

import os
import pickle
import resource
import subprocess
import sys

import pytest
import trio

import sax
from tests.support.parsing import parse, parser

SMALL = sax.Limits(term_size=2000, term_depth=1000, steps=5000, solutions=2000, instances=200)
DOUBLING = "a(f(X, X)) --> [x], a(X).  a(0) --> []."
APPENDING = "a(X, Z) --> a(X, Y), a(Y, Z).  a([t|G], G) --> []."

RUNAWAYS = [
    ("s --> a(X), {X \\= 0}.  a(s(X)) --> a(X).  a(0) --> [x].", 1, "instances|left-recursive"),
    (f"s --> a(X, []), [x], {{X \\= a}}.  {APPENDING}", 1, "instances|left-recursive"),
    (DOUBLING, 60, "term_size"),
    (f"s --> a(X), {{write(X)}}.  {DOUBLING}", 60, "term_size"),
    ("s --> a(X), {_ is X}.  a(X + X) --> [x], a(X).  a(1) --> [].", 60, "term_size"),
    ("s --> a(X), {X}.  a((X, X)) --> [x], a(X).  a(true) --> [].", 60, "term_size"),
    ("a(f(X, Y)) --> [x], a(X), {copy_term(X, Y)}.  a(_) --> [].", 60, "term_size"),
    ("a(L) --> [x], a(M), {append(M, M, L)}.  a([a]) --> [].", 30, "term_size|steps"),
    ("a(L) --> [x], a(M), {atom_concat(M, M, L)}.  a(a) --> [].", 60, "term_size"),
    ("a(Y) --> [x], a(X), {Y is X * X}.  a(3) --> [].", 60, "term_size"),
    ("s --> [x], {loop}.  loop :- loop.", 1, "seems to loop"),
    ("s --> [x], {between(1, inf, _), fail}.", 1, "seems to loop"),
    ("s(N) --> [x], {length(_, N)}.", 1, "keep growing|too many solutions"),
    ("s --> [x], {between(1, inf, _)}.", 1, "too many solutions"),
    ("s --> [x], {findall(X, between(1, inf, X), _)}.", 1, "seems to loop"),
    ("s --> [x], {l([])}.  l(A) :- length(A, N), l([N|A]).", 1, "seems to loop"),
    ("s(N) --> [x], {n(N)}.  n(0).  n(s(X)) :- n(X).", 1, "keep growing"),
    ("s --> [x], {length(_, 1000000000)}.", 1, "term_size"),
    ("s --> [x], {catch(_ is 9 ** (9 ** 9), _, true)}.", 1, "term_size"),
    ("s(X) --> [x], {X = f(X)}.", 1, "cyclic"),
    ("s --> [x], {X = f(X), write(X)}.", 1, "cyclic"),
    ("s --> [x], {X = (true, X), X}.", 1, "cyclic"),
]  # fmt: skip


@pytest.mark.parametrize(("grammar", "length", "cause"), RUNAWAYS)
def test_a_runaway_is_stopped(grammar, length, cause, any_backend):
    with pytest.raises((sax.LimitError, sax.GrammarError), match=cause):
        str(parse(grammar, ["x"] * length, backend=any_backend, limits=SMALL)[0].term)


@pytest.mark.parametrize("value", ["[L=?x, R=?x]", "(?x + ?x)"])
def test_features_that_double(value, backend):
    grammar = f"%start A\nA[V={value}] -> 'x' A[V=?x]\nA[V=a] -> 'x'"
    with pytest.raises(sax.LimitError, match="term_size"):
        str(parse(grammar, ["x"] * 60, None, backend, "fcfg", limits=SMALL)[0].tree)


def test_a_limit_can_be_raised_and_holds_when_a_parse_is_read_later():
    tight, wide = (parse(DOUBLING, "x " * 13, limits=limits) for limits in (SMALL, None))
    assert tight.count == 1 and str(wide[0].term).count("f") == 2**13 - 1
    with pytest.raises(sax.LimitError, match=r"\(the limit term_size is 2,000\)"):
        _ = tight[0].tree


def test_a_long_sentence_may_have_a_long_term(any_backend):
    forest = parse(
        "l([X|T]) --> [X], l(T).  l([]) --> [].", ["x"] * 1500, None, any_backend, limits=SMALL
    )
    assert len(forest[0].term.args[0].to_python()) == 1500


def test_a_flat_list_or_a_long_atom_is_neither_deep_nor_large():
    grammar = "s(L, N) --> [W], {atom_chars(W, Cs), findall(C, member(C, Cs), L), length(L, N)}."
    limits = sax.Limits(term_size=2000, term_depth=100, solutions=100)
    assert parse(grammar, ["x" * 6000], limits=limits)[0].term.args[1] == 6000


@pytest.mark.parametrize("step", ["atom_concat(A, x, B)", "B is A * 1000"])
def test_a_loop_cannot_hoard_ever_longer_values(step):
    with pytest.raises(sax.LimitError, match=r"keep growing \(the limit chart_mb"):
        parse(f"s --> {{l(1)}}.  l(A) :- {step}, l(B).", "", limits=sax.Limits(chart_mb=1))


def test_the_chart_is_bounded(backend):
    with pytest.raises(sax.LimitError, match="chart_mb"):
        parse("s --> s, s | [a].", "a " * 400, backend=backend, limits=sax.Limits(chart_mb=1))


def test_sentence_length_however_the_words_come():
    each = parser("s --> [a] | s, [a].", limits=sax.Limits(tokens=3))
    session = each.session()

    async def endless():
        while True:
            yield "a"

    assert each.parse("a a   a").count == 1
    for attempt in (
        lambda: each.parse("a a a a"),
        lambda: each.parse(iter(lambda: "a", None)),
        lambda: each.parse(sax.Lattice((n, n + 1, "a") for n in range(4))),
        lambda: trio.run(each.parse_async, endless()),
        lambda: [session.feed("a") for _ in range(4)],
    ):
        with pytest.raises(sax.LimitError, match="tokens is 3"):
            attempt()


@pytest.mark.parametrize("jobs", [1, 2])
def test_in_a_batch_only_the_offending_sentence_fails(jobs):
    grammar = sax.loads("s --> [a].  s --> [b] & {loop}.  loop :- loop.", limits=SMALL)
    each = pickle.loads(pickle.dumps(sax.Parser(grammar)))
    first, second, third = each.parse_many(["a", "b", "a"], jobs)
    assert (first.count, third.count) == (1, 1) and "steps is 5,000" in str(second.error)


def test_an_explanation_does_not_follow_a_fault_into_a_loop(capsys):
    grammar = """s --> a(N), {count(N)}.  a(N) --> [N], {write(N), N >= 0}.
                 count(0).  count(N) :- N =\\= 0, M is N - 1, count(M)."""
    forest = parse(grammar, [-1], limits=sax.Limits(steps=10**12))
    assert "-1>=0" in forest.explain().replace(" ", "") and capsys.readouterr().err == "-1"


def test_files_that_load_each_other(tmp_path):
    for number in range(4):
        (tmp_path / f"{number}.pl").write_text(f":- include('{(number + 1) % 4}.pl').\ns --> [a].")
    with pytest.raises(sax.GrammarError, match=r"3\.pl:1: .*0\.pl includes itself"):
        sax.load(tmp_path / "0.pl")
    with pytest.raises(sax.LimitError, match=r"1\.pl:1: .*include_depth is 2"):
        sax.load(tmp_path / "0.pl", limits=sax.Limits(include_depth=2))


@pytest.mark.parametrize(
    "bad", [lambda: sax.Limits(steps=0), lambda: sax.loads("s --> [].", limits={})]
)
def test_a_bad_limit_is_an_error(bad):
    with pytest.raises(sax.Error, match="limit"):
        bad()


@pytest.mark.caps_memory
@pytest.mark.parametrize(
    ("grammar", "options", "cause"),
    [
        ("s --> " + "(" * 10**6 + "[x]" + ")" * 10**6 + ".", "", "g.pl:1:100007: syntax error"),
        ("s --> [x], {_ is 9 ** (9 ** 9)}.", "", "g.pl:1: in a rule for s//0"),
        ("s --> [x], {repeat, fail}.", "--limit steps=1,000", "the limit steps is 1,000"),
        ("s --> [x], {tab(3000000000)}.", "--limit term_size=9999999999", "not enough memory"),
        ("s --> [x].", "--input /dev/zero --limit file-mb=1", "this line is too large"),
        ("s --> [x].", "--lexicon /dev/zero", "this file is too large"),
        ("s --> [x].", f"--lexicon {os.path.realpath(sys.executable)}", "not a text file"),
        ("s --> [x].", "--limit speed=1", "write NAME=NUMBER"),
    ],
    ids=range(8),
)
def test_from_a_shell_under_a_memory_cap(grammar, options, cause, tmp_path):
    (tmp_path / "g.pl").write_text(grammar)
    done = subprocess.run(
        [sys.executable, "-m", "sax", "parse", "g.pl", "x", *options.split()],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30)),
    )
    assert done.returncode == 2 and cause in done.stderr and "Traceback" not in done.stderr
