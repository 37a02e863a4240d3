import pytest

import sax
from tests.support.parsing import parse

CLOSED = """S -> W | S W
W -> 'i' | 'open' | 'the' | 'window' | '.' | ',' | 'p.m.' | "'d" | "don't" | 'Kim' | '7' | 'café'"""


@pytest.mark.parametrize(
    ("sentence", "tokens"),
    [
        ("I open the window.", "i open the window ."),
        ("7 p.m., Kim", "7 p.m. , Kim"),
        ("I'd  OPEN\u00a0the", "i 'd open the"),
        ("Don’t.", "don't ."),
        ("cafe\u0301", "café"),
        ("The well-known Zebra!", "the well-known Zebra !"),
    ],
)
def test_a_closed_grammar_gets_its_own_spellings(sentence, tokens):
    assert parse(CLOSED, sentence, format="cfg").tokens == tokens.split()


@pytest.mark.parametrize(
    ("text", "sentence", "tokens"),
    [
        ("s --> [hello], [_].", "Hello Hello", ["hello", "Hello"]),
        ("s --> [say], [_].", "say U.S.A.", ["say", "U.S.A."]),
        ("s --> [call], [_], ['.'].", "Call Bob.", ["call", "Bob", "."]),
        ("s --> [W], {noun(W)}, [!].  noun(dogs).", "Dogs!", ["dogs", "!"]),
        ("s --> [_, _, _, _].", "12 -3 4.5 6th", [12, -3, 4.5, "6th"]),
        ("s --> ['1'], [2].", "1 2", ["1", 2]),
        ("s --> n, [-], n, [*], n.  n --> [N], {number(N)}.", "3-4*2.5", [3, "-", 4, "*", 2.5]),
        ("s --> [a], s.  s --> [_].", "A " * 12 + "b", ["a"] * 12 + ["b"]),
        ("s --> [_], r.  r --> [].  r --> [go], r.", "a@b " + "Go " * 120, ["a@b"] + ["go"] * 120),
        ("s --> ['('], [N], {number(N)}, [')'].", "(-5)", ["(", -5, ")"]),
        ("s --> [i, do, 'n\\'t'].", "I don't", ["i", "do", "n't"]),
    ],
)
def test_an_open_place_gets_the_token_as_typed(text, sentence, tokens, any_backend):
    forest = parse(text, sentence, backend=any_backend)
    assert forest and forest.tokens == tokens


def test_a_list_is_used_as_it_is():
    assert parse(CLOSED, ["I", "open"], format="cfg").failure.token == "I"


def test_characters_and_codes():
    assert parse("s --> [a, ' ', '1'].", "a 1", tokens="chars").count == 1
    assert parse('s --> "a 1".', "a 1", tokens="codes").count == 1


def test_a_failure_is_that_of_the_spelling_that_got_furthest(any_backend):
    forest = parse("s --> [mail], [_], [now].", "Mail a@b.org later", backend=any_backend)
    assert (forest.tokens, forest.failure.token) == (["mail", "a@b.org", "later"], "later")


def test_a_grammar_of_strings_gets_strings(any_backend):
    assert parse('s --> ["the"], ["cat"].', "The cat", backend=any_backend).count == 1


def test_a_number_is_not_taken_for_a_character_code():
    with pytest.raises(sax.ConditionError, match="try --tokens codes"):
        parse("s(N) --> integer(N).", "55")


@pytest.mark.parametrize("sentence", ["black tea", "Black tea", ["black", "tea"]])
def test_words_may_be_written_as_strings(sentence, any_backend):
    text = 'order(K-D) --> [K], {member(K, ["black"])}, drink(D).  drink(tea) --> ["tea"].'
    forest = sax.Parser(sax.loads(text), backend=any_backend).parse(sentence)
    assert [str(each.term) for each in forest] == ['order("black"-tea)']


def test_an_unknown_word_becomes_a_string_if_a_condition_wants_one():
    forest = sax.Parser(sax.loads('s(N) --> ["call", N], {string(N)}.')).parse("call kim")
    assert [str(each.term) for each in forest] == ['s("kim")']


def test_a_rule_that_the_start_cannot_reach_makes_no_word_a_string():
    text = 's(X) --> [X], {noun(X)}.  noun(a).  other --> ["a"].'
    assert sax.Parser(sax.loads(text)).parse("a").count == 1
