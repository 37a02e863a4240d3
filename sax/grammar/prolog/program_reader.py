"""Reads Prolog files into a program: their clauses, their directives, and the files they name."""

from __future__ import annotations

import re
from collections.abc import Mapping

from sax.errors import GrammarError, LimitError, Location, cause_of, location_of
from sax.files.includes import File, NoSuchFile
from sax.grammar.dcg.beginners import lone_variable_words, looks_like_a_word
from sax.grammar.dcg.declarations import Declarations
from sax.grammar.lexicon.dictionary import Dictionary
from sax.grammar.lexicon.plain_entries import PlainEntries
from sax.grammar.movement.syntax import DOUBLE_ARROW, NO_DOUBLE_ARROW, OPERATORS, TOKENIZERS
from sax.grammar.movement.xg.heads import as_dcg_rule
from sax.grammar.problems import Problems
from sax.grammar.prolog import flaws
from sax.grammar.prolog.clauses import Defined, read_clause
from sax.grammar.prolog.conditionals import Conditionals
from sax.grammar.prolog.directives import DECLARATIONS, as_builtins, library_while_loading
from sax.grammar.prolog.expansion import HOOKS, Expansion
from sax.grammar.prolog.file_text import Broken, Read, Syntax, read_file_text
from sax.grammar.prolog.mistakes import Mistakes
from sax.grammar.prolog.notices import Notices
from sax.grammar.prolog.sandbox import STOPS, Sandbox
from sax.grammar.prolog.scopes import Scopes
from sax.grammar.prolog.sources import Lacking, Library, Sources, path_text
from sax.grammar.prolog.store import Store
from sax.grammar.source import Source
from sax.limits import exceeded, in_force
from sax.logic.modules import USER, Modules, Place, unqualified
from sax.logic.program import Clause, Program, predicate_key
from sax.logic.syntax.lexer import tokens
from sax.logic.syntax.writer import indicator, write_term
from sax.logic.terms import (
    Struct,
    Term,
    Var,
    args_of,
    conjunction,
    deref,
    is_callable,
    is_struct,
    key_of,
    operands,
    split_list,
)
from sax.solver.throwing import Thrown, describe

_MAY_NEED_LINKING = re.compile(r":(?!-)|\(\s*\)")
# A missing file stops the load, except in these, which stored grammars may have without the file.
_LOADS_WITH_WARNING = ("load_files", "reconsult", "autoload")


class _TooDeep(GrammarError, LimitError):
    pass


class _Unit:
    """A file that is being loaded, with those that it includes."""

    def __init__(self, identity: str, module: str, plain_entries: PlainEntries | None) -> None:
        self.identity = identity
        self.module = module
        self.plain_entries = plain_entries  # for a lexicon
        self.outer_modules: list[str] = []  # of its blocks of tests
        self.initializations: list[tuple[Term, str, Location]] = []


