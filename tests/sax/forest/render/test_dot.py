import math
import re
import shutil
import subprocess
from functools import cache
from itertools import product
from xml.etree import ElementTree

import pytest

import sax
from sax.forest.render.dot import dot
from sax.forest.render.style import Style
from tests.support.parsing import parse, parser

_BARE = Style(features=False)


def _read(text):
    """Each node's label, and its children."""
    labels = dict(re.findall(r'^  (n\d\w*) \[label="(.*?)"[],]', text, re.M))
    children = {name: [] for name in labels}
    for parent, child in re.findall(r"^  (\w+) -> (\w+)", text, re.M):
        if not child.endswith("_empty"):
            children[parent].append(child)
    return labels, children


def _is_way(name):
    return "_" in name


def _count(text):
    _, children = _read(text)

    @cache
    def count(name):
        counts = map(count, children[name])
        return sum(counts) if any(map(_is_way, children[name])) else math.prod(counts)

    return count("n0")


def _trees(text):
    """Every tree that can be read off the graph."""
    labels, children = _read(text)

    def sequences(name):
        if any(map(_is_way, children[name])):
            below = [each for way in children[name] for each in sequences(way)]
        else:
            below = [sum(each, ()) for each in product(*map(sequences, children[name]))]
        if category := re.fullmatch("(.+) \\d+\u2013\\d+", labels[name]):
            return [((category[1], each),) for each in below]
        return below if _is_way(name) or labels[name] == "or" else [(labels[name].lower(),)]

    return sorted((tree for (tree,) in sequences("n0")), key=repr)


def _parses(forest):
    def plain(tree):
        if not isinstance(tree, sax.Tree):
            return str(tree)
        return tree.label, ("t",) if tree.is_trace else tuple(map(plain, tree))

    return sorted((plain(each.tree) for each in forest), key=repr)


_CASES = {
    "alternatives": ("s --> ([a] | t), ([] | e), ([b] | t).  t --> [_].  e --> [].", "a b"),
    "condition": ("s --> n(_), n(_).  n(X) --> [X], {atom(X)}.  n(x) --> [_].", "a b"),
    "cut": ("s --> u, t, u.  t --> v, [c], !.  v --> [b].  u --> [a] | w.  w --> [a].", "a b c a"),
    "built": ("s(s(A, B)) --> [a], s(A), s(B).  s(s(A)) --> [a], s(A).  s(b) --> [b].", "a a b b"),
    "lattice": (
        "s --> t, t | t.  t --> [_].",
        sax.Lattice([(0, 5, "a"), (5, 9, "b"), (0, 9, "ab"), (0, 5, "c")]),
    ),
    "lattice with a cut": (
        "s --> [a], t | t.  t --> u, !.  u --> [_].",
        sax.Lattice([(0, 5, "a"), (5, 9, "b"), (0, 9, "ab")]),
    ),
    "delayed": (
        "s --> t(X), [b] & {X > 1}.  t(1) --> [a].  t(2) --> [a].  t(3) --> u.  u --> [a].",
        "a b",
    ),
}


@pytest.mark.parametrize("case", _CASES)
def test_the_graph_holds_exactly_the_parses(case, any_backend):
    forest = parse(*_CASES[case], backend=any_backend)
    text = dot(forest, _BARE)
    assert forest.count > 1 and _trees(text) == _parses(forest)
    assert "$$" not in dot(forest) and f'label="{forest.count} parses' in text


@pytest.mark.parametrize(
    ("grammar", "sentence"),
    [
        ("pp", "I saw the man with the telescope on the hill."),
        ("chinese", "那個人看見的學生來了"),
        ("english", "Who does Mary love?"),
        ("japanese", "猫が食べた魚は大きかったです。"),
    ],
)
def test_the_bundled_grammars(grammar, sentence):
    forest = sax.Parser(sax.load(grammar)).parse(sentence)
    assert _trees(dot(forest, _BARE)) == _parses(forest)


def test_no_label_copies_the_tree(backend):
    forest = sax.Parser(sax.load("chinese"), backend=backend).parse("那個人看見的學生來了")
    assert "v1bar" in dot(forest) and "(" not in dot(forest)


