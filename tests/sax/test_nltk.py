import itertools
import math
import re
import warnings

import nltk
import pytest
from nltk.parse.featurechart import InstantiateVarsChart

import sax
from sax.nltk import ChartParser
from sax.workbench.generation.generator import Generator

BOOK = {
    "feat0": ["Kim likes children", "the dogs saw this girl"],
    "feat1": ["who do you claim that you like", "rarely do you sing"],
    "german": ["ich folge den Katzen", "der Hund sieht uns"],
    "simple-sem": ["Angus gives a bone to every dog", "Cyril bites an ankle"],
    "storage": ["every girl chases a dog"],
    "discourse": ["A student dances", "Every student is a person"],
    "sql0": ["What cities are located in China"],
    "sql1": ["What cities are in China and have populations above 1,000,000"],
}


def _text(tree):
    """Both number their fresh variables, each by its own count, so a label's are renumbered."""
    if isinstance(tree, str):
        return tree
    features = tree.label().items()
    label = str(sorted(f"{k}={v!r}" for k, v in features if not isinstance(v, nltk.Variable)))
    fresh = list(dict.fromkeys(re.findall(r"\bz\d+", label)))
    label = re.sub(r"\bz\d+", lambda name: f"z{fresh.index(name[0])}", label)
    return f"({label} {' '.join(map(_text, tree))})"


@pytest.mark.parametrize("name", BOOK)
def test_the_books_grammars_give_nltks_trees_and_semantics(name, shared):
    path = shared / "corpora" / "book" / f"{name}.fcfg"
    theirs = nltk.grammar.FeatureGrammar.fromstring(path.read_text("utf-8"))
    with warnings.catch_warnings(action="ignore"):
        from_file, from_object = ChartParser(sax.load(path)), ChartParser(theirs)
    generated = Generator(from_file._parser._runner.setup, lambda _: True).at_random(0, 8)
    for words in [*map(str.split, BOOK[name]), *map(list, itertools.islice(generated, 12))]:
        expected = list(
            nltk.FeatureChartParser(theirs, chart_class=InstantiateVarsChart).parse(words)
        )
        assert expected, words
        for ours in (from_file, from_object):
            found = list(ours.parse(words))
            assert sorted(map(_text, found)) == sorted(map(_text, expected)), words


def test_logic_values_and_sequences(backend):
    text = r"""
        % start S
        S[SEM=<?v(?n)>, SQL=(?a + ?b)] -> N[SEM=?n, SQL=?a] V[SEM=?v, SQL=?b]
        N[SEM=<kim>, SQL='SELECT'] -> 'Kim'
        V[SEM=<\x.walk(x)>, SQL='*'] -> 'walks'
    """
    (tree,) = ChartParser(sax.loads(text, "fcfg"), backend=backend).parse(["Kim", "walks"])
    assert tree.label()["SEM"] == nltk.sem.Expression.fromstring("walk(kim)")
    assert tuple(tree.label()["SQL"]) == ("SELECT", "*")


def test_it_takes_the_place_of_a_chart_parser():
    grammar = nltk.CFG.fromstring("S -> S S | 'a' | E 'b'\nE ->")
    ours, theirs, words = ChartParser(grammar), nltk.ChartParser(grammar), ["a", "b", "a"]
    assert isinstance(ours, nltk.parse.ParserI) and ours.grammar() is grammar
    assert sorted(ours.parse_all(words)) == sorted(theirs.parse_all(words))
    assert ours.parse_one([]) is None
    with pytest.raises(ValueError, match="'c'"):
        ours.parse(["c"])


def test_it_takes_the_place_of_viterbi():
    grammar = nltk.PCFG.fromstring("S -> A A [0.3] | A 'a' [0.7]\nA -> 'a' [1.0]")
    ours, theirs = (
        kind(grammar).parse_one(["a", "a"]) for kind in (ChartParser, nltk.ViterbiParser)
    )
    assert nltk.Tree.convert(ours) == nltk.Tree.convert(theirs) and ours.prob() == pytest.approx(
        0.7
    )
    assert (ours[0].prob(), type(ours[0])) == (1, type(theirs[0]))
    (long,) = ChartParser(nltk.PCFG.fromstring("S -> 'a' S [0.001] | 'a' [0.999]")).parse("a" * 150)
    assert long.logprob() == pytest.approx(149 * math.log2(0.001) + math.log2(0.999))
