import pytest

import sax
from tests.support.parsing import parser


def plan(text, start=None):
    return parser(text, start)._runner.setup.plan


@pytest.mark.parametrize(
    ("text", "procedural"),
    [
        (
            "s --> n(X), v(X).  n(N) --> [W], {f(W, N), N \\== x}.  v(sg) --> [v].  f(a, sg).",
            "",
        ),
        ("s --> e(3).  e(V) --> e(A), [+], [B], {V is A+B}.  e(V) --> [V], {number(V)}.", ""),
        ("s --> n(X), n(X).  n(N) --> [W], {ok(W, N)}.  ok(a, _).  ok(W, N) :- W = N.", ""),
        ("s --> p(_), q.  p(X) --> [a], {var(X)}.  q --> [b].", ""),
        ("s --> p(a), q.  p(X) --> [a], {var(X)}.  q --> [b].", "p"),
        ("s --> o(a), q.  o(X) --> q, p(X).  p(X) --> [a], {X \\== b}.  q --> [b].", "o p"),
        ("s --> o(a).  o(X) --> same(X, Y), [a], {var(Y)}.  same(Z, Z) --> [].", "o"),
        ("s --> np, [v].  np --> np, name.  np --> name.  name --> [a], !.  name --> [b].", "name"),
        ("s --> [please], !, np.  np --> np, [n].  np --> [n].", ""),
    ],
)
def test_only_what_needs_it_runs_top_down(text, procedural):
    assert sorted(name for name, _ in plan(text).procedural) == procedural.split()


def test_output_arguments_are_left_out_of_the_parse():
    text = """
        s(T) --> np(N, Agr), vp(V, Agr), {T = s(N, V)}.
        np(np(D), Agr) --> det(D, Agr).    det(a, sg) --> [a].
        vp(V, sg) --> v(V), {atom(V)}.     v(runs) --> [runs].
    """
    kept = {name: positions for (name, _), positions in plan(text).kept.items() if name.isalpha()}
    assert kept == {"s": set(), "np": {1}, "det": {1}, "vp": {1}, "v": {0}}
    assert plan(text, "s(s(_, runs))").kept["vp", 2] == {0, 1}


def test_a_lexicon_before_its_word_is_looked_up_after_it():
    rule = plan("s --> {noun(W)}, [W].  noun(a).").rules[-1]
    assert [element.goal is None for element in rule.body] == [True, False]


@pytest.mark.parametrize(
    ("start", "message"),
    [("s", "s//0 has no rules; there is s//1"), ("S", "must be a category"), ("s(", "<start>:1:3")],
)
def test_a_bad_start_is_an_error(start, message):
    with pytest.raises(sax.GrammarError, match=message):
        plan("s(x) --> [a].", start)
