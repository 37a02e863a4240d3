import copy
import pickle

import pytest

import sax
from tests.support.parsing import parse


def value(text):
    return parse(f"s(({text})) --> [].", [], "s(X)")[0].bindings["X"]


def test_terms_convert_to_plain_values():
    assert value("[a, 'B c', 1, 2.5, \"s\", [], [[x]]]").to_python() == [
        "a",
        "B c",
        1,
        2.5,
        "s",
        [],
        [["x"]],
    ]
    assert isinstance(value("_").to_python(), sax.Var)
    assert value("[a|_]").to_python() == sax.Term("[|]", "a", sax.Var())


def test_a_compound_term_has_a_name_and_arguments():
    term = value("np('The', [1], X, X)")
    assert (term.name, term.args[:2], str(term)) == ("np", ("The", [1]), "np('The',[1],A,A)")
    shared = sax.Var()
    assert (
        term
        == sax.Term("np", "The", [1], shared, shared)
        != sax.Term("np", "The", [1], shared, sax.Var())
    )
    assert len({term, value("np('The', [1], Y, Y)"), value("3"), 3}) == 2


def test_terms_can_be_tokens(any_backend):
    tokens = [sax.Term("w", "dogs", "noun"), ["a", 1]]
    forest = parse("s(W, L) --> [w(W, noun)], [[_|L]].", tokens, backend=any_backend)
    assert (str(forest[0].term), forest.tokens) == ("s(dogs,[1])", tokens)


@pytest.mark.parametrize("token", [None, {}, sax.Var(), b"x"])
def test_other_values_cannot_be_tokens(token):
    with pytest.raises(sax.Error):
        parse("s --> [_].", [token])


def seen(term):
    value = term.to_python()
    return str(term), repr(term), term.name, repr(value), [seen(arg) for arg in term.args]


@pytest.mark.parametrize(
    ("format", "text"),
    [
        ("fcfg", "S[AGR=[NUM=pl, +FIN], -AUX, N=1, L=[a, [X=b]], T=(a, [Y=c])]/NP[C=d] -> 'a'"),
        ("fcfg", r"S[SEM=<\x.dog(x)>, A=?x, B=?x, C=None] -> 'a'"),
        ("fcfg", "S -> 'a'"),
        ("cfg", "S -> 'a'"),
        ("dcg", ":- op(700, xfx, likes), op(200, xf, !).  s(f(a likes b), 3!, -(likes)) --> [a]."),
        ("dcg", ":- op(0, xfx, =), op(100, xfy, +).  s(=(a, b), (a+b)*c) --> [a]."),
    ],
)
@pytest.mark.parametrize(
    "copied", [copy.copy, copy.deepcopy, lambda term: pickle.loads(pickle.dumps(term))]
)
def test_a_copy_of_a_term_keeps_its_notation(format, text, copied):
    term = parse(text, "a", format=format)[0].term
    assert seen(copied(term)) == seen(copied(copied(term))) == seen(term)
    assert copied(term) == term


@pytest.mark.parametrize(
    ("format", "text", "more"),
    [
        ("fcfg", "S[A=[+B]] -> 'a'\n", "C{0}[F{0}=[+G{0}]] -> 'w{0}'\n"),
        (
            "dcg",
            ":- op(700, xfx, to).  s(a to b) --> [a].\n",
            ":- op(9, fy, o{0}). c --> [w{0}].\n",
        ),
    ],
)
def test_a_terms_pickle_does_not_grow_with_the_grammar(format, text, more):
    large = text + "".join(map(more.format, range(200)))
    sizes = [len(pickle.dumps(parse(each, "a", format=format)[0].term)) for each in (text, large)]
    assert sizes[1] <= sizes[0] + 20 < 800
