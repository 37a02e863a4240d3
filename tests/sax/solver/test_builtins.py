from pathlib import Path

import pytest

import sax
from sax.grammar.planning import side_effects
from sax.solver.builtins import all_builtins
from sax.solver.builtins.text import output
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


def test_the_planner_knows_every_built_in_that_writes():
    functions = {key: getattr(f, "func", f) for key, (_, f) in all_builtins().items()}
    writers = {key[0] for key, f in functions.items() if f.__module__ == output.__name__}
    assert writers - {"normalize_space", "$format"} == side_effects._WRITERS
