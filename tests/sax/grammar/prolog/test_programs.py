"""Whole programs, against SWI-Prolog."""

import pickle
import shutil
from pathlib import Path

import pytest

import sax
from tests.support.parsing import terms

pytestmark = pytest.mark.filterwarnings("ignore::sax.GrammarWarning")

PROGRAMS = Path(__file__).with_name("programs.txt").read_text("utf-8").split("-----\n")


def _write(program, folder):
    """Returns each query's start goal and words."""
    lines = program.splitlines()
    text = "\n".join(line for line in lines if not line.startswith("?- "))
    for file in f"main\n{text}".split("\n=== "):
        name, _, content = file.partition("\n")
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / f"{name}.pl").write_text(content + "\n", "utf-8")
    queries = [line[3:].split(" | ") for line in lines if line.startswith("?- ")]
    return [(start, [int(w) if w.isdigit() else w for w in ws.split()]) for start, ws in queries]


@pytest.mark.parametrize("number", range(len(PROGRAMS)))
def test_a_program_gives_prologs_answers(number, tmp_path, swipl_on_file):
    queries = _write(PROGRAMS[number], tmp_path)
    expected = [sorted(swipl_on_file(tmp_path / "main.pl", *query)) for query in queries]
    assert any(expected)
    grammar = sax.load(tmp_path / "main.pl")
    stored = pickle.dumps(grammar)
    shutil.rmtree(tmp_path)  # A pickle needs no files.
    for (start, words), answers in zip(queries, expected):
        for backend in ("sax", "pax", "bup", "topdown"):
            parser = sax.Parser(grammar, start, backend)
            for _ in range(2):  # Each sentence starts from the same state.
                forest = parser.parse(words)
                assert terms(forest) == answers, (start, backend)
            assert all(str(parse.tree).isascii() for parse in forest)
            assert forest.explain().isascii()
        assert terms(sax.Parser(pickle.loads(stored), start).parse(words)) == answers
