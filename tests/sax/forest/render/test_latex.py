import shutil
import subprocess

import pytest

import sax
from sax.forest.render.latex import latex
from sax.forest.render.style import Style
from tests.support.parsing import parse

_WORDS = [*"$%&_#{}~^\\[],=<>|*\"'`", r"\input{x}", "a--b", "a,,b", "''", "!`", "a=b,c]"]


def _question():
    return sax.Parser(sax.load("english")).parse("Who does Mary love?")[0].tree


def _has_latex():
    tools = all(map(shutil.which, ["pdflatex", "pdftotext", "kpsewhich"]))
    files = ["kpsewhich", "forest.sty", "lmodern.sty"]
    return tools and subprocess.run(files, capture_output=True).returncode == 0


@pytest.mark.skipif(not _has_latex(), reason="needs pdflatex, forest, lmodern and pdftotext")
def test_it_compiles_and_words_stay_text(tmp_path):
    label = "'[a]$,b=c'(x_1, [y])"
    grammar = f"s --> {label}, e.  e --> [].  {label} --> [{','.join('_' * len(_WORDS))}]."
    (tmp_path / "a.tex").write_text(
        r"\documentclass{article}\usepackage[T1]{fontenc}\usepackage{lmodern,forest}"
        r"\paperwidth=60cm\pdfpagewidth=60cm\begin{document}"
        f"{latex(parse(grammar, _WORDS)[0].tree)}\n\n{latex(_question(), Style(fold=True))}"
        r"\end{document}"
    )
    command = ["pdflatex", "-halt-on-error", "-no-shell-escape", "a.tex"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, stdin=subprocess.DEVNULL)
    text = subprocess.check_output(["pdftotext", "-raw", "a.pdf", "-"], cwd=tmp_path, text=True)
    text = "".join(text.split())
    assert "".join(_WORDS) in text and "[a]$,b=cx_1,[y]" in text and "Mary" in text


def test_a_trace_has_an_index_and_an_arrow():
    text = latex(_question(), Style(features=False))
    assert r"[{wh\_np$_{1}$}" in text and r"[{\textit{t}$_{1}$}, name=end1]" in text
    assert r"[{\textit{Who}}, name=end2]" in text and "-| (end2.south);" in text


def test_a_very_deep_tree_grows_in_proportion():
    text = latex(parse("s --> [a] | s, [a].", ["a"] * 10_000)[0].tree)
    assert text.count("{a}") == 10_000 and len(text) < 2_000_000
