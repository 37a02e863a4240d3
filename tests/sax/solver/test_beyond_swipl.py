"""Built-ins that SWI-Prolog 9.0 lacks, so that `goals.txt` cannot hold them."""

import pytest

import sax
from tests.support.parsing import solve

EXPECTED = {
    # library(dcgs)
    "phrase((seq(X), [b], seq(Y)), [a,b,c,b])": ["[a]-[c,b]", "[a,b,c]-[]"],
    "phrase(seqq([[a],[],[b,c]]), X), Y = y": ["[a,b,c]-y"],
    "phrase((..., [X], [Y], ...), [a,b,c])": ["a-b", "b-c"],
    "phrase(seq, X, [a], Y)": ["[]-[a]", "[a]-[]"],
    "phrase(string_without, [b], X, [a,b], Y)": ["[a]-[b]"],
    # library(reif)
    "if_(X = a, Y = yes, Y = no), member(X, [a,b])": ["a-yes", "b-no"],
    "member(X, [a,b]), dif(X, a, Y)": ["a-false", "b-true"],
    "member(X, [a,b]), call((X = a, b = b), Y)": ["a-true", "b-false"],
    "member(X, [a,b,c]), call((X = a ; X = b), Y)": ["a-true", "b-true", "c-false"],
    "member(A, [a,b]), cond_t(A = a, X = ran, Y)": ["ran-true", "A-false"],
    "memberd_t(X, [a,b,a], Y), member(X, [a,b,c])": ["a-true", "b-true", "c-false"],
    "tfilter(=(a), [a,X], Y), member(X, [a,b])": ["a-[a,a]", "b-[a]"],
    "tpartition(=(a), [a,b,a], X, Y)": ["[a,a]-[b]"],
    "tmember(=(X), [a,b,a]), tmember_t(=(X), [b], Y)": ["a-false", "b-true"],
    "catch(if_(=(maybe), true, true), error(type_error(X, Y), _), true)": ["boolean-maybe"],
    # library(lambda)
    r"maplist(\A^B^(B is A + 1), [1,2], X), call(\A^(A = 1), Y)": ["[2,3]-1"],
    r"call(\A^(Y = A), 1), X = unshared": ["unshared-A"],
    r"maplist(+\(X, A^(A = X)), [Y, 1])": ["1-1"],
    r"call(\A^atom_length(A), abc, X), foldl(\A^S^(S-A)^true, [1,2], 0, Y)": ["3-(0-1-2)"],
    r"catch(call(\_^_^true, 1), error(existence_error(X, _), _), Y = y)": ["lambda_parameter-y"],
    # library(apply)
    "maplist([A,B,C,D,[A,B,C,D]]>>true, [1], [2], [3], [4], [[X,_,_,Y]])": ["1-4"],
    "maplist([A,B,C,D,E,[A,B,C,D,E]]>>true, [1], [2], [3], [4], [5], [[_,X,_,_,Y]])": ["2-5"],
    # Arithmetic
    "X is round(1000 * cot(0.5)), Y is round(1000 * acoth(2))": ["1830-549"],
    "X is round(1000 * acot(2)), Y is round(1000 * acot(0))": ["464-1571"],
}


@pytest.mark.parametrize("goal", EXPECTED)
def test_goal_gives_its_solutions(goal):
    assert solve(goal, "X-Y") == EXPECTED[goal]


@pytest.mark.parametrize(
    ("kind", "members"),
    [
        ("alphabetic", "aeé"),
        ("alphanumeric", "aeé19½"),
        ("numeric", "19½"),
        ("decimal_digit", "19"),
        ("octal_digit", "1"),
        ("binary_digit", "1"),
        ("hexadecimal_digit", "ae19"),
        ("exponent", "e"),
        ("sign", "+"),
        ("graphic", "+"),
        ("graphic_token", "+\\"),
        ("meta", "\\"),
        ("solo", "!"),
        ("ascii_punctuation", "_+\\!"),
        ("ascii_graphic", "ae19_+\\!"),
        ("layout", "\n"),
        ("control", "\n"),
        ("whitespace", "\n\u2003"),
        ("octet", "aeé19½_+\\!\n"),
    ],
)
def test_scryers_classes_of_characters(kind, members):
    codes = [ord(char) for char in "aeé19½_+\\!\n\u2003"]
    found = solve(f"member(X, {codes}), code_type(X, {kind})", "X")
    assert "".join(chr(int(code)) for code in found) == members


@pytest.mark.parametrize(
    "goal",
    [
        "write_term([a,b,c], [max_depth(2)])",
        "term_string(_, 'a', [subterm_positions(_)])",
        "with_output_to(atom(_), portray_clause((a :- b)))",
        "must_be(stream, a)",
        "_ is lgamma(3)",
    ],
)
def test_what_would_only_be_nearly_right_is_refused(goal):
    with pytest.raises(sax.GrammarError):
        solve(f"catch({goal}, _, true)", "x")
