import random

import nltk
import pytest

import sax
from sax.forest.render.penn import penn
from sax.forest.render.style import Style
from tests.support.parsing import parse, parser

_PIECES = [*"()[]\\'\" \t\n\xa0,-*aB猫", "\x1b", "\u2028"]


def _shape(tree):
    return [None if isinstance(child, str) else _shape(child) for child in tree]


def _atom(text):
    return "'" + "".join(f"\\x{ord(char):x}\\" for char in text) + "'"


def test_nltk_reads_back_awkward_labels_and_words():
    chance = random.Random(7)

    def text():
        return "".join(chance.choices(_PIECES, k=chance.randrange(4)))

    for _ in range(150):
        a, b = f"{_atom('a' + text())}({_atom(text())}, f(X))", _atom("b" + text())
        grammar = f"s --> {a}, [_], {b}, {a}.  {a} --> [_, _].  {b} --> []."
        words = [text() for _ in range(5)]
        tree = parse(grammar, words)[0].tree
        line = penn(tree)
        read = nltk.Tree.fromstring(line)
        assert line.isprintable() and _shape(read) == _shape(tree.to_nltk())
        for leaf, word in zip(read.leaves(), words, strict=True):
            spelt = "".join("_" if char.isspace() else char for char in word) or "''"
            assert leaf.replace("-LRB-", "(").replace("-RRB-", ")") == spelt.replace(
                "\x1b", r"\x1b"
            )


def test_traces_and_typed_words():
    tree = sax.Parser(sax.load("english")).parse("Who does Mary love?")[0].tree
    read = nltk.Tree.fromstring(penn(tree))
    assert read.pos()[2:5] == [
        ("Mary", "name[person]"),
        ("love", "v[base,transitive]"),
        ("*T*-1", "-NONE-"),
    ]
    assert read[0, 0].label() == "wh_np[sg,acc]-1"
    assert "(np (-NONE- *T*-1))" in penn(tree, Style(features=False))


def test_a_folded_chain_ends_with_its_index():
    tree = sax.Parser(sax.load("english")).parse("Who does Mary love?")[0].tree
    assert "(wh_np+wh_pronoun-1 Who)" in penn(tree, Style(features=False, fold=True))


def test_a_feature_grammar():
    grammar = "S[NUM=sg, SEM=<all x.(dog(x) & q)>] -> NP/NP 'a'\nNP/NP ->"
    tree = parse(grammar, "a", format="fcfg")[0].tree
    assert penn(tree) == "(S[NUM=sg,SEM=<all_x.[dog[x]_&_q]>] (NP/NP) a)"


@pytest.mark.parametrize("sentence", ["I saw the man with the telescope.", "we watch dogs"])
def test_folding_is_nltks(sentence):
    for each in sax.Parser(sax.load("pp")).parse(sentence):
        expected = nltk.Tree.fromstring(penn(each.tree))
        expected.collapse_unary(collapsePOS=True, collapseRoot=True)
        assert nltk.Tree.fromstring(penn(each.tree, Style(fold=True))) == expected


def test_a_very_deep_tree():
    tree = parser("s --> [a] | s, [a].").parse(["a"] * 10_000)[0].tree
    assert penn(tree) == "(s " * 10_000 + "a)" + " a)" * 9_999
