import itertools
import random
from collections import Counter

import pytest
from hypothesis import given, settings

import sax
from sax.workbench.generation.generator import Generator
from tests.support import declarative, procedural
from tests.support.parsing import parser

SHORT = [words for size in range(4) for words in itertools.product("ab", repeat=size)]


def _parses(each, words):
    try:
        return bool(each.parse(words))
    except sax.ConditionError:
        return False


def _over_a_and_b(sentences):
    return [words for words in sentences if set(words) <= {"a", "b"}]


@settings(max_examples=60)
@given(declarative.cases())
def test_a_pure_grammar_needs_no_filter_and_misses_nothing(case):
    each = parser(declarative.as_dcg(case[0]) + "\nwords --> [a, b].")
    generator = Generator(each._runner.setup, lambda _: True)
    generator._leaves._candidates = ["a", "b"]
    try:
        found = list(generator.shortest_first(3))
        expected = [words for words in SHORT if each.parse(words)]
    except sax.LimitError:
        return
    assert sorted(found) == sorted(expected) and found == sorted(found, key=len)
    assert set(itertools.islice(generator.at_random(1, 3), 5 * bool(found))) <= set(found)


def test_cuts_and_conditions_are_respected_and_lose_no_sentence():
    compared = 0
    for seed in range(30):
        grammar = procedural.Generator(random.Random(seed))
        each = parser(grammar.grammar(), grammar.start())
        generator = Generator(each._runner.setup, lambda words, each=each: _parses(each, words))
        generator._leaves._candidates = ["a", "b"]
        expected = [words for words in SHORT if _parses(each, words)]
        assert sorted(_over_a_and_b(generator.shortest_first(3))) == sorted(expected), seed
        compared += bool(expected)
    assert compared > 10


@pytest.mark.parametrize("name", ["english", "chinese", "japanese", "pp", "calculator"])
def test_a_seed_gives_the_same_sentences_and_each_parses(name):
    each = sax.Parser(sax.load(name))
    first, second = (
        list(
            itertools.islice(
                Generator(each._runner.setup, lambda w: _parses(each, w)).at_random(7, None), 8
            )
        )
        for _ in range(2)
    )
    assert first == second and len(set(first)) > 5 and max(map(len, first)) > 5
    assert all(each.parse(words) for words in first)


def test_weights_decide_how_often_a_sentence_comes():
    each = parser("S -> 'a' [0.8] | 'b' [0.2] | 'c' [0.0]", format="pcfg")
    found = Counter(itertools.islice(Generator(each._runner.setup, bool).at_random(0, None), 1000))
    assert 750 < found["a",] < 850 and ("c",) not in found
