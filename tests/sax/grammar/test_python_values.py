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
