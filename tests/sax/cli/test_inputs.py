import io
import subprocess
import sys

import sax
from sax.cli.inputs import Inputs
from sax.cli.options import GrammarOptions

# On Windows, `select` takes only sockets.
WITHOUT_SELECT = """
import select
from sax.cli.main import main

def refuse(*_):
    raise OSError(10038, "not a socket")

select.select = refuse
main()
"""


def test_workers_answer_each_line_of_a_pipe_that_select_refuses():
    arguments = ["parse", "calculator", "--format", "term", "--jobs", "2"]
    command = [sys.executable, "-c", WITHOUT_SELECT, *arguments]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0
    ) as process:
        for number in range(6):
            process.stdin.write(b"%d + 1\n2 * 4\n\n" % number)
            assert process.stdout.readline() == b"expr(%d)\n" % (number + 1)
            assert process.stdout.readline() == b"expr(8)\n"


def test_lines_that_came_together_need_no_select(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(b"a\n\nb\n\n")))
    inputs = Inputs((), "-", GrammarOptions("", None, None, (), None, "string", sax.Limits(), None))
    assert [(*each, inputs.is_ready()) for each in inputs] == [
        ("<stdin>:1: ", "a", True),
        ("<stdin>:3: ", "b", False),
    ]
