"""The machine keeps no Python or C stack for a Prolog call, nor when it lets go of one."""

import pytest

from tests.support.parsing import parse, solve

DEPTH = 200_000


@pytest.mark.parametrize(
    "program",
    [
        "deep(0) :- !.  deep(N) :- M is N - 1, deep(M), true(M).  true(_).",
        "deep(0).  deep(N) :- N > 0, M is N - 1, ( deep(M) ; fail ).",
        "deep(N) :- link(N, _).  link(0, _) :- !.  link(N, X) :- M is N - 1, X = Y, link(M, Y).",
        "deep(N) :- nest(N, _).  nest(0, z) :- !.  nest(N, s(T)) :- M is N - 1, nest(M, T).",
    ],
    ids=["frames", "choice points", "variables", "terms"],
)
def test_a_deep_chain_is_built_and_freed(program):
    assert solve(f"deep({DEPTH}), !, X = done", "X", program) == ["done"]


def test_a_deep_chain_of_watched_calls_is_built_and_freed():
    text = "all(N) --> some, all(M), !, {N is M + 1}.  all(0) --> [].  some --> [x] | {fail}."
    assert str(parse(text, ["x"] * DEPTH, backend="topdown")[0].term) == f"all({DEPTH})"
