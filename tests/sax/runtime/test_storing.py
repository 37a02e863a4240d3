import copy
import pickle

import pytest

import sax
from tests.support.parsing import parser

LATTICE = sax.Lattice([(0, 1, "a"), (1, 2.5, "b"), (1, 2.5, "c")])
CASES = {
    "packed": (lambda: sax.Parser(sax.load("pp")), "We saw ships" + " near docks" * 20),
    "failed": (lambda: sax.Parser(sax.load("pp")), "We sees ships"),
    "tokens": (lambda: sax.Parser(sax.load("calculator"), "expr(V)"), [1, "+", 2.5]),
    "bup": (lambda: sax.Parser(sax.load("pp"), backend="bup"), "we saw ships near docks"),
    "cycle": (lambda: parser("s --> s | [a]."), "a"),
    "delays": (lambda: parser("s(X) --> t(X) & {X > 1}.  t(X) --> [a], {between(1, 3, X)}."), "a"),
    "deep": (lambda: parser("s([X|Xs]) --> [X], s(Xs).  s([]) --> []."), "a " * 1500),
    "lattice": (lambda: parser("s --> [a], ([b] | [c])."), LATTICE),
    "segment": (lambda: parser("s --> [ab], [c] | [a], [bc].", tokens="segment"), "Abc"),
    "features": (lambda: parser("S[N=?n] -> A[N=?n]\nA[N=1] -> 'a'", format="fcfg"), "a"),
    "lambdas": (
        lambda: parser("s --> [X], {ok(X)}.", predicates={"ok/1": lambda x: x == "a"}),
        "b",
    ),
    "function": (lambda: parser("s --> [a], [b].", tokens=lambda text: list(text)), "ab"),
}


def seen(forest):
    parses = [(str(each.term), str(each.tree)[:500]) for each in forest[:3]]
    failure = forest.failure
    return forest.count, parses, forest.tokens, forest.typed, failure, failure and failure.span


@pytest.mark.parametrize("name", CASES)
def test_a_forest_opens_whole(name):
    make, sentence = CASES[name]
    forest = make().parse(sentence)
    again = pickle.loads(pickle.dumps(pickle.loads(pickle.dumps(forest))))
    assert seen(again) == seen(forest) == seen(copy.copy(forest)) == seen(copy.deepcopy(forest))
    assert again.explain() == forest.explain()


def test_an_error_is_kept():
    (forest,) = sax.Parser(sax.load("calculator")).parse_many(["1 / 0"])
    again = pickle.loads(pickle.dumps(forest))
    assert type(again.error) is sax.ConditionError and again.explain() == forest.explain()
