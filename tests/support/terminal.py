"""Runs a command in a pseudo-terminal, and reads the screen that a user would see."""

import os
import re
import sys

import pexpect
import pyte

CTRL_C, CTRL_D, CTRL_U, UP, LEFT = "\x03", "\x04", "\x15", "\x1b[A", "\x1b[D"
_PATIENCE = 60  # seconds; only a test that fails waits so long


class Terminal:
    """A context manager. The command's folder also holds its history."""

    def __init__(self, folder, *arguments, program=(sys.executable, "-m", "sax"), **variables):
        inherited = {name: value for name, value in os.environ.items() if name != "NO_COLOR"}
        own = {"TERM": "xterm", "PYTHONUTF8": "1", "XDG_STATE_HOME": str(folder / "state")}
        # The editor asks where the cursor is. An answer that came late would be taken for typing.
        own["PROMPT_TOOLKIT_NO_CPR"] = "1"
        self._screen = pyte.Screen(120, 200)
        self._stream = pyte.Stream(self._screen)
        self._child = pexpect.spawn(
            program[0],
            [*program[1:], *arguments],
            cwd=folder,
            env=inherited | own | variables,
            encoding="utf-8",
            dimensions=(self._screen.lines, self._screen.columns),
        )
        self._child.delaybeforesend = None
        self._child.ptyproc.delayafterclose = 0

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._child.close(force=True)

    @property
    def lines(self):
        """Down to the last that has anything on it."""
        rows = [self._row(number) for number in range(max(self._screen.buffer, default=0) + 1)]
        return "\n".join(rows).rstrip().split("\n")

    def _row(self, number):
        cells = self._screen.buffer[number]
        return "".join(cells[at].data for at in range(max(cells, default=-1) + 1)).rstrip()

    def press(self, keys):
        self._child.send(keys)

    def wait_for(self, pattern):
        """Until the screen has it."""
        self._wait(lambda: re.search(pattern, "\n".join(self.lines), re.MULTILINE))

    def wait_for_line(self, text):
        """Until this is all that stands before the cursor."""
        cursor = self._screen.cursor

        def is_there():
            cells = self._screen.buffer[cursor.y]
            return "".join(cells[at].data for at in range(cursor.x)) == text

        self._wait(is_there)

    def enter(self, keys=""):
        """Types at a prompt, and returns what is printed before the next."""
        row = self._wait_for_prompt(0)
        self.press(keys + "\r")
        return "\n".join(map(self._row, range(row + 1, self._wait_for_prompt(row + 1))))

    def _wait_for_prompt(self, first_row):
        cursor = self._screen.cursor
        prompt = re.compile(r"(\w+( \(stale\))?)?>( |$)")
        self._wait(lambda: cursor.y >= first_row and prompt.match(self._row(cursor.y)))
        return cursor.y

    def colour_of(self, text):
        """That of the first character, where the text is first on the screen."""
        row = next(number for number, line in enumerate(self.lines) if text in line)
        return self._screen.buffer[row][self.lines[row].index(text)].fg

    def exit_status(self):
        while self._read():
            pass
        return self._child.wait()

    def _wait(self, is_done):
        while not is_done():
            assert self._read(), "it has ended:\n" + "\n".join(self.lines)

    def _read(self):
        try:
            text = self._child.read_nonblocking(65536, _PATIENCE)
        except pexpect.EOF:
            return False
        except pexpect.TIMEOUT:
            raise AssertionError("it prints no more:\n" + "\n".join(self.lines)) from None
        self._stream.feed(text)
        return True
