import pytest

from tests.support.terminal import CTRL_D, LEFT, UP, Terminal

GRAMMAR = {
    "g.dcg": """s --> np(N), vp(N).
np(N) --> n(N).
vp(N) --> v(N).
vp(N) --> v(N), np(_).
n(pl) --> [dogs].
n(sg) --> [kim].
v(pl) --> [see].
v(sg) --> [sees]."""
}


@pytest.fixture
def step(run):
    def steps(commands, *options):
        arguments = ("trace", "g.dcg", "kim sees dogs", "--backend", "bup", *options)
        return run(*arguments, files=GRAMMAR, input=commands).stdout

    return steps


@pytest.mark.parametrize("backend", ["sax", "pax"])
def test_identifiers_flow_position_by_position(run, backend):
    output = run("trace", "g.dcg", "kim sees dogs", "--backend", backend, files=GRAMMAR).stdout
    assert "s --> np(A), id1 vp(A)" in output and "S1 = [id1(S0)], awaiting vp" in output
    assert "vp(sg) 1-3, type two: takes id1(S0) and gives s 0-3" in output


def test_a_clash_shows_in_the_flow(run):
    result = run("trace", "g.dcg", "kim see", files=GRAMMAR)
    assert "does not unify with id1(S0)" in result.stdout and result.exit_code == 1


def test_choosing_a_rule_changes_the_order(step):
    plain, chosen = (step(f"l\n{choice}\nq\n", "--spy-found", "v") for choice in "c2")
    assert "2. vp(A) --> v(A), * np(B)" in plain
    assert "(vp(sg) (v(sg) sees))" not in chosen


def test_spy_points_skip_and_partial_trees(step):
    output = step("p\ns\nq\n", "--spy-goal", "vp")
    assert "goal vp at 1" in output.splitlines()[1] and "in s --> np(A), * vp(A)" in output
    assert "exit 1-2" in output.splitlines()[-2] and "found" not in output


def test_retry_goes_back_to_the_goal(step):
    lines = step("c\nc\nr\nq\n", "--spy-goal", "vp").splitlines()
    assert lines[-2] == lines[1]


def test_bad_commands_are_answered_and_the_run_finds_every_parse(step):
    output = step("zzz\n9\nspy goal nosuch\nn\n")
    assert "no command" in output and "no rule 9" in output and "no category nosuch" in output
    assert output.count("parse 1: (s (np(sg)") == 1


def test_in_a_real_terminal(tmp_path):
    (tmp_path / "g.dcg").write_text(GRAMMAR["g.dcg"])
    with Terminal(tmp_path, "trace", "g.dcg", "kim sees", "--backend", "bup") as terminal:
        assert "found 0-1 kim" in terminal.enter()
        assert terminal.lines[0] == "Sentence: 0 kim 1 sees 2"
        assert terminal.enter(f"spy goal p{LEFT}v") == "Spy points: goal vp"
        terminal.press(UP)
        terminal.wait_for_line("> spy goal vp")
        assert terminal.enter("\b\bnp") == "Spy points: goal np, goal vp"
        assert "goal vp at 1" in terminal.enter("l")
        terminal.press(CTRL_D)
        assert terminal.exit_status() == 0
