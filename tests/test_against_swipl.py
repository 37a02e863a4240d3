"""Generated DCGs, with cuts and arguments in both directions, against a real SWI-Prolog."""

import itertools
import os
import random
from collections import Counter

import pytest

import sax
import sax.grammar.dcg.lowering
import sax.topdown.search
from sax.topdown.loop_guard import OverBudget
from tests.support.parsing import parser, terms, trees
from tests.support.procedural import Generator

SEEDS = range(*map(int, os.environ.get("SAX_SEEDS", "0,2").split(",")))
SENTENCES = [list(words) for size in range(5) for words in itertools.product("ab", repeat=size)]


def _cases(seed, swipl):
    """Each grammar and start, with Prolog's answers for some sentences: mostly ones that parse."""
    chance = random.Random(seed)
    generators = [Generator(chance) for _ in range(90)]
    grammars = [(each.grammar(), each.start()) for each in generators]
    queries = [
        (f"set_prolog_flag(occurs_check, error), phrase(m{n}:{start}, [{','.join(words)}])", start)
        for n, (_, start) in enumerate(grammars)
        for words in SENTENCES
    ]
    answers = iter(swipl(queries, [text for text, _ in grammars]))
    for text, start in grammars:
        rows = [(words, next(answers)) for words in SENTENCES]
        if not any(found in ("occurs_check", "endless") for _, found in rows):
            rows = [row for row in rows if len(row[1]) <= 60]
            parsing = [row for row in rows if row[1]]
            yield text, start, chance.sample(parsing, min(6, len(parsing))) + rows[::11]


@pytest.mark.parametrize("seed", SEEDS)
def test_every_backend_gives_prologs_answers(seed, swipl):
    seen = Counter()
    for text, start, rows in _cases(seed, swipl):
        parsers = {name: parser(text, start, name) for name in ("sax", "pax", "bup", "topdown")}
        plan = parsers["sax"]._runner.setup.plan
        for words, expected in rows:
            where = f"{start} on {words}\n{text}"
            if isinstance(expected, str):
                with pytest.raises(sax.ConditionError):
                    parsers["topdown"].parse(words)
                continue
            forests = {name: each.parse(words) for name, each in parsers.items()}
            assert [str(parse.term) for parse in forests["topdown"]] == expected, where
            for name, forest in forests.items():
                assert terms(forest) == sorted(expected), f"{name}: {where}"
                assert sorted(trees(forest)) == sorted(trees(forests["topdown"])), (
                    f"{name}: {where}"
                )
            assert trees(forests["sax"]) == trees(forests["pax"]), where
            seen[bool(expected), plan.is_top_down, plan.has_procedures] += 1
    assert min(seen[True, True, True], seen[True, False, True], seen[True, False, False]) >= 5, seen


@pytest.mark.parametrize("seed", SEEDS)
def test_tables_give_prologs_answers_too(seed, swipl, monkeypatch):
    """Small grammars never go over budget, so here every budget is spent from the start."""
    all_solutions = sax.topdown.search.Search.all_solutions

    def without_budget(self, procedure, goal, words, location, has_budget=False, is_final=False):
        if has_budget:
            raise OverBudget
        return all_solutions(self, procedure, goal, words, location, has_budget, is_final)

    monkeypatch.setattr(sax.topdown.search.Search, "all_solutions", without_budget)
    monkeypatch.setattr(sax.grammar.dcg.lowering, "_MAX_COPIES", 1)
    compared = 0
    for text, start, rows in _cases(seed, swipl):
        rules = text.partition("pair(a, 1)")[0]
        if "dif(" in rules or "skip" in rules:  # docs/prolog.md lists both limits
            continue
        each = parser(text, start)
        for words, expected in rows:
            if not isinstance(expected, str):
                assert terms(each.parse(words)) == sorted(expected), f"{start} on {words}\n{text}"
                compared += bool(expected)
    assert compared > 40
