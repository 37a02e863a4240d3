import io
import os
import sys

import pytest

from sax.cli import progress
from sax.cli.group import commands
from sax.cli.progress import progress_text


@pytest.mark.parametrize(
    ("done", "total", "seconds", "text"),
    [
        (1000, 4000, 25, "1,000 of 4,000 sentences (25%), 40 a second, 1:15 left"),
        (2, 1000, 8, "2 of 1,000 sentences (0%), 0.25 a second, 1:06:32 left"),
        (1000, None, 25, "1,000 sentences, 40 a second"),
        (1000, 999, 25, "1,000 sentences, 40 a second"),
    ],
)
def test_the_line(done, total, seconds, text):
    assert progress_text(done, total, seconds) == text


@pytest.fixture
def shown(monkeypatch, capsys):
    """What a terminal gets on standard error, if progress is drawn after every sentence."""
    monkeypatch.setattr(progress, "_QUIET_SECONDS", 0)
    monkeypatch.setattr(progress, "_REDRAW_SECONDS", 0)

    def run(*arguments):
        screen = io.StringIO()
        screen.isatty = lambda: True
        monkeypatch.setattr(sys, "stderr", screen)
        with pytest.raises(SystemExit):
            commands(arguments)
        return screen.getvalue()

    return run


def test_counting_a_file_skips_blank_lines_and_loses_no_sentence(shown, tmp_path, capsys):
    file = tmp_path / "in.txt"
    file.write_text("".join(f"{number}{' ' * 5000}\n\n" for number in range(100)))
    screen = shown("parse", "calculator", "7", "7", "--input", str(file), "--format", "term")
    assert "3 of 102 sentences" in screen and screen.endswith(" \r")
    assert capsys.readouterr().out.split()[2:] == [f"expr({number})" for number in range(100)]


def test_a_pipe_has_no_total(shown, capsys):
    reading_end, writing_end = os.pipe()
    os.write(writing_end, b"1\n2\n")
    os.close(writing_end)
    screen = shown("parse", "calculator", "--input", f"/dev/fd/{reading_end}", "--format", "term")
    os.close(reading_end)
    assert "2 sentences, " in screen and " of " not in screen
    assert capsys.readouterr().out == "expr(1)\nexpr(2)\n"


def test_a_suite_has_progress(shown):
    assert "3 of 12 sentences" in shown("test", "calculator", "calculator")
