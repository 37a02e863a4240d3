"""The backends against enumerators that know gaps and idioms."""

import itertools
import os
import random
from collections import Counter

import pytest
import trio

import sax
from tests.support import displaced
from tests.support.parsing import parser, trees

SEEDS = range(int(os.environ.get("SAX_EXAMPLES", 500)) // 12)
BACKENDS = ("sax", "pax", "bup")
SENTENCES = [list(w) for n in range(1, 5) for w in itertools.product(displaced.WORDS, repeat=n)]


def _compare(text, format, start, enumerate_parses, show, seen, rng):
    try:
        parsers = [parser(text, start, backend, format) for backend in BACKENDS]
        expected = [(words, enumerate_parses(words)) for words in SENTENCES]
    except OverflowError:
        return
    except sax.GrammarError as error:
        assert any(why in str(error) for why in ("can be a trace", "c-command", "has no rules"))
        return
    rng.shuffle(expected)
    expected.sort(key=lambda case: not 0 < str(case[1]).count("*T*") < 200)
    for words, wanted in (case for case in expected[:3] + expected[-3:] if len(case[1]) < 200):
        found = [trees(each.parse(words)) for each in parsers]
        assert found[0] == found[1], (text, words)
        for listed in found[1:]:
            assert sorted(map(show, listed)) == wanted, (text, words)
        seen.update({min(2, tree.count("*T*")) for tree in wanted} or [-1])


@pytest.mark.parametrize("format", ["xgs", "gblg"])
def test_grammars_with_gaps(format):
    generate, write, parses = (
        getattr(displaced, f"{format}_{job}") for job in ("grammar", "text", "parses")
    )
    start, show = ("s(x)", displaced.without_indexes) if format == "xgs" else ("s", str)
    seen = Counter()
    for rng in map(random.Random, SEEDS):
        grammar = generate(rng)
        _compare(write(grammar), format, start, lambda w, g=grammar: parses(g, w), show, seen, rng)
    assert min(seen[traces] for traces in (-1, 0, 1, 2)) >= 10, seen


async def _spoken(words):
    for word in words:
        yield word


def test_dictionaries_with_idioms():
    parsed = blocked = 0
    for rng in map(random.Random, SEEDS):
        entries = displaced.idiom_grammar(rng)
        lexicon = displaced.idiom_text(entries)
        rules = displaced.IDIOM_RULES + "f(none) --> [z]."
        grammar = sax.loads(rules, lexicon=lexicon)
        parsers = [sax.Parser(grammar, backend=name) for name in (*BACKENDS, "topdown")]
        without_cuts = [(*entry[:4], False, entry[5]) for entry in entries[0]], entries[1]
        choices = [rng.sample(["a", "b", rng.choice(["ad", "bd", "x"])], 2) for _ in range(3)]
        union = []
        for words in map(list, itertools.product(*choices)):
            wanted = displaced.idiom_parses(entries, words)
            union += wanted
            parsed += bool(wanted)
            blocked += wanted != displaced.idiom_parses(without_cuts, words)
            session = parsers[0].session()
            for word in words:
                assert word in session.expected() or not wanted
                session.feed(word)
            forests = [each.parse(words) for each in parsers]
            for forest in (
                *forests,
                session.forest(),
                trio.run(parsers[0].parse_async, _spoken(words)),
            ):
                assert (sorted(trees(forest)), forest.tokens) == (wanted, words), lexicon
        lattice = sax.Lattice((n, n + 1, w) for n, words in enumerate(choices) for w in words)
        for each in parsers:
            assert sorted(trees(each.parse(lattice))) == sorted(union), lexicon
    assert parsed > 150 and blocked > 10
