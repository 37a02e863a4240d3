"""The backends against each other, and against a brute-force enumerator."""

import math
import os
import subprocess
import sys
from collections import Counter

import pytest
from hypothesis import Phase, given, settings

import bup.goal_part
import sax.base.builds
import sax.engine.concurrent
import sax.engine.handlers
import sax.engine.sequential
from tests.support.declarative import cases, check

EXAMPLES = int(os.environ.get("SAX_EXAMPLES", 500))


def test_backends_agree_with_brute_force():
    seen = Counter()

    @settings(max_examples=EXAMPLES)
    @given(cases())
    def agree(case):
        count = check(*case, ["sax", "pax", "bup"])
        seen["endless" if count == math.inf else min(count, 2)] += 1

    agree()
    assert seen[0] < seen.total() / 3, "most sentences should parse"
    assert min(seen[kind] for kind in (0, 1, 2, "endless")) >= 20, seen


@settings(max_examples=100)
@given(cases())
def test_bup_agrees_with_each_refinement_off(case):
    switches = [f"no-{name}" for name in bup.goal_part.Refinements._fields]
    check(*case, [f"bup:{switch}" for switch in (*switches, ",".join(switches))])


def _forget_a_waiting_identifier(monkeypatch):
    seal = sax.engine.handlers.Stream.seal

    def faulty(self):
        seal(self)
        for entries in self.waiting.values():
            del entries[2:]

    monkeypatch.setattr(sax.engine.handlers.Stream, "seal", faulty)
    monkeypatch.setattr(sax.base.builds, "IS_COMPILED", False)  # so that the Python handlers run


def _predict_too_little(monkeypatch):
    """The kernel's tables are made from these sets too."""
    predict = sax.engine.sequential.Prediction

    def faulty(compiled, empty):
        prediction = predict(compiled, empty)
        prediction.corners[-1] = compiled.bits[0]
        return prediction

    monkeypatch.setattr(sax.engine.sequential, "Prediction", faulty)


def _lose_concurrent_writes(monkeypatch):
    run = sax.engine.concurrent._Network._run

    def faulty(self, position, step, args):
        if position.writers == 1:
            run(self, position, step, args)

    monkeypatch.setattr(sax.engine.concurrent._Network, "_run", faulty)


def _remember_only_one_success(monkeypatch):
    recall = bup.goal_part.Sentence.recall

    def faulty(self, goal, start):
        known = recall(self, goal, start)
        return known and known[:1]

    monkeypatch.setattr(bup.goal_part.Sentence, "recall", faulty)


@pytest.mark.parametrize(
    ("name", "plant"),
    [
        ("sax", _forget_a_waiting_identifier),
        ("sax", _predict_too_little),
        ("pax", _lose_concurrent_writes),
        ("bup", _remember_only_one_success),
    ],
)
def test_a_planted_fault_is_caught(name, plant, monkeypatch):
    @settings(max_examples=500, phases=[Phase.generate], report_multiple_bugs=False)
    @given(cases())
    def agree(case):
        check(*case, [name])

    plant(monkeypatch)
    with pytest.raises(AssertionError, match=name):
        agree()


_LIST_PARSES = """
import random, sys, sax, trio._core._run as scheduler
grammar = sax.loads('''
    s(N) --> s(A), s(B), opt(C), {member(N, [A, B, C])}.   s(N) --> [W], {class(W, N)}.
    s(N) --> w(N).   w(N) --> [x], opt(N).   opt(none) --> [].   opt(_) --> [].
    class(x, noun).  class(x, verb).  class(y, f(_)).
''')
def order(parser):
    forest = parser.parse("x y x")
    return [str(forest[index].tree) for index in range(0, forest.count, 37)]
expected = order(sax.Parser(grammar))
warmed = sax.Parser(grammar)
warmed.parse("y x x y")
assert order(warmed) == expected
for seed in range(12):
    scheduler._r = random.Random(seed)
    assert order(sax.Parser(grammar, backend="pax")) == expected, seed
print(*expected, sep="\\n")
"""


def test_order_is_the_same_under_any_schedule_history_and_hash_seed():
    outputs = {
        subprocess.check_output(
            [sys.executable, "-c", _LIST_PARSES], env={**os.environ, "PYTHONHASHSEED": str(seed)}
        )
        for seed in range(5)
    }
    assert len(outputs) == 1
    assert len(set(outputs.pop().splitlines())) > 20
