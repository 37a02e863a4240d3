from pathlib import Path

import pytest

import sax
from tests.support.parsing import solve

GOALS = [
    line
    for line in Path(__file__).with_name("goals.txt").read_text("utf-8").splitlines()
    if line and not line.startswith("%")
]
LIBRARIES = "".join(
    f":- use_module(library({name})).\n" for name in ("dcg/basics", "dcg/high_order", "pure_input")
)


@pytest.fixture(scope="module")
def prologs_answers(swipl):
    queries = [(f"m0:({goal})", "X-Y-Z") for goal in GOALS]
    return dict(zip(GOALS, swipl(queries, [LIBRARIES])))


@pytest.mark.parametrize("goal", GOALS)
def test_goal_gives_prologs_solutions(goal, prologs_answers):
    expected = prologs_answers[goal]
    if isinstance(expected, list):
        assert solve(f"call(({goal}))", "X-Y-Z") == expected
        return
    with pytest.raises(sax.ConditionError):
        solve(goal, "x")
    catching = (
        f"catch((({goal}), fail), Ball, (Ball = error(E, _) -> functor(E, Kind, _) ; Kind = ball))"
    )
    assert solve(catching, "Kind") == [expected]
