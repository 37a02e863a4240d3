import gc
import io
import subprocess
import sys

import pytest

from sax.cli.main import main


@pytest.mark.parametrize(
    "arguments",
    [
        ["pp", "we saw ships near docks", "we sees"],
        ["--format", "term", "calculator", "7", "--start", "primary(V)", "--backend", "bup"],
        ["pp", "we", "--backend", "nosuch"],
        ["pp", "we", "--format", "nosuch"],
    ],
)
def test_the_entry_point_gives_what_the_commands_give(arguments, run):
    command = [sys.executable, "-X", "utf8", "-m", "sax", "parse", *arguments]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    result = run("parse", *arguments)
    assert (done.returncode, done.stdout) == (result.exit_code, result.stdout)
    assert done.stderr.splitlines()[-1:] == result.stderr.splitlines()[-1:]


def test_a_mistyped_command_gets_a_suggestion():
    done = subprocess.run([sys.executable, "-m", "sax", "prase"], capture_output=True, text=True)
    assert done.returncode == 2 and "Did you mean" in done.stderr and "'parse'" in done.stderr


@pytest.mark.parametrize(
    ("platform", "asked", "expected"),
    [
        ("win32", "", "s(猫)\n".encode()),
        ("win32", "cp1252", b"s(\\u732b)\n"),
        ("linux", "", b"s(\\u732b)\n"),
    ],
)
def test_a_windows_pipe_gets_utf_8_unless_the_user_chose(
    platform, asked, expected, monkeypatch, tmp_path
):
    import sax.cli.commands.parse  # noqa: F401  (before the platform changes)

    (tmp_path / "any.pl").write_text("s(W) --> [W].")
    pipe = io.TextIOWrapper(io.BytesIO(), "cp1252")
    with monkeypatch.context() as patch, pytest.raises(SystemExit):
        patch.setenv("PYTHONIOENCODING", asked)
        patch.setattr(gc, "freeze", int)
        patch.setattr(sys, "platform", platform)
        patch.setattr(sys, "stdout", pipe)
        patch.setattr(sys, "stderr", io.StringIO())
        patch.setattr(sys, "argv", ["sax", "parse", f"{tmp_path}/any.pl", "猫", "--format=term"])
        main()
    assert pipe.buffer.getvalue() == expected
