import pytest

import sax
from tests.support.parsing import terms, trees

RULES = """
    s(N, T) --> [the], n(N), v(T), (['.'] | []).
    n(dog) --> [dog].   v(base) --> [go].
    v(past) --> v(base) + ed.
"""


def test_unknown_words(any_backend):
    asked = []

    def guess(word):
        asked.append(word)
        return [sax.Term("n", word), "v(guessed)"]

    parser = sax.Parser(sax.loads(RULES, unknown=guess), backend=any_backend)
    assert terms(parser.parse("The wug wug.")) == ["s(wug,guessed)"]
    assert terms(parser.parse("The wug goed.")) == ["s(wug,past)"]
    assert not parser.parse("the dog dog").failure.expected - {"go", "goed"}
    assert asked == ["wug"]


def test_an_outside_analyser(any_backend):
    asked = []

    def analyse(word):
        asked.append(word)
        return {"went": ("go", "ed"), "doggo": [("dog", "")], "dog": "v(base)"}.get(word)

    parser = sax.Parser(sax.loads(RULES, analyzer=analyse), backend=any_backend)
    assert terms(parser.parse("the doggo went")) == ["s(dog,past)"]
    assert terms(parser.parse("the dog dog")) == ["s(dog,base)"]
    assert sorted(asked) == ["dog", "doggo", "the", "went"]


@pytest.mark.parametrize(("format", "noun"), [("cfg", "N"), ("fcfg", "N[NUM=pl]")])
def test_nltks_notations(format, noun, backend):
    grammar = sax.loads(f"S -> 'the' {noun}", format, unknown=lambda w: [noun] * w.endswith("s"))
    parser = sax.Parser(grammar, backend=backend)
    assert trees(parser.parse("the wugs")) == [f"(S the ({noun} wugs))"]
    assert parser.parse("the wug").failure.position == 1


@pytest.mark.parametrize(("format", "noun"), [("cfg", "N"), ("fcfg", "N[NUM=sg]")])
def test_an_analyser_that_repeats_a_rule_adds_no_parse(format, noun, backend):
    grammar = sax.loads(f"S -> {noun}\n{noun} -> 'dog'", format, analyzer=lambda word: [noun])
    parser = sax.Parser(grammar, backend=backend)
    assert [parser.parse(word).count for word in ("dog", "wug")] == [1, 1]


def test_an_analyser_that_repeats_an_irregular_form_adds_no_parse(any_backend):
    grammar = sax.loads(RULES + "v(ref(go, ed)) --> [went].", analyzer={"went": [("go", "ed")]}.get)
    assert terms(sax.Parser(grammar, backend=any_backend).parse("the dog went")) == ["s(dog,past)"]


@pytest.mark.parametrize(
    ("hook", "message"),
    [
        (lambda word: 1 / 0, "the hook unknown, for 'wug', raised ZeroDivisionError"),
        (lambda word: ["adj"], "gave 'adj': the grammar has no category adj//0"),
        (lambda word: [("go", "ing")], "the grammar has no suffix rule for ing"),
        (lambda word: True, "expected a category, or a pair"),
    ],
)
def test_a_faulty_hook(hook, message, any_backend):
    with pytest.raises(sax.ConditionError, match=message):
        sax.Parser(sax.loads(RULES, unknown=hook), backend=any_backend).parse("the wug go")
