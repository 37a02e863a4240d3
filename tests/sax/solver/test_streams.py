import pytest

import sax
from tests.support.parsing import parse, parser, solve


def test_only_the_current_output_is_captured(capsys):
    goal = "with_output_to(atom(X), (write(a), write(user_output, b), write(user_error, c)))"
    assert solve(goal + ", write(d)", "X") == ["a"]
    assert capsys.readouterr() == ("", "bcd")


def test_a_tabled_predicate_writes_into_its_callers_capture():
    program = ":- table noisy/1.  noisy(1) :- write(a), fail.  noisy(2) :- fail."
    assert solve("with_output_to(atom(X), \\+ noisy(_))", "X", program) == ["a"]


def test_an_error_leaves_no_capture_open_for_the_next_sentence(capsys):
    both = parser("s --> [a], {with_output_to(atom(_), missing)}.  s --> [b], {write(seen)}.")
    with pytest.raises(sax.ConditionError):
        both.parse("a")
    assert both.parse("b").count == 1
    assert capsys.readouterr().err == "seen"


def test_a_condition_captures_output_on_every_backend(any_backend):
    text = "s(X) --> [W], {with_output_to(atom(X), forall(between(1, 900, _), write(W)))}."
    assert str(parse(text, "a", backend=any_backend)[0].term) == f"s({'a' * 900})"


def test_captured_output_cannot_grow_without_bound():
    with pytest.raises(sax.LimitError, match="too large"):
        solve("with_output_to(atom(X), (repeat, tab(10000), fail))", "X")
