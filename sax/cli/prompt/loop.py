"""The prompt: takes each line for a sentence, a rule or a command."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterable

import sax
from sax.cli.output import OK, say, silence
from sax.cli.prompt import commands
from sax.cli.prompt.completion import complete_sentence
from sax.cli.prompt.editor import Editor, Offer
from sax.cli.prompt.live_grammar import LiveGrammar
from sax.parser import runner_of
from sax.runtime.runner import Runner
from sax.tasks.deadline import time_limit

# A head and an arrow. Either notation's will do, so that the wrong one can be explained.
_RULE = re.compile(
    r"""\s*(?:[\d.]+\s*::\s*)?
    (?P<name>[^\W\d][\w/^<>$-]*?|'[^']+')
    (?:[(\[/].*?|\s*,\s*\[.*?)??
    \s*(?P<arrow>--?>)""",
    re.VERBOSE,
)
_COMMAND = re.compile(r"\s*(:[a-z]+)(?:\s(.*))?", re.DOTALL)
_GLANCE = 5  # seconds, to find out whether a line that looks like something else is a sentence


class Prompt:
    """`parse` prints a sentence's result, and returns its exit status."""

    def __init__(self, grammar: LiveGrammar, parse: Callable[[Runner, str], int]) -> None:
        self._grammar = grammar
        self._parse = parse
        self._editor = Editor("parse", self._complete)
        self._status = OK

    def run(self) -> int:
        """Returns the worst status of any sentence."""
        say("Type a sentence or a rule. Tab completes, :help tells more, and Ctrl-D leaves.")
        while (text := self._editor.read(self._label)) is not None:
            try:
                for line in _lines(text):
                    if line.strip() == ":quit":
                        return self._status
                    self._take(line)
            except sax.Error as error:
                say(f"error: {error}")
            except KeyboardInterrupt:
                say("\nCancelled.")
        return self._status

    def _label(self) -> str:
        name = os.path.splitext(os.path.basename(self._grammar.core.file))[0]
        return f"{name} (stale)> " if self._grammar.is_stale else f"{name}> "

    def _take(self, line: str) -> None:
        if self._grammar.has_changed_files():
            self._grammar.reload()
        command, rule = _COMMAND.fullmatch(line), _RULE.match(line)
        if command and command[1] == ":parse":
            self._sentence(command[2] or "")
        elif command and command[1] in commands.NAMES:
            commands.obey(self._grammar, command[1], command[2] or "")
        elif command and not self._has_word(":") and not self._parses(line):
            raise sax.Error(f"there is no command {command[1]}: :help lists them")
        elif rule:
            self._rule_or_sentence(line, rule["name"], rule["arrow"])
        elif line.strip():
            self._sentence(line)

    def _rule_or_sentence(self, line: str, name: str, arrow: str) -> None:
        """In a language with arrows, a mistyped sentence must not quietly become a rule."""
        categories = {key[0] for key in self._grammar.core.rules}
        is_category = name in categories and not self._has_word(name)
        parses = self._parses(line)
        if not parses and (is_category or not self._has_word(arrow)):
            if arrow == "->" and self._grammar.core.program is not None:
                raise sax.Error("this grammar's rules are written as in np --> det, n.")
            commands.add(self._grammar, line)
            return
        self._sentence(line)
        if is_category or not parses:
            say("This was taken for a sentence. To add it as a rule, put :add before it.")

    def _sentence(self, text: str) -> None:
        self._status = max(self._status, self._parse(runner_of(self._grammar.parser), text))

    def _parses(self, text: str) -> bool:
        try:
            with silence(), time_limit(_GLANCE):
                return bool(self._grammar.parser.parse(text))
        except sax.Error:
            return False

    def _has_word(self, text: str) -> bool:
        """Whether the grammar names it, whole or character by character."""
        setup = runner_of(self._grammar.parser).setup
        knows, as_written = setup.vocabulary.knows, setup.vocabulary.as_written
        if setup.mode == "codes":
            return all(knows(ord(char)) for char in text)
        is_spelt = setup.mode == "chars" or not text.isalnum()
        if is_spelt and all(knows(as_written(char)) for char in text):
            return True
        return knows(as_written(text))

    def _complete(self, text: str) -> Offer:
        if self._grammar.has_changed_files():
            self._editor.make_way()
            self._grammar.reload()
        line = text.rpartition("\n")[2]
        if re.fullmatch(":[a-z]*", line) and (offer := _among(commands.NAMES, text)).choices:
            return offer
        if re.fullmatch(r":(rules|drop) +\S*|:(add|replace) .*", line) or self._is_begun_rule(line):
            return _among({rule.name for rule in self._grammar.rules()}, text)
        start = len(text) - len(line.removeprefix(":parse "))
        offer = complete_sentence(self._grammar.parser, text[start:])
        return offer._replace(choices=[(start + at, word) for at, word in offer.choices])

    def _is_begun_rule(self, line: str) -> bool:
        rule = _RULE.match(line)
        return rule is not None and not self._has_word(rule["arrow"])


def _among(names: Iterable[str], text: str) -> Offer:
    """Completes the command or the category's name that the text ends with."""
    start = len(re.sub(r"(?m)(^:)?\w*\Z", "", text))
    fitting = sorted(name for name in names if name.startswith(text[start:]))
    is_command = text.startswith(":", start)
    return Offer([(start, name) for name in fitting], ending=" " if is_command else "")


def _lines(text: str) -> list[str]:
    """Pasted text may have several. An indented one goes on with the rule above it."""
    lines: list[str] = []
    for line in text.split("\n"):
        if line[:1].isspace() and lines and _RULE.match(re.sub("^:(add|replace)", "", lines[-1])):
            lines[-1] += "\n" + line
        else:
            lines.append(line)
    return lines
