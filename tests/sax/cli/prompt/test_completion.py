import pytest

import sax
from sax.cli.prompt import completion
from sax.cli.prompt.completion import complete_sentence

WORDS = """s --> np(N), ([','], ([cats] | ['p.m.']) | []), v(N).
np(sg) --> ['Mary'] | [the, dog].
np(pl) --> [the, dogs] | [dogs].
v(sg) --> [sleeps] | ['doesn''t'].
v(pl) --> [sleep]."""
QUERY = "s --> [select], ([count, '(', *, ')'] | [_]), [where, _], ([<] | ['<='] | [=]), [_]."
UNSPACED = "s --> ([ab] | [a, b]), ([cd] | [ce]) | [a, bcx]."


def offer(grammar, text, tokens="words"):
    quotes = tokens if tokens in ("chars", "codes") else "string"
    parser = sax.Parser(sax.loads(grammar, double_quotes=quotes), tokens=tokens)
    return complete_sentence(parser, text)


@pytest.mark.parametrize(
    ("grammar", "tokens", "text", "lines"),
    [
        (WORDS, "words", "", ["dogs", "Mary", "the"]),
        (WORDS, "words", "Th", ["The"]),
        (WORDS, "words", "ma", ["Mary"]),
        (WORDS, "words", "The dog", ["The dog", "The dogs"]),
        (WORDS, "words", "The dog sl", ["The dog sleeps"]),
        (WORDS, "words", "Dogs, cats s", ["Dogs, cats sleep"]),
        (WORDS, "words", "Dogs,c", ["Dogs,cats"]),
        (WORDS, "words", "Dogs, p.", ["Dogs, p.m."]),
        (WORDS, "words", "Mary doesn\u2019", ["Mary doesn\u2019t"]),
        ('s --> ["tea", 12].', "words", "t", ["tea"]),
        ('s --> ["tea", 12].', "words", "tea ", ["tea 12"]),
        (QUERY, "symbols", "SEL", ["select"]),
        (QUERY, "symbols", "select count(", ["select count(*"]),
        (
            QUERY,
            "symbols",
            'select "a b" where x<',
            [f'select "a b" where x{s}' for s in ("<", "<=")],
        ),
        ('s --> "hello you" | "help".', "chars", "hel", ["hello ", "help"]),
        ('s --> "hello you" | "help".', "codes", "hello y", ["hello you"]),
        ('s --> "go" | "gone".', "chars", "", ["go"]),
        (UNSPACED, "segment", "abc", ["abcx", "abcd", "abce"]),
        (UNSPACED, "longest", "ab", ["abcx", "abcd", "abce"]),
    ],
)
def test_the_word_being_typed_is_completed(grammar, tokens, text, lines):
    assert [text[:at] + word for at, word in offer(grammar, text, tokens).choices] == lines


@pytest.mark.parametrize(
    ("grammar", "text", "remark"),
    [
        (WORDS, "Mary Mary sl", "nothing can follow: no parse gets past 'Mary'"),
        (WORDS, "Mary x", "no word that begins like this"),
        (WORDS, "Mary sleeps ", "the sentence is complete"),
        ("s --> [call, _].", "call x", "does not name"),
    ],
)
def test_without_a_choice_it_says_why(grammar, text, remark):
    found = offer(grammar, text)
    assert found.choices == [] and remark in found.remark


def test_an_open_slot_does_not_hide_the_named_words():
    found = offer(QUERY, "select cou", "symbols")
    assert found.choices == [(7, "count")] and "others may fit too" in found.remark
    assert not found.only_lists and offer(QUERY, "select ", "symbols").only_lists


def test_a_search_without_end_is_given_up_in_silence(monkeypatch, capsys):
    monkeypatch.setattr(completion, "_PATIENCE", 0.05)
    text = "s --> [go], !, {writeln(noise), between(1, inf, _), fail}, [on]."
    parser = sax.Parser(sax.loads(text, limits=sax.Limits(steps=10**12)))
    assert "timed out" in complete_sentence(parser, "go ").remark
    assert capsys.readouterr() == ("", "")
