"""Python's `str` and `repr` refuse an integer of over 4,300 digits. Nothing in sax may."""

import json

import nltk
import pytest
from click.testing import CliRunner

import sax
from sax.cli.group import commands
from sax.nltk import ChartParser
from tests.support.parsing import parse, parser, solve

DIGITS = "1" + "0" * 5000
LONG = 10**5000
FEATURES = f"""S[N=?n] -> A[N=?n] B[N=?n]
A[N={DIGITS}] -> 'a'
B[N={DIGITS}, L=[{DIGITS}], T=({DIGITS}, x)] -> 'b'
B[N=-{DIGITS}] -> 'c'"""


def texts(first):
    tree = first.tree
    return [str(first.term), str(first.bindings["X"]), str(tree), tree.pretty(), tree.svg()]


@pytest.mark.parametrize("token", [LONG, [LONG], sax.Term("f", LONG)], ids=["int", "list", "term"])
def test_in_a_token(token, any_backend):
    each = parser("s(X) --> [X].", "s(X)", any_backend)
    assert all(DIGITS in text for text in texts(each.parse([token])[0]))
    forest = each.parse(["a", token])
    assert DIGITS in forest.failure.message and DIGITS in forest.explain()
    assert DIGITS[:40] in repr(forest.failure)


def test_in_what_is_expected():
    failure = parse(f"s --> [{DIGITS}] | [[{DIGITS}]].", "a").failure
    assert failure.message.count(DIGITS) == 2


@pytest.mark.parametrize("tokens", ["segment", "longest"])
def test_in_the_vocabulary_of_a_segmenter(tokens):
    assert parse(f"s --> [a], [b] | [{DIGITS}].", "ab", tokens=tokens).count == 1


def test_in_a_feature():
    each = parser(FEATURES, "S[N=?X]", format="fcfg")
    first = each.parse("a b")[0]
    assert all(DIGITS[:20] in text for text in texts(first))
    assert str(first.term) == f"S[N={DIGITS}]"
    assert first.tree.to_nltk().label()["N"] == LONG
    assert "N: 1000" in each.parse("a c").explain()


def test_in_an_ambiguity():
    text = "s --> t, !, u.  t --> [_].  u --> [_] | v.  v --> [_]."
    assert DIGITS in parse(text, [LONG, LONG], backend="topdown").explain()


def test_in_a_lattices_nodes():
    each = parser("s --> [a].")
    tree = each.parse(sax.Lattice([(0, LONG, "a")]))[0].tree
    assert repr(tree) == f"<Tree s 0-{DIGITS}>"
    assert f"node {DIGITS}" in each.parse(sax.Lattice([(LONG, LONG + 1, "b")])).explain()


def test_in_an_nltk_grammar():
    start = nltk.Nonterminal("S")
    chart_parser = ChartParser(nltk.CFG(start, [nltk.Production(start, [LONG])]))
    assert [tree.leaves() for tree in chart_parser.parse([LONG])] == [[LONG]]
    with pytest.raises(sax.Error, match="input words: '-1000"):
        chart_parser.parse([-LONG])


def test_in_what_a_condition_writes():
    assert solve(f"format(atom(A), '~D', [{DIGITS}])", "A") == ["'100" + ",000" * 1666 + "'"]
    assert solve(f"X = '$VAR'({DIGITS})", "X")[0][1:].isdecimal()


def test_in_json(tmp_path):
    (tmp_path / "long.fcfg").write_text(FEATURES)
    arguments = ["parse", str(tmp_path / "long.fcfg"), "a b", "--format", "json"]
    result = CliRunner().invoke(commands, arguments, catch_exceptions=False)
    assert json.loads(result.stdout)["parses"][0]["term"] == f"S[N={DIGITS}]"


def calling(function):
    return parse("s --> [X], {p(X)}.", [LONG], predicates={"p/1": function})


def hooking(function):
    return sax.Parser(sax.loads("s --> n.  n --> [a].", unknown=function)).parse("b")


@pytest.mark.parametrize(
    "mistake",
    [
        lambda: sax.Term(LONG),
        lambda: sax.Term("f", {1: LONG}),
        lambda: sax.Lattice(LONG),
        lambda: sax.Lattice([(LONG,)]),
        lambda: sax.Lattice([(LONG, 0, "a")]),
        lambda: sax.Limits(steps=-LONG),
        lambda: parser("s --> [].").session().feed([LONG, sax.Var()]),
        lambda: parser("s --> [].").parse_many([], -LONG),
        lambda: parser("s --> [].").parse_many([], timeout=LONG),
        lambda: parse("s --> [].", "").best(-LONG),
        lambda: parse("s --> [X], {format(atom(_), '~c', [X])}.", DIGITS),
        lambda: parse(f"s --> {{format(atom(_), '~{DIGITS}d', [1])}}.", ""),
        lambda: calling(lambda number: {}[number]),
        lambda: calling(lambda number: number),
        lambda: hooking(lambda _: {}[LONG]),
        lambda: hooking(lambda _: LONG),
    ],
)
def test_in_a_mistake(mistake):
    with pytest.raises(sax.Error):
        mistake()
