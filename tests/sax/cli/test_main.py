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
def test_a_call_read_without_click_gives_what_click_gives(arguments, run):
    command = [sys.executable, "-X", "utf8", "-m", "sax", "parse", *arguments]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    result = run("parse", *arguments)
    assert (done.returncode, done.stdout) == (result.exit_code, result.stdout)
    assert done.stderr.splitlines()[-1:] == result.stderr.splitlines()[-1:]
