"""The predicates and categories that are written in Prolog, in the files beside this one.

Each clause there starts a line with its head's name, so only those that are asked for are read.
"""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Iterator, Mapping
from functools import cache

from sax.base.spelling import is_one_slip_from
from sax.logic.modules import plain_name
from sax.logic.program import Clause, Program, make_clause
from sax.logic.syntax.reader import Reader
from sax.logic.syntax.writer import indicator
from sax.logic.terms import Key, is_struct
from sax.solver.builtins import all_builtins

_CLAUSE = re.compile(r"^(?:(\w+)|'([^'\n]+)').*(?:\n[ \t].*)*", re.MULTILINE)


class Library:
    def __init__(self) -> None:
        self._texts: dict[str, list[tuple[str, str]]] = {}  # by name: each clause, after its file
        self.files: set[str] = set()  # without their extension
        folder = os.path.dirname(__file__)
        for name in sorted(os.listdir(folder)):
            if name.endswith(".pl"):
                self.files.add(name[:-3])
                with open(os.path.join(folder, name), encoding="utf-8") as file:
                    for clause in _CLAUSE.finditer(file.read()):
                        head = clause[1] or clause[2].replace("\\\\", "\\")
                        self._texts.setdefault(head, []).append((name[:-3], clause[0]))
        self._read: dict[str, tuple[Program, dict[Key, str]]] = {}
        self.predicates = _Table(self, lambda program: program.predicates)
        self.categories = _Table(self, lambda program: program.categories)

    @property
    def names(self) -> list[str]:
        return list(self._texts)

    def named(self, name: str) -> tuple[Program, dict[Key, str]]:
        """The predicates of this name, and the file of each."""
        if name not in self._texts:
            return _NOTHING
        if name not in self._read:
            program = Program()
            files: dict[Key, str] = {}
            for file, text in self._texts[name]:
                program.add(_read_clause(text))
                files |= {key: file for key in program.predicates if key not in files}
            self._read.setdefault(name, (program, files))
        return self._read[name]


_NOTHING: tuple[Program, dict[Key, str]] = (Program(), {})


class _Table(Mapping[Key, list[Clause]]):
    def __init__(
        self, library: Library, part: Callable[[Program], dict[Key, list[Clause]]]
    ) -> None:
        self._library = library
        self._part = part

    def __getitem__(self, key: Key) -> list[Clause]:
        return self._part(self._library.named(key[0])[0])[key]

    def __iter__(self) -> Iterator[Key]:
        for name in self._library.names:
            yield from self._part(self._library.named(name)[0])

    def __len__(self) -> int:
        return len(list(iter(self)))


def _read_clause(text: str) -> Clause:
    term = Reader(text).read_only_term().term
    is_rule = is_struct(term, "-->", 2)
    head, body = term.args if is_rule or is_struct(term, ":-", 2) else (term, "true")
    pushback = None
    if is_rule and is_struct(head, ",", 2):
        head, pushback = head.args
    return make_clause(head, body, None, is_rule=is_rule, pushback=pushback)


@cache
def library() -> Library:
    return Library()


def library_of(key: Key) -> str | None:
    """The name of the file that has this predicate, or None if sax has no such predicate."""
    if key in all_builtins():
        return "lists"  # Those that a program may define for itself are nearly all from there.
    return library().named(key[0])[1].get(key)


def meant_predicate(key: Key, program: Program) -> list[str]:
    """The predicates of the same arity that an unknown name may be a slip for."""
    name, arity = plain_name(key[0]), key[1]
    names = {own for own, _ in (*program.predicates, *all_builtins())}.union(library().names)
    near = [(other, arity) for other in sorted(names) if is_one_slip_from(name, other)]
    known = [each for each in near if each in program.predicates or library_of(each)]
    return [indicator(each) for each in known] if len(name) > 3 else []
