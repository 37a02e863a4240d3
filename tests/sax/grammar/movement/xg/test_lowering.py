"""Both lowerings, on every backend, against a plain translation that SWI-Prolog runs."""

import itertools
import os
import random
from collections import Counter

import pytest

import sax
import sax.grammar.movement.xg.effects
from tests.support.extraposition import KINDS, Extraposition
from tests.support.parsing import parser, terms

SEEDS = range(*map(int, os.environ.get("SAX_SEEDS", "0,1").split(",")))
SENTENCES = [list(words) for size in range(5) for words in itertools.product("ab", repeat=size)]
LIMITS = sax.Limits(steps=100_000, solutions=2000, instances=200)
START = "c0(F, T)"


def answers_of_prolog(grammars, swipl):
    """For each grammar, its answers to each sentence. None if Prolog does not end on one."""
    queries = [
        (f"abolish_all_tables, m{n}:c0_(F, T, [{','.join(words)}], [], [], [])", START)
        for n in range(len(grammars))
        for words in SENTENCES
    ]
    rows = iter(swipl(queries, [each.for_prolog for each in grammars], inferences=10_000))
    groups = [list(itertools.islice(rows, len(SENTENCES))) for _ in grammars]
    return [None if any(type(row) is str for row in group) else group for group in groups]


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("kind", KINDS)
def test_the_answers_are_prologs(kind, seed, swipl, monkeypatch):
    chance, seen = random.Random(f"{kind} {seed}"), Counter()
    grammars = [Extraposition(chance, kind) for _ in range(16)]
    for grammar, answers in zip(grammars, answers_of_prolog(grammars, swipl)):
        if answers is None:
            continue
        backends = ["sax", "pax", "bup"] + ["topdown"] * (kind != "left recursion")
        parsers = [parser(grammar.text, START, each, "xg", limits=LIMITS) for each in backends]
        is_bounded = parsers[0]._runner.grammar.core.top_down is None
        if is_bounded:
            with monkeypatch.context() as forced:
                forced.setattr(sax.grammar.movement.xg.effects, "_MAX_STEPS", -(10**9))
                parsers.append(parser(grammar.text, START, "sax", "xg", limits=LIMITS))
        cases = [case for case in zip(SENTENCES, answers) if case[1] or chance.random() < 0.2]
        for (words, expected), each in itertools.product(cases, parsers):
            found = terms(each.parse(words))
            if kind == "left recursion":  # Prolog's tables keep each answer once.
                found = sorted(set(found))
            assert found == sorted(expected), f"{grammar.text}\n{words}"
        has_traces = any("owed" in answer for row in answers for answer in row)
        seen["bounded" if is_bounded else "threaded"] += has_traces
    assert seen.total() >= 2, seen
