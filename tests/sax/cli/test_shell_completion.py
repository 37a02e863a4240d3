import os
import shutil
import sys

import pytest
from click.shell_completion import ShellComplete

from sax.cli.group import commands
from tests.support.terminal import Terminal


def offered(line):
    *words, typed = line.split(" ")
    items = ShellComplete(commands, {}, "sax", "_SAX_COMPLETE").get_completions(words, typed)
    return [item.value if item.type == "plain" else f"<{item.type}>" for item in items]


@pytest.mark.parametrize("command", commands.list_commands(None))
def test_a_grammar_is_a_bundled_name_or_a_file(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "cats.dcg").touch()
    (tmp_path / "cases").mkdir()
    assert offered(f"{command} ca") == ["calculator", "cases/", "cats.dcg"]
    assert offered(f"{command} cat") == ["<file>"]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("parse pp --backend ", ["sax", "pax", "bup", "topdown"]),
        ("test pp pp --backend a", ["all"]),
        ("test pp jap", ["japanese"]),
        ("parse pp --lexicon eng", ["english"]),
        ("parse pp --input ", ["<file>"]),
        ("check pp --root ", ["<dir>"]),
    ],
)
def test_other_values(line, expected):
    assert offered(line) == expected


def test_in_bash(tmp_path):
    if shutil.which("bash") is None or sys.platform != "linux":
        pytest.skip("this needs bash 4.4 or later")
    (tmp_path / "mine.dcg").touch()
    (tmp_path / "rc").write_text('PS1="> "; eval "$(_SAX_COMPLETE=bash_source sax)"')
    path = os.path.dirname(sys.executable) + os.pathsep + os.environ["PATH"]
    variables = {"PATH": path, "HISTFILE": "", "INPUTRC": os.devnull}
    with Terminal(tmp_path, "--rcfile", "rc", program=["bash"], **variables) as terminal:
        terminal.wait_for_line("> ")
        terminal.press("sax test mi\tjap\t")
        terminal.wait_for_line("> sax test mine.dcg japanese ")
