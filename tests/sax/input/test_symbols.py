import warnings

import pytest

import sax
from tests.support.parsing import parser, terms

QUERY = """
query(Columns, Test) --> [select], columns(Columns), where(Test).
columns([C]) --> [C], {atom(C)}.
columns([C|Cs]) --> [C], {atom(C)}, [','], columns(Cs).
where(none) --> [].
where(Test) --> [where], [C], [Op], {op(Op)}, [V], {Test =.. [Op, C, V]}.
op(<).  op(<=).  op(<>).  op(=).
"""


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("select a,b", "query([a,b],none)"),
        ('select Name where n="Bob Smith"', "query(['Name'],n=\"Bob Smith\")"),
        ("select x_1 where n<=1e3", "query([x_1],<=(n,1000.0))"),
        ("select größe where n<>-0x1F", "query([größe],<>(n,-31))"),
        ("select a where n<'it''s \\\"\\n\\u00e9\\d'", 'query([a],n<"it\'s \\"\\né\\\\d")'),
        ('select a where n="select"', 'query([a],n="select")'),
    ],
)
def test_names_numbers_strings_and_operators(text, answer, any_backend):
    each = parser(QUERY, "query(C, T)", any_backend, tokens="symbols")
    assert terms(each.parse(text)) == terms(each.parse(each.tokenize(text))) == [answer]


@pytest.mark.parametrize(
    ("rules", "text", "tokens"),
    [
        ("s --> [-] | [--] | [-->].", "a-->b--1-2.5", ["a", "-->", "b", "--", 1, "-", 2.5]),
        ("s --> ['c++'] | ['do-it'].", "c++ do-it do-its", ["c++", "do-it", "do", "-", "its"]),
        ("s --> ['\"'].", '"a b"', ['"', "a", "b", '"']),
        ("s --> [a].", '"open 1..2', ['"', "open", 1, ".", ".", 2]),
        ("s --> ['1'].", "1 2 हिन्दी", ["1", 2, "हिन्दी"]),
    ],
)  # fmt: skip
def test_the_grammars_own_operators_win_by_length(rules, text, tokens):
    assert parser(":- tokens(symbols).  " + rules).tokenize(text) == tokens


def test_nltks_notation_has_only_words():
    each = parser("S -> 'x' '<=' '10' '\"s\"'", format="cfg", tokens="symbols")
    assert each.parse('x<=10"s"').count == 1


def test_words_warns_when_an_open_slot_swallows_punctuation():
    each = parser(QUERY, "query(C, T)")
    with pytest.warns(sax.GrammarWarning, match="'a,b' was read as one word.* ','.*symbols"):
        assert terms(each.parse("select a,b")) == ["query(['a,b'],none)"]
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert each.parse("select a , b.c where n < 1.5")


def test_a_function_may_split_the_text(any_backend):
    each = parser(QUERY, "query(C, T)", any_backend, tokens=lambda text: text.split("|"))
    assert terms(each.parse("select|a b")) == ["query(['a b'],none)"]
    assert each.tokenize("a|b c") == ["a", "b c"]
    assert [forest.count for forest in each.parse_many(["select|a", "select a"])] == [1, 0]


@pytest.mark.parametrize(
    ("function", "cause"),
    [(str.lower, "must give a list"), (int, "raised ValueError"), (lambda _: [None], "no Prolog")],
)
def test_a_faulty_function_is_an_error(function, cause):
    with pytest.raises(sax.Error, match=cause):
        parser(QUERY, tokens=function).parse("select")


@pytest.mark.parametrize("mode", ["words", "symbols", "chars", "codes", "segment", "longest"])
def test_tokenize_gives_what_parse_reads(mode):
    each = parser("s --> [go], [N], {number(N)}, ['.'].", tokens=mode)
    assert each.tokenize("Go 3.") == each.parse("Go 3.").tokens
    with pytest.raises(sax.Error, match="takes a str"):
        each.tokenize(["go"])
