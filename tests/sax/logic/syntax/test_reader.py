import pytest

import sax
from sax.logic.freezing import freeze
from sax.logic.syntax.reader import Reader
from sax.logic.syntax.writer import write_term

TEXTS = r"""
f(X, Y, X, _, _)
a:-b,c;d->e
- 1 + -1 - (-(1)) - -(-(1))
-(2)^2 + -2^2 - a^b^c
\+ (a, b)
\+a
- (-)
[-, +|(:-)]
f(:-, a:-b, (a, b), ;)
a = b, c is 1 mod 2 rem 3
{a, b} + '{}'(x) + {}
[a, b|[c|[]]]
(a | b ; c)
0'a + 0''' + 0' + 0'\n + 0'\\
0xff + 0o17 + 0b101 + 16'ff + 1_000
1.0e10 + 1.5E-7 + 1e3 + 1.0Inf
'it''s' + 'a\tb\x41\\101\\u00e9'
"a ""b"" \"c\"" + `ab`
a /* inner */ + b
文(猫, 'Äpfel', müssen, हिंदी, →)
dynamic a/1, b//2
lists:append(X, Y)
f(- , a) = - - a
""".strip().splitlines()


def read(text):
    return freeze(Reader(text).read_only_term().term)


def test_terms_are_read_as_prolog_reads_them(swipl):
    expected = swipl([(f"T = ({text})", "T") for text in TEXTS])
    assert [[write_term(read(text))] for text in TEXTS] == expected


def test_depth_and_length_are_not_bounded_by_pythons_stack():
    size = 20_000
    for text in ("f(" * size + "X" + ")" * size, "[" * size + "]" * size, ",".join("a" * size)):
        assert write_term(read(text)) == text.replace("X", "A")
    assert write_term(read("7" * 6000)) == "7" * 6000


@pytest.mark.parametrize(
    ("text", "line", "column", "cause"),
    [
        ("s --> t.\nt --> [b c].", 2, 10, "expected a comma or ], but found c"),
        ("s --> a\nt --> b.", 1, 8, "a full stop or a comma is missing"),
        ("s --> a", 1, 8, "a full stop or a comma is missing"),
        ("s --> (a, b.", 1, 12, "expected an operator or ), but found the full stop"),
        ("s --> a, .", 1, 10, "expected a term"),
        ("s --> ['a].", 1, 8, "this ' is never closed"),
        ("s --> a. /* b", 1, 10, "comment is never closed"),
        ("s --> [‘a’].", 1, 8, "curly quote"),
        ("s → a.", 1, 3, "arrow is written -->"),
        ("s --> np (X).", 1, 10, "no space may come between"),
        ("s --> ['\\q'].", 1, 9, "unknown escape"),
        ("s --> {a = b = c}.", 1, 14, "needs brackets"),
    ],
)
def test_a_syntax_error_has_a_place_a_cause_and_a_caret(text, line, column, cause):
    with pytest.raises(sax.GrammarError) as caught:
        sax.loads(text)
    first, source, caret = str(caught.value).splitlines()
    assert first.startswith(f"<text>:{line}:{column}: syntax error: ") and cause in first
    assert (source, caret) == ("    " + text.splitlines()[line - 1], " " * (column + 3) + "^")


def test_the_caret_allows_for_wide_characters():
    with pytest.raises(sax.GrammarError) as caught:
        sax.loads("文 --> [猫 が].")
    assert str(caught.value).splitlines()[-1] == " " * 15 + "^"