def test_only_where_parses_part_stands_out(backend):
    forest = sax.Parser(sax.load("pp"), backend=backend).parse("I saw the man with the telescope")
    text = dot(forest)
    assert re.findall(r'label="(.*?)".*filled', text) == ["vp 1\u20137"]
    assert '"I"' in text and "np 2\u20137\\nsg, _" in text


def test_a_feature_grammar_parts_where_its_trees_do():
    grammar = """S[SEM=<top(?a)>] -> X[SEM=?a, N=sg]
        X[SEM=<both(?a,?b)>, N=?n] -> X[SEM=?a, N=?n] X[SEM=?b]
        X[SEM=<a>, N=sg] -> 'a'"""
    text = dot(parse(grammar, "a a a", "S", format="fcfg"))
    assert re.findall(r'label="(.*?)".*filled', text) == ["X 0\u20133\\nN=sg"]
    assert "Output arguments and features are left out." in text


def test_billions_of_parses_make_a_small_graph():
    forest = sax.Parser(sax.load("pp")).parse("I saw the man" + " with the dog" * 20)
    text = dot(forest)
    assert _count(text) == forest.count > 10**10 and text.count("\n") < 10_000
    assert "splines=line" in text


def test_a_long_rule_does_not_multiply_out():
    grammar = "s --> x, x, x, x, x, x, x, x.  x --> [a] | x, [a]."
    forest = parse(grammar, ["a"] * 30)
    text = dot(forest)
    assert _count(text) == forest.count > 10**6 and text.count("\n") < 40_000
    few = parse(grammar, ["a"] * 11)
    assert '"or"' in dot(few) and _trees(dot(few)) == _parses(few)


def test_a_cycle_is_a_loop():
    text = dot(parse("s --> s | [a].", "a"), Style(fold=True))
    assert "infinitely many parses" in text and "n0_1 -> n0;" in text


def test_the_caption_says_when_the_graph_has_more_than_the_parses():
    delayed = "s --> s, s & {true}.  s --> [a]."
    assert "parses, before delayed conditions" in dot(parse(delayed, ["a"] * 25))
    grammar = """s --> t, t.  t --> {nb_getval(k, 1)}, a | {nb_getval(k, 2)}, b.
        top --> {member(K, [1, 2]), nb_setval(k, K)}, s.  a --> [w].  b --> [w]."""
    text = dot(parse(grammar, "w w", "top"))
    assert 'label="2 parses\\nNot every combination' in text and _count(text) == 4


def test_folding_keeps_a_shared_child():
    grammar = "s --> a | b.  a --> c.  b --> c.  c --> d.  d --> [w]."
    labels, _ = _read(dot(parse(grammar, "w"), Style(fold=True)))
    assert {label.split()[0] for label in labels.values()} == {"s", "1", "2", "a", "b", "c+d", "w"}


def test_a_forest_without_parses_says_why():
    assert "No parse: unknown word 'b'" in dot(parse("s --> [a].", "b"))


@pytest.mark.parametrize("backend", ["sax", "topdown"])
def test_a_very_deep_tree(backend):
    forest = parser("s --> [a], s | [b].", backend=backend).parse(["a"] * 3000 + ["b"])
    assert dot(forest).count('label="a"') == 3000


@pytest.mark.skipif(not shutil.which("dot"), reason="needs Graphviz")
def test_graphviz_draws_words_as_text():
    words = ['"];x[', "<b>x</b>", "&amp;", "\\N\\l", "\\", "{a|b}", "猫" * 6000]
    forest = parse(
        f"'<i>\"'('\\\\G') --> [{','.join('_' * len(words))}].", words, backend="topdown"
    )
    svg = subprocess.run(["dot", "-Tsvg"], input=dot(forest).encode(), capture_output=True).stdout
    texts = [each.text for each in ElementTree.fromstring(svg).iterfind(".//{*}text")]
    assert sorted(texts) == sorted([*words, "1 parse", '<i>" 0\u20137', "'\\\\G'"])
