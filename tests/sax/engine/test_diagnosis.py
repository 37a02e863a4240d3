import itertools

import pytest
from hypothesis import assume, given, settings

from tests.support.declarative import as_dcg, cases
from tests.support.parsing import parse, parser

GRAMMAR = """
    S -> NP 'sleeps' | NP 'sees' NP | NP Undefined 'x'
    NP -> 'the' N | 'Kim'
    N -> 'cat' | 'dog'
"""


@pytest.mark.parametrize(
    ("sentence", "position", "token", "expected", "message"),
    [
        (
            "the cat Kim",
            2,
            "Kim",
            {"sleeps", "sees"},
            "unexpected 'Kim' at token 3; expected 'sees' or 'sleeps'",
        ),
        (
            "the emu sleeps",
            1,
            "emu",
            {"cat", "dog"},
            "unknown word 'emu' at token 2; expected 'cat' or 'dog'",
        ),
        ("cat", 0, "cat", {"the", "Kim"}, "unexpected 'cat' at token 1; expected 'Kim' or 'the'"),
        (
            "Kim sees",
            2,
            None,
            {"the", "Kim"},
            "the sentence ends too soon; expected 'Kim' or 'the'",
        ),
        (
            "Kim sleeps Kim",
            2,
            "Kim",
            set(),
            "unexpected 'Kim' at token 3; expected the end of the sentence",
        ),
        ("", 0, None, {"the", "Kim"}, "the sentence is empty; expected 'Kim' or 'the'"),
    ],
)
def test_a_failure_says_where_and_what_could_have_come(
    sentence, position, token, expected, message, backend
):
    forest = parse(GRAMMAR, sentence, None, backend, "cfg")
    assert (bool(forest), forest.count, list(forest)) == (False, 0, [])
    failure = forest.failure
    assert (failure.position, failure.token, failure.expected) == (position, token, expected)
    assert failure.message == message


def test_expected_words_honour_agreement_and_lexicons(any_backend):
    text = """
        s --> d(N), n(N).    d(sg) --> [this].
        n(N) --> [W], {noun(W, N)}.    noun(dog, sg).  noun(cat, sg).  noun(dogs, pl).
    """
    failure = parse(text, "this dogs", backend=any_backend).failure
    assert (failure.position, failure.expected) == (1, {"dog", "cat"})


def test_open_classes_are_described():
    assert parse("s --> [N], {number(N)}.", "x").failure.message.endswith("expected a number")


def test_a_failure_inside_a_procedure_is_placed(any_backend):
    failure = parse(
        "s --> [a], t.  t --> [b], !, ([c] ; [d]).  t --> [b, e].", "a b e", backend=any_backend
    ).failure
    assert (failure.position, failure.expected) == (2, {"c", "d"})


@pytest.mark.parametrize(
    ("text", "tokens", "hint"),
    [
        ('s --> "ab".', "words", "--tokens codes"),
        ('s --> "ab".', "chars", "--tokens codes"),
        ("s(N) --> integer(N).", "words", "--tokens codes"),
        ("s --> [a, b].", "words", "--tokens chars"),
        ("s --> [a, b].", "codes", "--tokens chars"),
        ("s --> [ab].", "codes", "--tokens words"),
        ("s --> [ab].", "chars", "--tokens words"),
    ],
)
def test_the_wrong_kind_of_token_gets_a_hint(text, tokens, hint):
    try:
        message = parse(text, "ab", tokens=tokens).failure.message
    except Exception as error:
        message = str(error)
    assert hint in message


@settings(max_examples=150)
@given(cases())
def test_no_word_that_leads_to_a_parse_is_missing(case):
    rules, words = case
    assume(len(words) <= 4)
    each = parser(as_dcg(rules))
    failure = each.parse([*words, "stranger", "stranger"]).failure
    assume(failure is not None and "another word" not in failure.message)
    prefix = [*words, "stranger", "stranger"][: failure.position]
    for size in range(1, 4):
        for rest in itertools.product("ab", repeat=size):
            assert rest[0] in failure.expected or not each.parse([*prefix, *rest])
