"""Splits a typed sentence into tokens."""

from __future__ import annotations

import re
import warnings
from bisect import bisect_right
from itertools import accumulate, chain

from sax.base.python_text import repr_of
from sax.errors import Error, GrammarWarning
from sax.grammar.core import TOKEN_MODES, TokenMode
from sax.grammar.vocabulary import NUMBER, Vocabulary
from sax.logic.syntax.lexer import is_name_char
from sax.logic.terms import String, Term

_PIECE = re.compile(r"[0-9]+\.[0-9]+(?![\w.]\w)|\w+|.", re.DOTALL)
_JOINERS = frozenset("-'\u2019")
_BEFORE_CAPITAL = frozenset('.!?:"\u201c')  # After these, any word may have one.
_MAX_PIECES = 8  # in one known word, such as `p.m.`
_MAX_RETRIES = 100  # with one more chunk respelled; each costs a parse


class Tokenization:
    """The tokens of a sentence, and what to try next if they do not parse.

    A *chunk* is the text between spaces. If the grammar does not know a chunk, it can be respelled:
    `Dogs,` becomes `dogs` and `,`. A grammar that names all its words gets the respelling at once.
    A grammar that may accept any token gets the chunk as typed, until a parse fails at or after it.
    """

    def __init__(self, text: str, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._chunks: list[list[Term]] = []
        self._respellings: dict[int, list[Term]] = {}
        self._retries = 0
        self._furthest = 0  # the chunk at which the best tokens so far failed
        self._best: list[list[Term]] = []
        self._doubtful: dict[Term, list[Term]] = {}  # each chunk that has a respelling, and that
        forms: dict[tuple[str, bool], tuple[list[Term], list[Term]]] = {}
        for chunk in text.split():
            word = vocabulary.as_written(chunk) if vocabulary.has_strings else chunk
            if vocabulary.lists(word):
                self._chunks.append([word])
                continue
            is_inner = bool(self._chunks) and self._chunks[-1][-1] not in _BEFORE_CAPITAL
            if (key := (chunk, is_inner)) not in forms:
                forms[key] = [self._vocabulary.as_typed(chunk)], self._respelled(chunk, is_inner)
            typed, respelled = forms[key]
            if vocabulary.has_strings and vocabulary.is_open and typed == respelled:
                respelled = [String(chunk)]  # A condition may want that.
            if vocabulary.is_open and typed != respelled:
                self._respellings[len(self._chunks)] = self._doubtful[typed[0]] = respelled
            self._chunks.append(typed if vocabulary.is_open else respelled)

    @property
    def tokens(self) -> list[Term]:
        return list(chain.from_iterable(self._chunks))

    @property
    def is_final(self) -> bool:
        """Whether there is nothing else to try."""
        return not self._respellings

    def note_failure(self, position: int) -> bool:
        """Keep these tokens if none got further before, and say whether they were kept."""
        chunk = bisect_right(list(accumulate(map(len, self._chunks))), position)
        if chunk < self._furthest:
            self._chunks = self._best.copy()
            return False
        self._furthest, self._best = chunk, self._chunks.copy()
        return True

    def respell(self, everything: bool = False) -> bool:
        """Respell the last doubtful chunk that a parse reached. False if there is none left."""
        if not self._respellings:
            return False
        self._retries += 1
        reached = [index for index in self._respellings if index <= self._furthest]
        if everything or not reached:
            chosen = [*self._respellings]
        elif self._retries > _MAX_RETRIES:
            chosen = [index for index in self._respellings if index >= reached[-1]]
            self._respellings = {index: self._respellings[index] for index in chosen}
        else:
            chosen = reached[-1:]
        for index in chosen:
            self._chunks[index] = self._respellings.pop(index)
        return True

    def warn_of_swallowed_punctuation(self) -> None:
        """For tokens that parsed: a rule that takes any word may have taken `a,b` for one."""
        for token in self.tokens:
            for part in self._doubtful.get(token, ()):
                if _is_punctuation(part) and self._vocabulary.knows(part):
                    warnings.warn(
                        f"{token!r} was read as one word, though the grammar has {part!r} as a "
                        "word: put spaces around it, or use --tokens symbols",
                        GrammarWarning,
                        stacklevel=1,
                    )
                    return

    def _respelled(self, chunk: str, is_inner: bool) -> list[Term]:
        """Only inside a sentence does a capital say that a known word may be a name."""
        tokens = self._split(chunk)
        first = tokens[0]
        if is_inner and type(first) is str and (typed := chunk[: len(first)]) != first:
            if typed.lower() == first and self._vocabulary.needs_capital(typed):
                tokens[0] = typed
        return tokens

    def _split(self, chunk: str) -> list[Term]:
        if (whole := self._vocabulary.spelling(chunk)) is not None:
            return [whole]
        vocabulary = self._vocabulary
        pieces = _pieces(
            chunk, has_signs=vocabulary.has_numbers and "-" not in vocabulary.terminals
        )
        tokens: list[Term] = []
        start = 0
        while start < len(pieces):
            word_end = _end_of_compound(pieces, start)
            found, end = self._known_run(pieces, start, word_end)
            if found is None:
                # `well-known` is one unknown word, not three.
                word = "".join(pieces[start:word_end])
                found, end = self._contraction(word) or [self._vocabulary.as_typed(word)], word_end
            tokens += found
            start = end
        return tokens

    def _contraction(self, word: str) -> list[Term] | None:
        """`don't` as `do` and `n't`."""
        cut = word.replace("\u2019", "'").rfind("'") - 1
        if cut <= 0:
            return None
        halves = [self._vocabulary.spelling(word[:cut]), self._vocabulary.spelling(word[cut:])]
        return None if None in halves else halves

    def _known_run(self, pieces: list[str], start: int, goal: int) -> tuple[list[Term] | None, int]:
        """Known words and numbers, each the longest there is, from `start` to `goal` or beyond."""
        tokens = []
        while start < goal:
            for end in range(min(len(pieces), start + _MAX_PIECES), start, -1):
                token = self._vocabulary.spelling("".join(pieces[start:end]))
                if token is not None:
                    break
            else:
                token = self._vocabulary.as_typed(pieces[start])
                if type(token) is str:
                    return None, start
            tokens.append(token)
            start = end
        return tokens, start


def _is_punctuation(token: Term) -> bool:
    return type(token) is str and not any(map(is_name_char, token))


def _pieces(chunk: str, has_signs: bool) -> list[str]:
    """Runs of letters and digits, and single marks of punctuation."""
    pieces: list[str] = []
    for piece in _PIECE.findall(chunk):
        if pieces and is_name_char(pieces[-1][-1]) and is_name_char(piece[0]):
            pieces[-1] += piece  # `\w` stops at combining marks.
        elif has_signs and pieces[-1:] == ["-"] and NUMBER.fullmatch(piece):
            pieces[-1] += piece
        else:
            pieces.append(piece)
    return pieces


def _end_of_compound(pieces: list[str], start: int) -> int:
    end = start + 1
    while pieces[end - 1][0].isalpha() and end + 1 < len(pieces):
        if pieces[end] not in _JOINERS or not pieces[end + 1][0].isalpha():
            break
        end += 2
    return end


def checked_mode(name: str) -> TokenMode:
    for mode in TOKEN_MODES:
        if name == mode:
            return mode
    raise Error(f"unknown kind of token {repr_of(name)}: choose from {', '.join(TOKEN_MODES)}")


def mode_hint(mode: TokenMode, vocabulary: Vocabulary, token: Term) -> str:
    """A sentence to add to a message, if the token at fault is plainly of the wrong kind."""
    if mode == "words" and type(token) is str and vocabulary.seems_unsegmented(token):
        return ". For text without spaces, try --tokens segment"
    likely = vocabulary.likely_mode()
    atoms = [word for word in vocabulary.terminals if type(word) is str]
    has_only_words = len(atoms) == len(vocabulary.terminals) and all(len(a) > 1 for a in atoms)
    is_wrong = {
        "codes": type(token) is str,
        "chars": mode == "codes" or (type(token) is str and len(token) > 1 and token[0] in atoms),
        None: mode in ("chars", "codes") and bool(atoms) and has_only_words,
    }[likely]
    if not is_wrong or mode == likely:
        return ""
    kind = {"codes": "character codes", "chars": "characters", None: "whole words"}[likely]
    return f". This grammar reads {kind}: try --tokens {likely or 'words'}"
