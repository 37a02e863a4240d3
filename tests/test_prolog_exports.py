"""Both translators' programs, run by SWI-Prolog, against our own answers."""

import itertools
import os
import random

import pytest
from hypothesis import given, settings

import sax
from sax.engine.translator import sax_prolog
from sax.logic.syntax.writer import write_term
from sax.logic.terms import make_list
from sax.workbench.suites import read_suite
from tests.support import declarative, displaced, extraposition, procedural
from tests.support.parsing import parser, terms

EXAMPLES = int(os.environ.get("SAX_EXAMPLES", 500)) // 8
SHORT = [list(words) for size in range(4) for words in itertools.product("ab", repeat=size)]


def _programs(each):
    return "\n".join(sax_prolog(each._runner.setup.plan)), "\n".join(
        each._runner.backend.to_prolog()
    )


def _agree(swipl, cases, counts_only=False):
    """A case is a BUP parser and sentences. Returns how many parsed, among those translated."""
    files, queries, expected = [], [], []
    for each, sentences in cases:
        try:
            programs = _programs(each)
            forests = [forest for words in sentences if (forest := each.parse(words)).count < 100]
            answers = [["x"] * f.count if counts_only else terms(f) for f in forests]
        except sax.GrammarError as error:
            assert "cannot translate" in str(error) and error.line
            continue
        except (sax.ConditionError, sax.LimitError):
            continue
        for program in programs:
            for forest in forests:
                words = write_term(make_list(forest._result.tokens))
                queries.append(
                    (f"m{len(files)}:parse(Goal, {words})", "x" if counts_only else "Goal")
                )
            expected += answers
            files.append(program)
    for query, theirs, ours in zip(queries, swipl(queries, files, 20_000_000), expected):
        assert type(theirs) is list and sorted(theirs) == ours, query
    return sum(map(bool, expected)) // 2


def test_extraposition(swipl):
    chance = random.Random(0)
    grammars = [extraposition.Extraposition(chance, kind) for kind in ("plain", "islands") * 8]
    assert _agree(swipl, [(parser(g.text, "c0(F, T)", "bup", "xg"), SHORT) for g in grammars]) > 10


def test_pure_grammars(swipl):
    cases = []

    @settings(max_examples=2 * EXAMPLES)
    @given(declarative.cases())
    def collect(case):
        cases.append((parser(declarative.as_dcg(case[0]), backend="bup"), [case[1], ["a"], []]))

    collect()
    # Only an argument keeps `s` from deriving itself.
    cases.append((parser("s --> [] | s, r(b).\nr(a) --> s.\nr(_) --> [b].", backend="bup"), SHORT))
    assert _agree(swipl, cases) > EXAMPLES


def test_grammars_with_conditions(swipl):
    cases = []
    for seed in range(2 * EXAMPLES):
        generator = procedural.Generator(random.Random(seed))
        generator.mischief = 0.12
        cases.append((parser(generator.grammar(), generator.start(), "bup"), SHORT))
    assert _agree(swipl, cases) > EXAMPLES


@pytest.mark.parametrize("format", ["xgs", "gblg"])
def test_grammars_with_gaps(format, swipl):
    generate, write = (getattr(displaced, f"{format}_{job}") for job in ("grammar", "text"))
    sentences = [list(words) for words in itertools.product(displaced.WORDS, repeat=2)]
    cases = []
    for seed in range(EXAMPLES // 3):
        try:
            text = write(generate(random.Random(seed)))
            cases.append(
                (parser(text, "s(x)" if format == "xgs" else "s", "bup", format), sentences)
            )
        except sax.GrammarError:
            continue
    assert _agree(swipl, cases) > 5


@pytest.mark.parametrize("name", ["english", "pp", "calculator"])
def test_bundled_grammars(name, swipl):
    sentences = [case.sentence for case in read_suite(name, None) if len(case.sentence) < 36]
    each = sax.Parser(sax.load(name), backend="bup")
    dictionary = each._runner.setup.plan.grammar.dictionary
    if dictionary:  # An exported parser has no patterns.
        sentences = [
            sentence
            for sentence in sentences
            if all(dictionary.lists(w) or not dictionary.knows(w) for w in each.tokenize(sentence))
        ]
    assert _agree(swipl, [(each, sentences[::3] + sentences[:3])]) > 3


def test_nltks_notations(swipl):
    features = "S -> A[N=?n] A[N=?n] | S S\nA[N=sg] -> 'a'\nA[N=pl] -> 'b'\nA -> 'a' 'b'"
    cases = [
        (parser("S -> S S | 'a' | 'b' E\nE -> | 'b'", backend="bup", format="cfg"), SHORT),
        (parser(features, backend="bup", format="fcfg"), SHORT),
    ]
    assert _agree(swipl, cases, counts_only=True) > 15


def test_delays_idioms_and_odd_words(swipl):
    delayed = "o(T) --> a(P, T), [at], [P].\na(P, T) --> [N] & {T is N * P}."
    odd = "s(W) --> ['it''s', W, '\\n', ':-', '那', (dynamic)], {W \\== '%'}."
    idioms = sax.loads(
        "s(X) --> v(X) | v(X), p.\np --> [up].",
        lexicon="v(rise) --> [get, up], !.\nv(get) --> [get].",
    )
    cases = [
        (parser(delayed, backend="bup"), [[3, "at", 5]]),
        (parser(odd, backend="bup"), [["it's", w, "\n", ":-", "那", "dynamic"] for w in "%x"]),
        (sax.Parser(idioms, backend="bup"), [["get", "up"], ["get"]]),
    ]
    assert _agree(swipl, cases) == 4


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("s --> t.\nt --> [a], !.\nt --> [b].", "cut"),
        ("s --> t.\nt --> \\+ [a], [_].", "negation"),
        ("s --> t.\nt --> t.\nt --> [a].", "t//0 may derive itself"),
        ("s --> t.\nt --> [X], {dif(X, a)}.", "dif/2"),
        ("s --> t.\nt --> [X], {parse(X, _)}.\nparse(a, b).", "parse/2"),
    ],
)
def test_what_cannot_be_expressed_is_refused_by_name(text, cause):
    with pytest.raises(sax.GrammarError, match=cause) as caught:
        _programs(parser(text, backend="bup"))
    assert caught.value.line > 1
