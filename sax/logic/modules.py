"""Prolog's modules: which predicate a name stands for in each.

After loading, all predicates share one table. Each has its plain name there unless that would mean
two things. Then it has a *marked* name, which adds its module's, and which users never see.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import TypeAlias

from sax.logic.terms import Key, Term, deref, is_struct

USER = "user"  # the module of a file that declares none, on which all others fall back
SYSTEM = "$system"  # stands for the built-ins and sax's own library
MODULE_MARK = "\ufdd0"  # Unicode keeps this code for a program's internal use.

Place: TypeAlias = tuple[str, Key]  # a module, and a predicate in it

_MARKED = re.compile(MODULE_MARK + "[^\0]*")


def marked_name(name: str, module: str) -> str:
    return name + MODULE_MARK + module


def plain_name(name: str) -> str:
    return _MARKED.sub("", name) if MODULE_MARK in name else name


def unqualified(term: Term, module: str) -> tuple[Term, str]:
    """`m:goal` as `goal` and `m`. Any other term is in the module given."""
    term = deref(term)
    while is_struct(term, ":", 2) and type(deref(term.args[0])) is str:
        module, term = deref(term.args[0]), deref(term.args[1])
    return term, module


class Module:
    def __init__(self) -> None:
        self.defined: set[Key] = set()
        self.imports: dict[Key, Place] = {}
        self.exports: list[Key] = []
        self.libraries: set[str] = set()  # those of sax's that it imports whole


def _no_library(key: Key) -> None:
    return None


class Modules:
    """`library_of` names the library that a predicate of sax's own is in, and else gives None."""

    def __init__(self, library_of: Callable[[Key], str | None] = _no_library) -> None:
        self.by_name = {USER: Module()}
        self.main = USER  # that of the grammar's own file
        self.meta_arguments: dict[Place, tuple[Term, ...]] = {}
        self.self_aware: set[str] = set()  # those with a goal that needs to know its module
        self.is_loading = False  # Until the end, no one knows which names are free: all are marked.
        self.library_of = library_of
        self._definers: dict[Key, list[str]] = {}
        self._renamed: dict[str, bool] = {}
        self._found: dict[Place, Place | None] = {}

    def module(self, name: str) -> Module:
        if name not in self.by_name:
            self.by_name[name] = Module()
        return self.by_name[name]

    def define(self, module: str, key: Key) -> None:
        if key not in self.module(module).defined:
            self.module(module).defined.add(key)
            self._definers.setdefault(key, []).append(module)

    def own(self, module: str, key: Key) -> Place | None:
        """What the module defines or imports under this name."""
        seen = set()
        while (module, key) not in seen and module in self.by_name:
            seen.add((module, key))
            if key in self.by_name[module].defined:
                return module, key
            if key not in self.by_name[module].imports:
                break
            module, key = self.by_name[module].imports[key]
        is_borrowed = module == SYSTEM or len(seen) > 1
        return (SYSTEM, key) if is_borrowed and self.library_of(key) else None

    def find(self, module: str, key: Key) -> Place | None:
        """What a call in this module runs."""
        if self.is_loading:
            return self._find(module, key)
        if (module, key) not in self._found:
            self._found[module, key] = self._find(module, key)
        return self._found[module, key]

    def _find(self, module: str, key: Key) -> Place | None:
        if place := self.own(module, key):
            return place
        inherited, library = self.own(USER, key), self.library_of(key)
        if library is None:
            # SWI-Prolog would not find another module's private one, but sax always has.
            definers = self._definers.get(key, ())
            return inherited or ((definers[0], key) if len(definers) == 1 else None)
        if module not in self.by_name or library in self.by_name[module].libraries:
            return SYSTEM, key
        return inherited or (SYSTEM, key)

    def is_private(self, module: str, key: Key) -> bool:
        """Whether it is another module's, and only found because there is no other."""
        is_visible = self.own(module, key) or self.own(USER, key) or self.library_of(key)
        return not is_visible and key in self._definers

    def name_in(self, module: str, key: Key) -> str:
        """The name, in the one table, of what a call in this module runs."""
        place = self.find(module, key)
        if self.is_loading:  # What it stands for is looked up at each call.
            return place[1][0] if place and place[0] == SYSTEM else marked_name(key[0], module)
        if place is None:
            return key[0] if module == self.main else marked_name(key[0], module)
        return self.name_of(place)

    def name_of(self, place: Place) -> str:
        module, key = place
        return key[0] if self.find(self.main, key) == place else marked_name(key[0], module)

    def renames(self, module: str) -> bool:
        """Whether any name means in this module something else than in the one table."""
        if self.is_loading:
            return True
        if module != self.main and (module in self.self_aware or module not in self.by_name):
            return True
        if module not in self._renamed:
            self._renamed[module] = any(self._differs(module, key) for key in self._contested())
        return self._renamed[module]

    def _differs(self, module: str, key: Key) -> bool:
        place = self.find(module, key)
        is_renamed = place is not None and place[1] != key
        return is_renamed or place != self.find(self.main, key)

    def _contested(self) -> list[Key]:
        return [*self._definers, *(key for each in self.by_name.values() for key in each.imports)]
