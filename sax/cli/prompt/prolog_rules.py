"""Lists, drops and adds the rules of a grammar in Prolog's syntax, in a copy of its text.

A dropped rule becomes blanks. A typed one is included after the last rule of its name, so it gets
that rule's module, flags and dictionary. No line changes its number.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from sax.cli.prompt.changes import WrittenRule, typed_file
from sax.errors import GrammarError, Location
from sax.files.includes import File, IncludedFiles
from sax.grammar.source import Source
from sax.logic.syntax.lexer import (
    ATOM,
    END,
    EOF,
    PUNCTUATION,
    QUOTED,
    BadSyntax,
    Token,
    is_symbol_char,
    tokens,
)

_NECKS = ("-->", "--->", ":-", "?-", "=>")
_NESTING = dict.fromkeys("([{", 1) | dict.fromkeys(")]}", -1)
_FULL_STOP = re.compile(r"\.[^\S\n]*(?:%.*)?$", re.MULTILINE)


class PrologRules:
    """A `RuleBook`, for a source that has been loaded and so knows the files that it includes."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._files = {file.identity: file for file in source.files}
        self.rules: list[WrittenRule] = []
        # Where to add a rule, as a file's name and an offset: by its name, or "" for a new name.
        self._places: dict[str, tuple[str, int]] = {"": (source.file.name, len(source.file.text))}
        for file in self._files.values():
            self._take(file)

    def _take(self, file: File) -> None:
        open_ifs, unplaced = 0, set()
        for rule in _clauses(file):
            if rule.text == "end_of_file.":
                return
            if rule.name:
                self.rules.append(rule)
                unplaced.add(rule.name)
            elif directive := re.match(r":-\s*(if|endif)\b", rule.text):
                open_ifs += 1 if directive[1] == "if" else -1
            if not open_ifs:  # A branch of `:- if` may be skipped.
                place = file.name, rule.offset + len(rule.text)
                self._places.update(dict.fromkeys(unplaced, place))
                unplaced.clear()
                if file.identity == self._source.file.identity:
                    self._places[""] = place

    def read_typed(self, file: File) -> list[WrittenRule]:
        """The last full stop may be left out."""
        rules = []
        for rule in _clauses(file):
            if rule.text.startswith((":-", "?-")):
                raise GrammarError("a directive cannot be typed here: put it in the grammar's file")
            rules.append(rule._replace(text=_with_full_stop(rule.text)))
        return rules

    def source_with(self, kept: list[WrittenRule], typed: list[WrittenRule]) -> Source:
        edits: dict[str, list[tuple[int, int, str]]] = {}
        for rule in set(self.rules).difference(kept):
            edit = rule.offset, rule.offset + len(rule.text), re.sub(".", " ", rule.text)
            edits.setdefault(rule.location.file, []).append(edit)
        for rule in typed:
            name, offset = self._places.get(rule.name, self._places[""])
            edit = offset, offset, f" :- include('{rule.location.file}'). "
            edits.setdefault(name, []).append(edit)
        files = {key: _edited(file, edits.get(file.name, [])) for key, file in self._files.items()}
        source = self._source
        return source._replace(
            file=files[source.file.identity],
            lexicons=tuple(files[file.identity] for file in source.lexicons),
            includes=_EditedIncludes(source.includes, files, list(map(typed_file, typed))),
        )


class _EditedIncludes(IncludedFiles):
    def __init__(self, real: IncludedFiles, edited: dict[str, File], typed: list[File]) -> None:
        super().__init__()
        self._real = real
        self._edited = edited
        self._typed = {file.name: file for file in typed}

    def read(self, name: str, *details: Any, **more: Any) -> File:
        if name in self._typed:
            return self._typed[name]
        file = self._real.read(name, *details, **more)
        return file._replace(text=self._edited.get(file.identity, file).text)

    def pack_folders(self, file: File) -> list[str]:
        return self._real.pack_folders(file)

    @property
    def files(self) -> list[File]:
        return self._real.files


def _with_full_stop(text: str) -> str:
    if not is_symbol_char(text[-1]):
        return text + "."
    has_one = text[-1] == "." and not (text[:-1] and is_symbol_char(text[-2]))
    return text if has_one else text + " ."


def _edited(file: File, edits: list[tuple[int, int, str]]) -> File:
    """Each edit has the bounds of a slice, and the text to put there."""
    parts: list[str] = []
    reached = 0
    for start, end, text in sorted(edits, key=lambda edit: edit[:2]):
        parts += file.text[reached:start], text
        reached = end
    return file._replace(text="".join(parts) + file.text[reached:])


def _clauses(file: File) -> Iterator[WrittenRule]:
    """Tokens tell where each ends, whatever the operators. A directive has no name."""
    text, line, counted = file.text, 1, 0
    end = len(text.partition("\n")[0]) if text.startswith("#!") else 0
    while True:
        clause: list[Token] = []
        try:
            for token in tokens(text, end):
                if token[0] != EOF:
                    clause.append(token)
                if token[0] in (END, EOF):
                    break
            if not clause:
                return
            start, end = clause[0][2], clause[-1][3]
        except BadSyntax as bad:  # The load reports it.
            stop = _FULL_STOP.search(text, bad.offset)
            start = clause[0][2] if clause else bad.offset
            end = stop.start() + 1 if stop else len(text)
        line, counted = line + text.count("\n", counted, start), start
        yield WrittenRule(_head_name(clause), text[start:end], Location(file.name, line), start)


def _head_name(clause: list[Token]) -> str:
    """The head's first atom, after any weight or module."""
    name, depth = "", 0
    for kind, value, *_ in clause:
        if kind == PUNCTUATION:
            depth += _NESTING.get(value, 0)
        elif kind == ATOM and depth == 0 and value.startswith(_NECKS):
            break
        elif kind == ATOM and depth == 0 and value in (":", "::"):
            name = ""
        elif kind in (ATOM, QUOTED):
            name = name or value
    return name
