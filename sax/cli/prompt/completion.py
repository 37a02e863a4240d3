"""Completes the word being typed, from what the grammar expects there."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

import sax
from sax.cli.output import excerpt, silence
from sax.cli.prompt.editor import Offer
from sax.grammar.python_values import token_from_python
from sax.logic.syntax.lexer import is_name_char
from sax.logic.syntax.writer import write_term
from sax.logic.terms import Float, String
from sax.parser import runner_of
from sax.tasks.deadline import check_deadline, time_limit

_PATIENCE = 10  # seconds; the line editor cannot hear Ctrl-C meanwhile
_MOST_PIECES = 8  # of letters or punctuation in one word, such as `p.m.`
_MOST_SPELT_OUT = 30  # With more next characters than this, they are offered singly.
_LONGEST_SPELT_OUT = 40  # characters at one Tab, since a grammar may want them for ever


def complete_sentence(parser: sax.Parser, text: str) -> Offer:
    try:
        with silence(), time_limit(_PATIENCE):
            return _Completion(parser, text).offer()
    except sax.Error as error:
        return Offer([], f"cannot complete: {error}")


class _Completion:
    def __init__(self, parser: sax.Parser, text: str) -> None:
        self._parser = parser
        self._text = text
        self._setup = runner_of(parser).setup
        self._mode = self._setup.mode
        self._is_open = False  # whether a word that is not listed may fit
        self._is_alive = False  # whether anything can follow the words before the one being typed

    def offer(self) -> Offer:
        is_spelt = self._mode in ("chars", "codes")
        if is_spelt:
            choices = self._characters()
        elif self._mode in ("segment", "longest"):
            choices = self._unspaced_words()
        else:
            choices = self._spaced_words()
        choices = sorted(set(choices), key=lambda each: (each[0], each[1].casefold(), each[1]))
        # Where any word may come, one that has not been begun would be a mere guess.
        is_begun = not is_spelt and any(start < len(self._text) for start, _ in choices)
        only_lists = self._is_open and not is_begun
        return Offer(choices, self._remark(bool(choices)), self._ending(choices), only_lists)

    def _spaced_words(self) -> list[tuple[int, str]]:
        """In `Dogs,ca` the word may begin at `D`, `,` or `c`. The first that fits is taken."""
        text = self._text
        chunk = len(re.sub(r"\S+$", "", text))
        starts = [at for at in range(chunk + 1, len(text) + 1) if not _is_inside_word(text, at)]
        for start in [chunk, *starts[-_MOST_PIECES:]]:
            choices = self._words_from(start)
            is_whole_mark = choices == [(start, text[start:])] and not is_name_char(text[-1])
            if choices and not (is_whole_mark and self._mode == "symbols"):
                return choices
        return []

    def _unspaced_words(self) -> list[tuple[int, str]]:
        """The word may begin at any character."""
        text = self._text
        first = max(len(re.sub(r"\S+$", "", text)), len(text) - self._setup.vocabulary.longest_word)
        choices = (each for at in range(first, len(text) + 1) for each in self._words_from(at))
        return [(start, word) for start, word in choices if word != text[start:]]

    def _words_from(self, start: int) -> list[tuple[int, str]]:
        begun = self._text[start:]
        folded = _folded(begun)
        expected = [self._expected(session) for session in self._sessions(self._text[:start])]
        words = filter(None, map(self._spelling, set().union(*expected)))
        fitting = (word for word in words if _folded(word).startswith(folded))
        return [(start, self._as_begun(word, begun)) for word in fitting]

    def _as_begun(self, word: str, begun: str) -> str:
        """`Th` goes on to `The`, since that is read as `the`. But `mar` must become `Mary`."""
        if self._mode == "symbols" or word != word.lower() or len(begun) != len(_folded(begun)):
            return word
        return begun + word[len(begun) :]

    def _characters(self) -> list[tuple[int, str]]:
        [session] = self._sessions(self._text)
        tokens = [token for token in self._expected(session) if self._spelling(token)]
        start = len(self._text)
        while start and is_name_char(self._text[start - 1]):
            start -= 1
        if len(tokens) > _MOST_SPELT_OUT:
            return [(len(self._text), self._spelling(token)) for token in tokens]
        return [(start, self._text[start:] + self._spelt_out(session, token)) for token in tokens]

    def _spelt_out(self, session: sax.Session, token: Any) -> str:
        """This character, and the rest of its word for as long as there is no choice."""
        session, letters = session.fork(), self._spelling(token)
        while is_name_char(letters[-1]) and len(letters) < _LONGEST_SPELT_OUT:
            session.feed(token)
            following = session.expected()
            if len(following) != 1 or sax.ANY in following or session.forest():
                break
            [token] = following
            if not self._spelling(token):
                break
            letters += self._spelling(token)
        return letters

    def _sessions(self, text: str) -> Iterator[sax.Session]:
        """One that has been fed the text, for each way to split it."""
        tokens, session = self._parser.tokenize(text), self._parser.session()
        if self._mode != "segment" or not tokens:
            for token in tokens:
                session.feed(token)
            yield session
            return
        edges: dict[int, list[tuple[int, Any]]] = {}
        for start, end, token in tokens:
            edges.setdefault(start, []).append((end, token))
        paths = [(min(edges), session)]
        while paths:
            check_deadline()
            node, session = paths.pop()
            if node not in edges:
                yield session
            elif len(edges[node]) == 1 or session.expected():  # A dead path must not multiply.
                for end, token in edges[node]:
                    paths.append((end, session.fork()))
                    paths[-1][1].feed(token)

    def _expected(self, session: sax.Session) -> frozenset[Any]:
        expected = session.expected()
        self._is_alive |= bool(expected)
        self._is_open |= sax.ANY in expected
        return expected - {sax.ANY}

    def _spelling(self, token: Any) -> str:
        """What to type for the token. Empty if no text gives it."""
        term = token_from_python(token)
        if self._mode == "codes":
            text = chr(term) if type(term) is int and 0 <= term < 0x110000 else ""
        elif self._mode == "chars":
            text = term if type(term) is str and len(term) == 1 else ""
        elif type(term) in (str, String, int, Float):
            text = write_term(term, quoted=False)
            if " " in text:
                return ""
        else:
            text = ""
        return text if text.isprintable() else ""

    def _ending(self, choices: list[tuple[int, str]]) -> str:
        is_name = bool(choices) and is_name_char(choices[0][1][-1])
        return " " if self._mode == "words" or (self._mode == "symbols" and is_name) else ""

    def _remark(self, has_choices: bool) -> str:
        if self._is_open:
            which = "so others may fit too" if has_choices else "and it names none that fits"
            return f"the grammar takes words here that it does not name, {which}"
        if has_choices:
            return ""
        failure = self._parser.parse(self._text).failure
        if failure is None:
            return "the sentence is complete"
        if self._is_alive:
            return "no word that begins like this fits here"
        start, end = failure.span or (0, 0)
        at_fault = self._text[start:end] or self._text
        return f"nothing can follow: no parse gets past {excerpt(at_fault.strip())}"


def _is_inside_word(text: str, offset: int) -> bool:
    """The end of the text is inside a word that it ends with."""
    return all(map(is_name_char, text[offset - 1 : offset + 1]))


def _folded(text: str) -> str:
    return text.lower().replace("\u2019", "'")