class ProgramReader:
    def __init__(self, source: Source, format: str) -> None:
        self.program = Program()
        self.program.modules = Modules(library_while_loading)
        self.program.double_quotes = source.double_quotes
        for operator in OPERATORS.get(format, ()):
            self.program.operators.declare(*operator)
        self.declared = Declarations("dcg" if format == "xg" else format)  # XG adds no directive.
        self._format = format
        self.dictionary = Dictionary()  # at first with only the plain entries of lexicon files
        self.lexicon_rules: list[Clause] = []  # the other rules of lexicon files
        self.rules: list[Clause] = []  # those of the file itself first
        self.notices = Notices()
        self.store = Store(self.program.modules)
        self.mistakes = Mistakes(self.program, self.store)
        self.scopes = Scopes(self.program)
        self.sources = Sources(source.includes, source.file, self._search_path)
        self.multifile: set[Place] = set()
        self.location = Location(source.file.name)  # of the term in hand
        self.term_in_hand = Read("begin_of_file", {}, self.location)
        self.transparent: dict[Place, Location] = {}
        self.includes = source.includes
        self._source = source
        self._tokenize = TOKENIZERS.get(format, tokens)
        self._units: list[_Unit] = []
        self._open_files: list[File] = []
        self._loaded: dict[str, str | None] = {}  # each file's identity, and the module it declares
        self._definers: dict[Place, dict[str, Location]] = {}  # the units that have each predicate
        self._other_rules: list[Clause] = []
        self._sandbox: Sandbox | None = None
        self._has_hooks = self._needs_linking = False

    def read_all(self) -> None:
        """The grammar's file, and then its lexicons."""
        program = self.program
        try:
            self._load_file(self._source.file, USER)
            for lexicon in self._source.lexicons:
                self._load_file(lexicon, program.modules.main, is_lexicon=True)
        except GrammarError as error:
            problems = Problems()
            for each in [*(flaw.error for flaw in program.flaws), error]:
                problems.add(each)
            problems.raise_any()
        self._needs_linking |= len(program.modules.by_name) > 1 or bool(self._sandbox)
        self._needs_linking |= bool(program.modules.by_name[USER].imports)
        linked = self.store.fill(program, self._needs_linking)
        program.operators = self.scopes.operators(program.modules.main)
        self.rules, self.lexicon_rules = (
            [linked[id(rule)] for rule in rules if id(rule) in linked]
            for rules in (self.rules + self._other_rules, self.lexicon_rules)
        )
        for (module, key), location in self.transparent.items():
            if program.modules.renames(module) and module != program.modules.main:
                cause = "module_transparent is not supported where names clash: use meta_predicate"
                self.mistakes.note_predicate(key[0], GrammarError(cause, location))
        flaws.check_program(program, self.mistakes.broken_rules)

    def note(self, term: Term, variables: Mapping[str, Term], location: Location) -> None:
        """Gets each clause with its variables' names."""
        if variables and any(map(looks_like_a_word, variables)):
            for name in filter(looks_like_a_word, lone_variable_words(term, variables)):
                self.notices.note_variable_word(name, location)

    @property
    def module(self) -> str:
        return self._units[-1].module

    @property
    def unit_identity(self) -> str:
        return self._units[-1].identity

    @property
    def file(self) -> File:
        return self._open_files[-1]

    @property
    def _awaits_first_rule(self) -> bool:
        return not self.rules and len(self._units) == 1

    # Files.

    def load(self, source: Term, module: str, wanted: Term, reexports: bool) -> None:
        """Load it once, and import what is `wanted` into the module."""
        found = self.sources.find(source, self.location)
        if isinstance(found, Library):
            self.scopes.import_library(found.name, wanted, module, reexports)
            self.notices.note_library(found.name, self.location)
        elif isinstance(found, Lacking):
            self.notices.skip(f"use_module({found.shown})", self.location)
            self.scopes.import_lacking(found, wanted, module, reexports)
        else:
            self._load_file(found, module, self._units[-1].plain_entries is not None)
            if declared := self._loaded[found.identity]:
                self.scopes.import_module(declared, wanted, module, reexports)

    def include(self, source: Term) -> None:
        found = self.sources.find(source, self.location)
        if not isinstance(found, File):
            self.load(source, self.module, "all", reexports=False)
        elif any(found.identity == each.identity for each in self._open_files):
            raise GrammarError(f"{found.name} includes itself", self.location)
        else:
            self._loaded.setdefault(found.identity, None)
            self._read(found)

    def note_lacking(self, lacking: Lacking) -> None:
        self.scopes.import_lacking(lacking, "all", self.module, reexports=False)

    def _load_file(self, file: File, module: str, is_lexicon: bool = False) -> None:
        if file.identity in self._loaded:
            return
        self._loaded[file.identity] = None
        operators, outer = self.scopes.operators(module), self.program.double_quotes
        unit = _Unit(
            file.identity, module, PlainEntries(self.dictionary, operators) if is_lexicon else None
        )
        self._units.append(unit)
        try:
            self._read(file)
        finally:
            self._units.pop()
            if self._units and self._loaded[file.identity]:  # A plain file's setting lasts.
                self.set_double_quotes(outer, is_declared=False)

    def _read(self, file: File) -> None:
        if len(self._open_files) >= in_force().limits.include_depth:
            raise exceeded("include_depth", "files load each other", self.location, kind=_TooDeep)
        unit, outer, conditionals = self._units[-1], self.location, Conditionals(self._condition)
        self._needs_linking |= bool(_MAY_NEED_LINKING.search(file.text))
        self._open_files.append(file)
        try:
            if file.identity == unit.identity:
                self._expand_and_take(Read("begin_of_file", {}, Location(file.name, 1)))
            for read in read_file_text(file, self._tokenize, self._syntax, unit.plain_entries):
                if isinstance(read, Broken):
                    if conditionals.is_active or read.text is None:
                        self.mistakes.note_text(
                            self._named(read), self.module, self._awaits_first_rule
                        )
                    continue
                self.location, self.term_in_hand = read.location, read
                if not conditionals.takes(read.term, read.location):
                    self.note(read.term, read.variables, read.location)
                    if not self._expand_and_take(read):
                        break
            conditionals.check_closed()
            if file.identity == unit.identity:
                self._expand_and_take(Read("end_of_file", {}, self.location))
                for goal, module, self.location in unit.initializations:
                    self.run(goal, module)
        finally:
            self._open_files.pop()
            self.location = outer

    def _named(self, broken: Broken) -> Broken:
        if self._format in ("xgs", "xg") and DOUBLE_ARROW.search(broken.text or ""):
            return broken._replace(error=GrammarError(NO_DOUBLE_ARROW, location_of(broken.error)))
        return broken

    def _syntax(self) -> Syntax:
        scopes, double_quotes = self.scopes, self.program.double_quotes
        return Syntax(
            scopes.operators(self.module), double_quotes, scopes.all_operators, scopes.hint
        )

    def set_double_quotes(self, value: str, is_declared: bool = True) -> None:
        self.program.double_quotes = self.store.program.double_quotes = value
        self.notices.has_set_double_quotes |= is_declared

    def begin_module(self, name: str) -> None:
        unit, modules = self._units[-1], self.program.modules
        modules.module(name)
        unit.module = self._loaded[unit.identity] = name
        self.set_double_quotes(self._source.double_quotes, is_declared=False)
        if len(self._units) == 1:
            modules.main = name

    def enter_block(self, name: str) -> None:
        """Its clauses get a module of their own, with the operators of the file's."""
        unit = self._units[-1]
        self.scopes.inherit_operators(name, unit.module)
        unit.outer_modules.append(unit.module)
        unit.module = name

    def leave_block(self) -> None:
        if self._units[-1].outer_modules:
            self._units[-1].module = self._units[-1].outer_modules.pop()

    # Clauses.

    def _expand_and_take(self, read: Read) -> bool:
        """Returns whether the file goes on."""
        if read.has_quoted_nil:
            self.notices.note_quoted_nil(read.location)
        terms = [read.term]
        if self._has_hooks:
            try:
                terms = self._expansion().terms(read.term)
            except (*STOPS, Thrown) as stop:
                cause = describe(stop.ball) if isinstance(stop, Thrown) else cause_of(stop)
                failure = GrammarError(f"this term cannot be expanded: {cause}", read.location)
                self.mistakes.note_term(read.term, failure, self._awaits_first_rule)
                return True
        for term in map(deref, terms):
            if term == "end_of_file":
                return False
            if term != "begin_of_file":
                self.take(term, read.has_dot)
        return True

    def _expansion(self) -> Expansion:
        return Expansion(self.store, self.sandbox, self.module, self.location)

    def take(self, term: Term, has_dot: bool = False) -> None:
        """A clause or directive, after any expansion."""
        if is_struct(term, ":-", 1) or is_struct(term, "?-", 1):
            self._directive(term.args[0])
        else:
            has_weights = "::" not in self.scopes.operators(self.module)
            weights = self.program if has_weights else None
            try:
                if self._format == "xg":
                    term = as_dcg_rule(term, self.location)
                self._add(read_clause(term, self.module, self.location, weights, has_dot))
            except GrammarError as error:
                self.mistakes.note_term(term, error, self._awaits_first_rule)

    def _add(self, defined: Defined) -> None:
        clause, unit = defined.clause, self._units[-1]
        key = key_of(clause.head)
        place = defined.module, predicate_key(key) if clause.is_rule else key
        if clause.is_rule and unit.plain_entries:
            self.lexicon_rules.append(clause)
        else:
            definers = self._definers.setdefault(place, {unit.identity: self.location})
            if unit.identity not in definers and place not in self.multifile:
                self._redefine(place, indicator(key, "//" if clause.is_rule else "/"))
            if clause.is_rule:
                (self.rules if len(self._units) == 1 else self._other_rules).append(clause)
        self.store.add(place, defined)
        self._has_hooks |= key[0] in HOOKS

    def _redefine(self, place: Place, name: str) -> None:
        first = next(reversed(self._definers[place].values()))
        self._definers[place][self.unit_identity] = self.location
        if place[1][0] in HOOKS:
            return
        self.store.predicates[place].clear()
        cause = f"{name} replaces the one at {first}: to keep both, declare it multifile"
        self.notices.warn(cause, self.location)

    # Directives.

    def _directive(self, goal: Term) -> None:
        """Plain declarations need no solver, and a mistake in one is an error."""
        goals = operands(goal, ",")
        while goals and self._declaration(*unqualified(goals[0], self.module)):
            del goals[0]
        if goals:
            self.run(conjunction(goals), self.module)

    def _declaration(self, goal: Term, module: str) -> bool:
        if not is_callable(goal):
            return False
        key, args = key_of(goal), [deref(arg) for arg in args_of(goal)]
        if key in DECLARATIONS and key[0] not in _LOADS_WITH_WARNING:
            DECLARATIONS[key](self, Struct(key[0], tuple(args)), module)
        elif key in (("assert", 1), ("assertz", 1)) and is_struct(args[0], "-->", 2):
            self.take(args[0])
        elif key == ("lexicon", 1):
            return self._lexicon(args[0])
        else:
            return self.declared.take(goal, self.location)
        return True

    def _lexicon(self, source: Term) -> bool:
        name = path_text(source) or write_term(source, quoted=False)
        try:
            file = self.includes.read(name, self.location, (".lex", ".pl", ".dcg"))
        except NoSuchFile:
            if self.declared.format != "dcg":
                raise
            if self.program.modules.find(self.module, ("lexicon", 1)):
                return False  # In a plain DCG, it may be the file's own predicate.
            self.notices.skip(f"lexicon({name}) (no such file)", self.location)
            return True
        self._load_file(file, self.module, is_lexicon=True)
        return True

    def skip(self, goal: Term) -> None:
        self.notices.skip(write_term(goal, limit=40), self.location)

    def sandbox(self) -> Sandbox:
        if self._sandbox is None:
            self._sandbox = Sandbox(self.store, as_builtins(self))
        self.store.program.operators = self.scopes.operators(self.module)
        return self._sandbox

    def run(self, goal: Term, module: str) -> None:
        called, owner = unqualified(goal, module)
        is_simple = is_callable(called) and key_of(called)[0] not in (",", ";", "->", "*->", "\\+")
        if is_simple and called != "true" and not self.program.modules.find(owner, key_of(called)):
            self.skip(goal)
        elif self._holds(goal, module) is False:
            self.notices.warn(f"the directive {write_term(goal, limit=40)} failed", self.location)

    def _condition(self, goal: Term) -> bool | None:
        if self._has_hooks:
            goal = self._expansion().goal(goal)
        return self._holds(goal)

    def _holds(self, goal: Term, module: str | None = None) -> bool | None:
        """None, after a warning, if it was stopped."""
        try:
            found = self.sandbox().first(goal, "true", module or self.module, self.location)
        except _TooDeep:
            raise
        except STOPS as stop:
            shown, place = write_term(goal, limit=40), location_of(stop)
            where = "" if place in (None, self.location) else f"{place}: "
            cause = cause_of(stop).removeprefix("in a directive: ")
            self.notices.warn(f"the directive {shown} was stopped: {where}{cause}", self.location)
            return None
        self._has_hooks |= any(key[0] in HOOKS for _, key in self.store.dynamic)
        return found is not None

    def run_after_load(self, goal: Term, module: str) -> None:
        self._units[-1].initializations.append((goal, module, self.location))

    def _search_path(self, alias: str) -> list[Term]:
        folder, folders = Var(), Var()
        goals = [Struct("file_search_path", (alias, folder))]
        if alias == "library":
            goals.append(Struct("library_directory", (folder,)))
        found = []
        for goal in goals:
            if (USER, key_of(goal)) in self.store.predicates:
                every = Struct("findall", (folder, goal, folders))
                found += split_list(self.sandbox().first(every, folders, USER, self.location))[0]
        return found
