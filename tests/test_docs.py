"""Runs the examples in the README and the manual."""

import doctest
import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from sax.solver.builtins import all_builtins
from sax.solver.builtins.control import REFUSED
from sax.solver.library import library

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
WITH_EXAMPLES = [page for page in PAGES if re.search("```(console|pycon)", page.read_text("utf-8"))]


@pytest.mark.parametrize("page", WITH_EXAMPLES, ids=lambda page: page.name)
def test_examples_give_the_output_shown(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PATH", os.path.dirname(sys.executable), prepend=os.pathsep)
    monkeypatch.setenv("PYTHONIOENCODING", "utf-8")
    names = {}
    for kind, block in re.findall(r"^```(\w+)\n(.*?)^```", page.read_text("utf-8"), re.M | re.S):
        if file := re.match(r"[%#] file: (\S+)", block):
            (tmp_path / file[1]).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / file[1]).write_text(block, "utf-8")
        elif kind == "pycon":
            example = doctest.DocTestParser().get_doctest(block, names, page.name, str(page), 0)
            assert doctest.DocTestRunner().run(example, clear_globs=False).failed == 0
            names = example.globs
        elif kind == "console":
            for command, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.M):
                done = subprocess.run(
                    f"({command}) 2>&1", shell=True, capture_output=True, encoding="utf-8"
                )
                assert done.stdout == shown, command


def test_the_readme_picture_is_what_its_command_draws(tmp_path):
    readme = (ROOT / "README.md").read_text("utf-8")
    [(arguments, name)] = re.findall(r"^\$ sax (parse .* --format svg) > (\S+)$", readme, re.M)
    command = [sys.executable, "-m", "sax", *shlex.split(arguments)]
    drawn = subprocess.check_output(command, cwd=tmp_path, encoding="utf-8")
    assert f"](docs/{name})" in readme
    assert (ROOT / "docs" / name).read_text("utf-8") == drawn, "run the README's command in docs/"


def test_links_lead_somewhere():
    for page in PAGES:
        for target in re.findall(r"\]\(([^)#]+)", page.read_text("utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"


def test_the_manual_lists_exactly_the_built_ins():
    table = (ROOT / "docs" / "prolog.md").read_text("utf-8").partition("- Functions")[0]
    listed = set()
    for name, slashes, arities in re.findall(r"`([^` ]+?)(//?)([\d,.]+)`", table):
        first, _, last = arities.partition("..")
        numbers = range(int(first), int(last) + 1) if last else map(int, arities.split(","))
        listed |= {(name, number + 2 * (slashes == "//")) for number in numbers}
    control = {("true", 0), ("!", 0), (",", 2), (";", 2), ("->", 2), ("*->", 2), ("\\+", 1)}
    defined = {key for key in (*all_builtins(), *library().predicates) if key[0][0] != "$"}
    assert listed == defined - REFUSED.keys() | control
