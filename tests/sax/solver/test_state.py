from concurrent.futures import ThreadPoolExecutor

import pytest

import sax
from tests.support.parsing import parse, parser, solve, terms

COUNTING = """
    :- dynamic seen/1.    seen(loaded).
    s(All, Name) --> words, {findall(W, seen(W), All), gensym(n, Name)}.
    words --> [W], !, {assertz(seen(W))}, words.    words --> [].
"""


def test_each_sentence_starts_from_the_state_after_loading(any_backend):
    each, sentences = parser(COUNTING, backend=any_backend), [[f"w{n}"] for n in range(40)]
    expected = [[f"s([loaded,{word}],n1)"] for (word,) in sentences]
    with ThreadPoolExecutor(4) as threads:
        assert list(threads.map(lambda words: terms(each.parse(words)), sentences)) == expected
    assert [terms(forest) for forest in each.parse_many(sentences, jobs=2)] == expected


def test_a_session_and_a_lattice_start_from_it_too():
    each = parser(COUNTING)
    session = each.session()
    for word in "ab":
        session.feed(word)
        assert sax.ANY in session.expected()
    assert terms(session.forest()) == ["s([loaded,a,b],n1)"]
    lattice = sax.Lattice([(0, 1, "a"), (0, 1, "b")])
    assert terms(each.parse(lattice)) == ["s([loaded,a],n1)", "s([loaded,b],n1)"]


def test_look_ahead_skips_no_change(backend):
    text = "s(N) --> {flag(tries, _, 5)}, [never].  s(N) --> [a], {flag(tries, N, N)}."
    assert terms(parse(text, "a", backend=backend)) == ["s(5)"]


def test_a_change_inside_left_recursion_is_refused(backend):
    with pytest.raises(sax.GrammarError, match="changes state inside left recursion"):
        parse("e(N) --> e(_), [x], {gensym(n, N)}.  e(0) --> [].", "x x", backend=backend)


def test_a_term_named_assert_is_only_data(backend):
    text = "s(assert(A-B)) --> s(A), s(B).  s(flag(a, b, c)) --> [x]."
    assert parse(text, ["x"] * 16, backend=backend).count == 9694845


def test_many_clauses_are_asserted_found_and_retracted():
    fill = "forall(between(1, 20000, N), (\\+ p(N, _), M is N mod 7, assertz(p(N, M))))"
    goal = f"{fill}, retractall(p(_, 0)), aggregate_all(count, p(_, _), Count)"
    assert solve(goal, "Count", ":- dynamic p/2.") == ["17143"]


def test_a_clean_up_that_a_cut_would_have_to_run_is_refused():
    with pytest.raises(sax.GrammarError, match="a clean-up after a goal with more answers"):
        solve("call_cleanup(member(X, [1, 2]), true), !", "X")


def test_a_cut_may_not_choose_between_a_tabled_predicates_answers(any_backend):
    table = "\n:- table p/1.  p(c).  p(a).  p(b)."
    with pytest.raises(sax.GrammarError, match="a cut chooses between answers of p/1"):
        parse("s(X) --> [go], {p(X), !}." + table, "go", backend=any_backend)
    assert terms(parse("s(X) --> [go], {p(X), X @< b, !}." + table, "go")) == ["s(a)"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (":- table t//0.  s --> t, t.  t --> {gensym(g, _)}.", "inside left recursion or a table"),
        (":- table p/0 as incremental.  s --> {assertz(q)}.  p.", "incremental tables"),
        ("s --> {assertz((p => true))}.", "cannot be asserted"),
        (":- dynamic p/0.  s --> {clause(p, _)}.  p => true.", "cannot be read as clauses"),
        (":- dynamic p/0.  s --> {assertz(other:p)}.", "declare it dynamic there"),
        ("s --> {dif(X, a), X =@= _}.", "dif/2, freeze/2 or when/2 waits"),
        ("s --> {dif(X, a), subsumes_term(X, a)}.", "dif/2, freeze/2 or when/2 waits"),
        ("s --> {freeze(X, fail), catch(throw(f(X)), _, true)}.", "or when/2 waits"),
        ("s --> {freeze(X, fail), nb_setval(k, X)}.", "or when/2 waits"),
        ("s --> {freeze(X, fail), recordz(k, X)}.", "or when/2 waits"),
        ("s --> {p(1)}.  p(0) => true.", r"no => rule matches p\(1\)"),
    ],
)
def test_what_cannot_be_honoured_is_an_error(text, message):
    with pytest.raises(sax.Error, match=message):
        parse(text, [])
