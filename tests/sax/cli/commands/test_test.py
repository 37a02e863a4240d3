import os

import pytest

import sax
from sax.files.bundled import bundled_folder

BUNDLED = sorted(name[:-6] for name in os.listdir(bundled_folder()) if name.endswith(".suite"))


@pytest.mark.parametrize("name", BUNDLED)
def test_a_bundled_grammar_passes_its_suite(run, name):
    result = run("test", name, name, "--backend", "all")
    assert (result.exit_code, result.stderr) == (0, "")
    assert [line.split(":")[0] for line in result.stdout.splitlines()] == ["sax", "pax", "bup"]
    assert sax.Parser(sax.load(name))._runner.setup.is_declarative


def test_each_kind_of_line_can_pass_and_fail(run):
    suite = "# comment\n2 : a a a\n1: a a a\na\nb\n* b\n* a\n\ninfinite : c\n0 :\n10:30\n"
    files = {"g.cfg": "S -> S S | 'a' | C | '10:30'\nC -> C | 'c'", "suite.txt": suite}
    result = run("test", "g.cfg", "suite.txt", files=files)
    assert result.exit_code == 1
    assert result.stdout.splitlines() == [
        "suite.txt:3: [sax] 'a a a': expected 1 parse, found 2 parses",
        "suite.txt:5: [sax] 'b': expected a parse, found no parse "
        "(unknown word 'b' at token 1; expected '10:30', 'a' or 'c')",
        "suite.txt:7: [sax] 'a': expected no parse, found 1 parse",
        "sax: 6 passed, 3 failed",
    ]


def test_an_empty_suite_is_an_error(run):
    result = run("test", "pp", "empty.txt", files={"empty.txt": "# nothing\n"})
    assert (result.exit_code, "no sentences" in result.stderr) == (2, True)
