"""The compiled build against the pure one, which runs in a process of its own."""

import json
import os
import pickle
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest
from hypothesis import given, settings

from tests.stored.write import CASES, described, pickled
from tests.support import observation
from tests.support.any_grammar import cases

EXAMPLES = int(os.environ.get("SAX_EXAMPLES", 500))
PURE = {**os.environ, "SAX_PURE": "1"}


@pytest.fixture
def observe_pure(compiled):
    command, pipe = [sys.executable, observation.__file__], subprocess.PIPE
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, text=True, env=PURE) as child:

        def observe(case):
            print(json.dumps(case), file=child.stdin, flush=True)
            return json.loads(child.stdout.readline())

        yield observe
        child.kill()


def test_counts_trees_order_ranking_and_errors_are_the_same(observe_pure):
    seen = Counter()

    @settings(max_examples=2 * EXAMPLES)
    @given(cases())
    def agree(case):
        found = observation.observe(case)
        assert found == observe_pure(case)
        count = "error" if type(found) is str else found["count"]
        seen[count if count in ("error", "inf", "0", "1") else "many"] += 1

    agree()
    assert min(seen[kind] for kind in ("error", "inf", "0", "1", "many")) >= 10, seen


@pytest.mark.parametrize(
    ("text", "size", "limits", "cause"),
    [
        ("s --> s, s | [a].", 120, {"chart_mb": 1}, "chart_mb"),
        (
            "s --> a(X), {X \\= 0}.  a(s(X)) --> a(X).  a(0) --> [a].",
            1,
            {"instances": 200},
            "limit",
        ),
        ("a(f(X, X)) --> [a], a(X).  a(0) --> [].", 40, {"term_size": 2000}, "term_size"),
        ("s --> a(X, X).  a(Y, f(Y)) --> [a].", 1, {}, "cyclic"),
    ],
)
def test_both_stop_with_the_same_error(text, size, limits, cause, observe_pure):
    case = {"text": text, "format": "dcg", "start": None, "backend": "sax", "limits": limits}
    case |= {"way": "tokens", "words": ["a"] * size}
    found = observation.observe(case)
    assert cause in json.dumps(found) and found == observe_pure(case)


def test_each_opens_the_others_pickles(compiled):
    script = "import pickle, sys; from tests.stored.write import *\n"
    script += "theirs = {name: pickled(name)[0] for name in CASES}\n"
    script += "ours = pickle.load(sys.stdin.buffer)\n"
    script += (
        "seen = {n: {k: described(n, pickle.loads(ours[n][k])) for k in ours[n]} for n in ours}\n"
    )
    script += "pickle.dump((theirs, seen), sys.stdout.buffer)"
    ours = {name: pickled(name) for name in CASES}
    output = subprocess.check_output(
        [sys.executable, "-c", script],
        input=pickle.dumps({name: pickles for name, (pickles, _) in ours.items()}),
        env=PURE,
        cwd=Path(__file__).parents[1],
    )
    theirs, seen = pickle.loads(output)
    for name, (_, expected) in ours.items():
        found = {kind: described(name, pickle.loads(data)) for kind, data in theirs[name].items()}
        assert found == seen[name] == expected
