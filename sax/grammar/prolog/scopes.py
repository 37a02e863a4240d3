"""What each module can see while files are being loaded: its operators, and what it imports."""

from __future__ import annotations

from collections.abc import Iterator

from sax.errors import GrammarError, Location
from sax.grammar.prolog import libraries
from sax.grammar.prolog.sources import Lacking
from sax.logic.modules import SYSTEM, USER, unqualified
from sax.logic.program import Program, predicate_key
from sax.logic.syntax.operators import SPECIFIERS, Operators
from sax.logic.terms import CONS, NIL, Key, Term, Var, deref, is_struct, operands, split_list

_Operator = tuple[int, str, str]


class Scopes:
    def __init__(self, program: Program) -> None:
        self.hint = ""  # for a syntax error, once a library with unknown operators is lacking
        self._program = program
        self._modules = program.modules
        self._operators = {USER: program.operators}
        self._all_operators = program.operators.copy()
        self._exported: dict[str, list[_Operator]] = {}

    def operators(self, module: str) -> Operators:
        if module not in self._operators:
            self._operators[module] = self._operators[USER].copy()
        return self._operators[module]

    def inherit_operators(self, module: str, outer: str) -> None:
        self._operators[module] = self.operators(outer).copy()

    @property
    def all_operators(self) -> Operators | None:
        return self._all_operators if len(self._operators) > 1 else None

    def declare_operators(self, goal: Term, module: str, location: Location) -> list[_Operator]:
        """`goal` is a call of `op/3`."""
        priority, specifier = map(deref, goal.args[:2])
        names, module = unqualified(goal.args[2], module)
        declared = []
        for each in split_list(names)[0] or [names]:
            name, owner = unqualified(each, module)
            is_valid = type(priority) is int and 0 <= priority <= 1200 and type(name) is str
            if not is_valid or specifier not in SPECIFIERS or name == ",":
                cause = "op/3 needs a priority from 0 to 1200, a type such as xfy, and a name"
                raise GrammarError(cause, location)
            self._declare((priority, specifier, name), owner)
            declared.append((priority, specifier, name))
        return declared

    def _declare(self, operator: _Operator, module: str) -> None:
        is_for_all = module in (USER, "system")
        for table in self._operators.values() if is_for_all else [self.operators(module)]:
            table.declare(*operator)
        self._all_operators.declare(*operator)

    def export(self, exports: Term, module: str, location: Location) -> None:
        for each in operands(exports, ",", CONS):
            if is_struct(each, "op", 3):
                operators = self.declare_operators(each, module, location)
                self._exported.setdefault(module, []).extend(operators)
            elif key := key_of_indicator(each):
                self._modules.module(module).exports.append(key)

    def import_module(self, source: str, wanted: Term, module: str, reexports: bool) -> None:
        """`wanted` is `all`, a list, or `except(List)`."""
        if source == module:
            return
        importer = self._modules.module(module)
        for name, key in _imported(wanted, self._modules.module(source).exports):
            importer.imports.setdefault(name, (source, key))
            if reexports:
                importer.exports.append(name)
        self._import_operators(self._exported.get(source, []), wanted, module, reexports)

    def import_library(self, name: str, wanted: Term, module: str, reexports: bool) -> None:
        importer = self._modules.module(module)
        if not is_struct(wanted, CONS, 2):
            importer.libraries.add(libraries.file_of(name))
        for alias, key in _imported(wanted, []):
            importer.imports.setdefault(alias, (SYSTEM, key))
            self._program.lacking.setdefault(alias, f"library({name})")
        self._import_operators(libraries.operators_of(name), wanted, module, reexports)

    def import_lacking(self, lacking: Lacking, wanted: Term, module: str, reexports: bool) -> None:
        """Only its operators, if they are known."""
        program, name = self._program, lacking.library or ""
        if is_struct(wanted, CONS, 2) or wanted == NIL:
            program.lacking.update({alias: lacking.shown for alias, _ in _imported(wanted, [])})
        elif lacking.shown not in program.lacking_whole:
            program.lacking_whole.append(lacking.shown)
        if not (libraries.has_known_operators(name) or self.hint) and _takes_operators(wanted):
            self.hint = f" (sax could not load {lacking.shown}, which may define operators)"
        self._import_operators(libraries.operators_of(name), wanted, module, reexports)

    def _import_operators(
        self, operators: list[_Operator], wanted: Term, module: str, reexports: bool
    ) -> None:
        listed = [each.args[2] for each in split_list(wanted)[0] if is_struct(each, "op", 3)]
        is_all = split_list(wanted)[1] != NIL or any(type(name) is Var for name in listed)
        for operator in operators:
            if is_all or operator[2] in listed:
                self._declare(operator, module)
                if reexports:
                    self._exported.setdefault(module, []).append(operator)


def _takes_operators(wanted: Term) -> bool:
    items, tail = split_list(wanted)
    return tail != NIL or any(is_struct(deref(item), "op", 3) for item in items)


def _imported(wanted: Term, exports: list[Key]) -> Iterator[tuple[Key, Key]]:
    """Each predicate's new key, with its own."""
    is_except = is_struct(wanted, "except", 1)
    listed = set()
    for item in map(deref, split_list(wanted.args[0] if is_except else wanted)[0]):
        is_renamed = is_struct(item, "as", 2) and type(deref(item.args[1])) is str
        if key := key_of_indicator(item.args[0] if is_renamed else item):
            listed.add(key)
            if is_renamed or not is_except:
                yield (deref(item.args[1]) if is_renamed else key[0], key[1]), key
    if is_except or wanted == "all":
        yield from ((key, key) for key in exports if key not in listed)


def key_of_indicator(spec: Term) -> Key | None:
    """The predicate of `name/arity` or `name//arity`."""
    if not (is_struct(spec := deref(spec), "/", 2) or is_struct(spec, "//", 2)):
        return None
    name, arity = unqualified(spec.args[0], "")[0], deref(spec.args[1])
    if type(name) is not str or type(arity) is not int:
        return None
    return predicate_key((name, arity)) if spec.name == "//" else (name, arity)
