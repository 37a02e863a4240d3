import io
import sys

import pytest

from sax.cli.colour import has_colour
from sax.cli.group import commands
from tests.support.terminal import Terminal

RED = "\x1b[1;31m"


class Screen(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture(autouse=True)
def colour_terminal(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("NO_COLOR", raising=False)


def written(*arguments, out=Screen, err=Screen):
    streams = out(), err()
    with pytest.MonkeyPatch.context() as patch, pytest.raises(SystemExit):
        patch.setattr(sys, "stdout", streams[0])
        patch.setattr(sys, "stderr", streams[1])
        commands(arguments)
    return [stream.getvalue() for stream in streams]


def test_in_a_real_terminal(tmp_path):
    with Terminal(tmp_path, "parse", "pp", "we saw ships", "ships we") as terminal:
        assert terminal.exit_status() == 1
        colours = map(terminal.colour_of, ("pronoun", "(pl,subject)", "no parse", "has 1"))
        assert list(colours) == ["blue", "cyan", "red", "default"]


def test_no_color_holds_at_the_prompt(tmp_path):
    with Terminal(tmp_path, "parse", "pp", NO_COLOR="1") as terminal:
        assert "pronoun" in terminal.enter("we saw ships") and "no parse" in terminal.enter("we")
        terminal.press("saw \t")
        terminal.wait_for("nothing can follow")
        assert {*map(terminal.colour_of, ("pronoun", "no parse", "nothing can"))} == {"default"}


@pytest.mark.parametrize(
    ("name", "value", "expected"),
    [("NO_COLOR", "", True), ("NO_COLOR", "0", False), ("TERM", "dumb", False)],
)
def test_the_variables(monkeypatch, name, value, expected):
    monkeypatch.setenv(name, value)
    assert has_colour(Screen()) is expected


def test_each_stream_decides_for_itself():
    arguments = ("parse", "pp", "we saw ships", "we")
    assert ["\x1b" in text for text in written(*arguments, out=io.StringIO)] == [False, True]
    assert ["\x1b" in text for text in written(*arguments, err=io.StringIO)] == [True, False]


@pytest.mark.parametrize("form", ["json", "svg", "latex", "dot", "penn"])
def test_formats_for_programs_have_none(form):
    results, _ = written("parse", "pp", "we saw ships", "we", "--format", form)
    assert "ships" in results and "\x1b" not in results


def test_the_users_control_characters_stay_escaped(tmp_path):
    (tmp_path / "g.dcg").write_text(r"'s\e[5m'(W) --> [W].")
    for text in written("parse", "g.dcg", "\x1b[5m", "\x1b[5m \x1b[5m"):
        assert "[5m" in text and "\x1b[5m" not in text and "\x1b[0m" in text


@pytest.mark.parametrize("command", ["parse", "check", "generate"])
def test_errors_and_their_carets(tmp_path, command):
    (tmp_path / "g.dcg").write_text("s --> [a b].")
    _, messages = written(command, "g.dcg")
    assert messages.startswith(f"{RED}error:") and f" {RED}^" in messages
    assert f"{RED}Error:" in written(command, "--nosuch")[1]


def test_verdicts_and_warnings(tmp_path):
    (tmp_path / "g.dcg").write_text("s --> [a] | missing.")
    (tmp_path / "g.suite").write_text("a\nb")
    results, messages = written("test", "g.dcg", "g.suite")
    assert f"{RED}1 failed" in results and "\x1b[1;33mwarning:" in messages
    assert f"{RED}1 problem" in written("check", "g.dcg")[1]
    assert "\x1b[32m15 passed" in written("test", "pp", "pp")[0]
