"""Written grammars that mix procedural and left-recursive categories, against SWI-Prolog."""

from pathlib import Path

import pytest

from sax.logic.syntax.writer import write_term
from tests.support.parsing import parse, terms


def _read_cases():
    for block in Path(__file__).with_name("cases.txt").read_text("utf-8").split("-----\n"):
        lines = block.splitlines()
        grammar = "\n".join(line for line in lines if not line.startswith("?- "))
        for line in lines:
            if line.startswith("?- "):
                start, mode, text = line[3:].split(" | ")
                words = [int(word) if word.isdigit() else word for word in text.split()]
                yield grammar, start, words if mode == "words" else list(map(ord, text))


CASES = list(_read_cases())


@pytest.fixture(scope="module")
def prologs_answers(swipl):
    queries = [
        (f"phrase(m{n}:{start}, [{','.join(map(write_term, tokens))}])", start)
        for n, (_, start, tokens) in enumerate(CASES)
    ]
    return swipl(queries, [grammar for grammar, _, _ in CASES])


@pytest.mark.parametrize("number", range(len(CASES)), ids=[case[1] for case in CASES])
def test_case_gives_prologs_answers(number, any_backend, prologs_answers):
    grammar, start, tokens = CASES[number]
    forest = parse(grammar, tokens, start, any_backend)
    assert terms(forest) == sorted(prologs_answers[number])
    assert all(parse.tree.span == (0, len(tokens)) for parse in forest)
    assert forest or 0 <= forest.failure.position <= len(tokens)
