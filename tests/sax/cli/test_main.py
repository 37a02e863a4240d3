import subprocess
import sys

import pytest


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
