import math
import random

import nltk
import pytest

import sax
from tests.support.parsing import parse, parser


def _random_pcfg(chance):
    lines = []
    for name, later in (("S", "AB"), ("A", "B"), ("B", "")):
        pairs = [f"{x} {y}" for x in "SAB" for y in ("S", "A", "B", "'b'")]
        bodies = [*chance.sample(pairs, 3), *later[:1], f"'{chance.choice('ab')}'"]
        shares = [chance.randint(1, 20) for _ in bodies]
        options = (f"{body} [{share / sum(shares):.12f}]" for body, share in zip(bodies, shares))
        lines.append(f"{name} -> {' | '.join(options)}")
    return "\n".join(lines)


def _probability(tree, grammar):
    """From the tree alone, by NLTK's reading of the rules."""
    known = {(rule.lhs(), rule.rhs()): rule.prob() for rule in grammar.productions()}
    return math.prod(known[rule.lhs(), rule.rhs()] for rule in tree.productions())


def test_best_agrees_with_viterbi_and_with_brute_force(backend):
    compared = 0
    for chance in map(random.Random, range(25)):
        text, words = _random_pcfg(chance), chance.choices("abb", k=chance.randint(2, 4))
        forest, grammar = parse(text, words, None, backend, "pcfg"), nltk.PCFG.fromstring(text)
        if not 0 < forest.count < 300:
            continue
        every = [_probability(tree, grammar) for tree in nltk.ChartParser(grammar).parse(words)]
        best = forest.best(400)
        assert [each.probability for each in best] == pytest.approx(sorted(every, reverse=True))
        assert [_probability(each.tree.to_nltk(), grammar) for each in best] == pytest.approx(
            [each.probability for each in best]
        )
        assert len({str(each.tree) for each in best}) == len(every)
        assert best[0].probability == pytest.approx(
            next(nltk.ViterbiParser(grammar).parse(words)).prob()
        )
        assert forest.probability == pytest.approx(sum(every))
        compared += 1
    assert compared > 10


def test_weights_on_dcg_rules(any_backend):
    text = """
        s(X) --> n(X), [sleeps].
        0.2 :: n(animal) --> [bat].
        0.7 :: n(club) --> [bat].
        n(other) --> [bat], {fail}.
    """
    forest = parse(text, "bat sleeps", backend=any_backend)
    ranked = [(str(each.term), round(each.probability, 9)) for each in forest.best(5)]
    assert ranked == [("s(club)", 0.7), ("s(animal)", 0.2)]
    assert forest.probability == pytest.approx(0.9)


def test_the_best_of_very_many_and_a_probability_too_small_for_a_float():
    forest = parse("S -> S S [0.000001] | 'a' [0.999999]", ["a"] * 70, format="pcfg")
    assert forest.count > 10**37 and len(forest.best(3)) == 3
    one = 69 * math.log(0.000001) + 70 * math.log(0.999999)
    assert forest.best()[0].log_probability == pytest.approx(one)
    assert forest.log_probability == pytest.approx(one + math.log(forest.count))


def test_a_cycle_counts_in_the_total():
    forest = parse("S -> S [0.5] | 'a' [0.25] | 'b' [0.25]", "a", format="pcfg")
    assert forest.probability == pytest.approx(0.5) and forest.best()[
        0
    ].probability == pytest.approx(0.25)


def test_no_parse_and_a_bad_k():
    forest = parser("S -> 'a' [1.0]", format="pcfg").parse("a a")
    assert (forest.best(2), forest.probability) == ([], 0)
    with pytest.raises(sax.Error, match="number of parses"):
        forest.best(-1)


@pytest.mark.parametrize("gain", ["0.5", "1.0", "4.0"])
def test_ranking_in_a_cycle_agrees_with_sorting_its_parses(gain, backend):
    """A gain over 1 makes each turn of the cycle better, but no parse has a whole turn."""
    text = f"""s --> a, a.   0.0 :: s --> b, c.   e --> [].
        {gain} :: a --> b.   0.9 :: b --> c, e.   0.8 :: c --> a.   0.7 :: b --> a.
        0.1 :: a --> [x].   0.2 :: b --> [x].   0.6 :: c --> [x]."""
    forest = parse(text, "x x", backend=backend)
    listed = sorted((each.probability for each in forest), reverse=True)
    assert forest.count == math.inf and len(listed) == 3 * 3 + 4 * 3
    assert [each.probability for each in forest.best(50)] == pytest.approx(listed)


def test_the_best_parse_does_not_unfold_a_large_cycle():
    names = [f"C{number}" for number in range(40)]
    rules = [f"{name} -> {other} [0.02]" for name in names for other in names]
    forest = parse("\n".join([*rules, "C39 -> 'a' [0.2]"]), "a", format="pcfg")
    assert str(forest.best(1)[0].tree) == "(C0 (C39 a))"
    assert forest.probability == pytest.approx(0.02 * 0.2 / (1 - 40 * 0.02))
