"""Reads Prolog files into a program: their clauses, their directives, and the files they name."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

from sax.errors import GrammarError, LimitError, Location
from sax.files.includes import File, IncludedFiles, NoSuchFile
from sax.grammar.dcg.declarations import Declarations
from sax.grammar.dcg.weights import weighted
from sax.grammar.lexicon.dictionary import Dictionary
from sax.grammar.lexicon.plain_entries import PlainEntries
from sax.grammar.movement.syntax import OPERATORS, TOKENIZERS
from sax.grammar.problems import Problems
from sax.limits import exceeded, in_force
from sax.logic.program import Clause, Program, make_clause, predicate_key, strip_module
from sax.logic.syntax.lexer import BadSyntax, UnclosedComment, tokens
from sax.logic.syntax.operators import SPECIFIERS, Operator
from sax.logic.syntax.reader import DOUBLE_QUOTES, NoFullStop, Reader
from sax.logic.syntax.writer import indicator, write_term
from sax.logic.terms import (
    CONS,
    NIL,
    Key,
    String,
    Term,
    args_of,
    is_callable,
    is_struct,
    key_of,
    operands,
    split_list,
)
from sax.solver.translation import terminals_of

# Looser than `;`, so that `head --> a, b & {goal}` delays the goal past the whole body.
_DELAY = {"&": Operator(1150, 1149, 1149)}
_WEIGHT = {"::": Operator(1100, 1099, 1099)}
_LIBRARIES = frozenset(
    ("lists", "apply", "pairs", "yall", "dif", "aggregate", "error", "debug", "tabling", "ordsets")
) | {"dcg/basics", "dcg/high_order", "http/dcg_basics", "apply_macros", "assoc", "option"}
_NO_EFFECT = ("discontiguous", "encoding", "meta_predicate", "style_check", "public")
_LOADS = ("use_module", "ensure_loaded", "consult", "reexport", "include")
_NOT_HEADS = {(",", 2), (";", 2), ("|", 2), ("!", 0), ("\\+", 1), (CONS, 2), (NIL, 0), ("{}", 1)}
_EXPANSIONS = ("term_expansion", "goal_expansion")
_NEXT_CLAUSE = re.compile(r".*\n+\S")
_END_OF_CLAUSE = re.compile(r"\.[^\S\n]*(?:%.*)?$", re.MULTILINE)


class _TooDeep(GrammarError, LimitError):
    pass


class ProgramReader:
    def __init__(self, includes: IncludedFiles, format: str, double_quotes: str) -> None:
        self.program = Program()
        self.program.double_quotes = double_quotes
        for operator in OPERATORS.get(format, ()):
            self.program.operators.declare(*operator)
        self.declared = Declarations(format)
        self.dictionary = Dictionary()  # at first with only the plain entries of lexicon files
        self.lexicon_rules: list[Clause] = []  # the other rules of lexicon files
        self._tokenize = TOKENIZERS.get(format, tokens)
        self._plain_entries: PlainEntries | None = None  # while a lexicon is being read
        self.rules: list[Clause] = []  # those of the file itself first
        self.skipped: list[tuple[str, Location]] = []
        self.quoted_nil: Location | None = None  # the first clause that has '[]'
        self._skipped_libraries: list[str] = []
        self._includes = includes
        self._open_files: list[str] = []
        self._loaded: set[str] = set()
        self._unit = ""  # the file being loaded, which an included file is part of
        self._units: dict[Key, str] = {}
        self._multifile: set[Key] = set()
        self._own_rules = 0
        self._problems = Problems()

    def read(self, file: File) -> None:
        self._unit = self._unit or file.identity
        self._open_files.append(file.identity)
        self._loaded.add(file.identity)
        for term, location in self._terms(file.text, file.name):
            if is_struct(term, ":-", 1) or is_struct(term, "?-", 1):
                try:
                    for directive in operands(term.args[0], ","):
                        self._directive(strip_module(directive), location)
                except GrammarError as error:
                    self._problems.add(error)
                    self._problems.raise_any()  # The rest of the file may depend on it.
                continue
            try:
                self._clause(term, location)
            except GrammarError as error:
                self._problems.add(error)
        self._open_files.pop()
        if not self._open_files:
            self._problems.raise_any()

    def note(self, term: Term, variables: Mapping[str, Term], location: Location) -> None:
        """For a subclass that wants each clause with its variables' names."""

    def read_lexicon(self, file: File) -> None:
        if file.identity not in self._loaded:
            outer = self._plain_entries
            self._plain_entries = PlainEntries(self.dictionary, self.program.operators)
            self.read(file)
            self._plain_entries = outer

    def _terms(self, text: str, file: str) -> Iterator[tuple[Term, Location]]:
        line, counted, program, plain = 1, 0, self.program, self._plain_entries
        reader = Reader("", program.operators, program.double_quotes, self._tokenize)
        reader.fallback_infix = _DELAY | _WEIGHT
        resume: int | None = len(text.partition("\n")[0]) if text.startswith("#!") else 0
        while True:
            try:
                if resume is not None:
                    reader.seek(text, resume)
                offset, resume = reader.next_offset, None
                line, counted = line + text.count("\n", counted, offset), max(counted, offset)
                if plain and (end := plain.read(text, offset, file, line)) > offset:
                    resume = end
                    continue
                read = reader.read_clause()
            except BadSyntax as bad:
                if self._skipped_libraries:
                    library = self._skipped_libraries[0]
                    bad.cause += f" (sax skipped {library}, so it lacks its operators)"
                self._problems.add(syntax_error(bad, text, file))
                stop = _END_OF_CLAUSE.search(text, bad.offset)
                if stop is None or isinstance(bad, UnclosedComment):
                    return
                # A line that is not indented is the next clause, and may have mistakes too.
                is_next = isinstance(bad, NoFullStop) and _NEXT_CLAUSE.match(text, bad.offset)
                resume = bad.offset if is_next else stop.end()
                continue
            if not read or read.term == "end_of_file":
                return
            if reader.has_quoted_nil and self.quoted_nil is None:
                self.quoted_nil = Location(file, line)
            self.note(read.term, read.variables, Location(file, line))
            yield read.term, Location(file, line)
            reader.double_quotes = program.double_quotes

    def _clause(self, term: Term, location: Location) -> None:
        is_rule = is_struct(term, "-->", 2)
        head, body = term.args if is_rule or is_struct(term, ":-", 2) else (term, "true")
        pushback = None
        if is_struct(head, "::", 2) and is_rule and "::" not in self.program.operators:
            head, body = head.args[1], weighted(body, head.args[0], location, self.program)
        if is_rule and is_struct(head, ",", 2):
            head, pushback = head.args
            if terminals_of(pushback) is None:
                raise GrammarError("only a list of words may follow the head's comma", location)
        head = strip_module(head)
        _check_head(head, location)
        clause = make_clause(head, body, location, is_rule=is_rule, pushback=pushback)
        key = predicate_key(key_of(head)) if is_rule else key_of(head)
        if is_rule and self._plain_entries:
            self.program.add(clause)
            self.lexicon_rules.append(clause)
            return
        if self._units.setdefault(key, self._unit) != self._unit and key not in self._multifile:
            first = self.program.predicates[key][0].location
            name = indicator(key_of(head), "//" if is_rule else "/")
            cause = f"{name} is already defined at {first}: rename one, or declare it multifile"
            raise GrammarError(cause, location)
        self.program.add(clause)
        if is_rule:
            if self._unit == self._open_files[0]:
                self.rules.insert(self._own_rules, clause)
                self._own_rules += 1
            else:
                self.rules.append(clause)

    def _directive(self, goal: Term, location: Location) -> None:
        name, arity = key_of(goal) if is_callable(goal) else ("", 0)
        args = args_of(goal)
        if (name, arity) == ("op", 3):
            self._operator(args[0], args[1], args[2], location)
        elif (name, arity) == ("module", 2):
            for export in split_list(args[1])[0]:
                if is_struct(export, "op", 3):
                    self._directive(export, location)
        elif (name, arity) == ("set_prolog_flag", 2) and args[0] == "double_quotes":
            if args[1] not in DOUBLE_QUOTES:
                raise GrammarError(f"double_quotes is one of {', '.join(DOUBLE_QUOTES)}", location)
            self.program.double_quotes = args[1]
        elif name == CONS or (name in _LOADS and arity):
            if any(is_struct(each, "as", 2) for each in split_list(args[-1])[0]):
                raise GrammarError("importing under another name (as) is not supported", location)
            sources = goal if name == CONS else args[0]
            for source in split_list(sources)[0] or [sources]:
                self._load(source, name == "include", location)
        elif name in ("dynamic", "multifile", "table") and arity == 1:
            self._declare(name, args[0], location)
        elif name in ("assert", "assertz") and arity == 1:
            self._clause(args[0], location)
        elif name in ("if", "elif", "else", "endif"):
            raise GrammarError("conditional compilation (:- if) is not supported", location)
        elif (name, arity) == ("lexicon", 1):
            if file := self._lexicon(args[0], location):
                self.read_lexicon(file)
        elif name not in _NO_EFFECT and not self.declared.take(goal, location):
            self.skipped.append((write_term(goal, limit=40), location))

    def _lexicon(self, source: Term, location: Location) -> File | None:
        name = "/".join(write_term(part, quoted=False) for part in operands(source, "/"))
        try:
            return self._includes.read(name, location, (".lex", ".pl", ".dcg"))
        except NoSuchFile:
            if self.declared.format == "dcg":
                # In a plain DCG, lexicon/1 may be the file's own predicate.
                self.skipped.append((f"lexicon({name}) (no such file)", location))
                return None
            raise

    def _operator(self, priority: Term, specifier: Term, names: Term, location: Location) -> None:
        for name in map(strip_module, split_list(names)[0] or [names]):
            is_valid = type(priority) is int and 0 <= priority <= 1200 and type(name) is str
            if not is_valid or specifier not in SPECIFIERS or name == ",":
                cause = "op/3 needs a priority from 0 to 1200, a type such as xfy, and a name"
                raise GrammarError(cause, location)
            self.program.operators.declare(priority, specifier, name)

    def _declare(self, what: str, specs: Term, location: Location) -> None:
        for spec in map(strip_module, operands(specs, ",", CONS)):
            if is_struct(spec, "as", 2):
                self._declare(what, spec.args[0], location)
            elif is_struct(spec, "/", 2) or is_struct(spec, "//", 2):
                name, arity = strip_module(spec.args[0]), spec.args[1]
                if type(name) is not str or type(arity) is not int:
                    raise GrammarError(f"{what} needs name/arity or name//arity", location)
                key = predicate_key((name, arity)) if spec.name == "//" else (name, arity)
                if what == "table":
                    self.program.tabled.add(key)
                    continue
                self.program.predicates.setdefault(key, [])
                if what == "multifile":
                    self._multifile.add(key)
            elif spec != NIL:
                cause = f"{what} needs name/arity or name//arity; modes are not supported"
                raise GrammarError(cause, location)

    def _load(self, source: Term, is_include: bool, location: Location) -> None:
        is_library = is_struct(source, "library", 1)
        parts = operands(source.args[0] if is_library else source, "/")
        name = "/".join(write_term(part, quoted=False) for part in parts)
        if is_library or not all(type(part) in (str, String) for part in parts):
            if not (is_library and name in _LIBRARIES):
                self._skipped_libraries.append(f"use_module({write_term(source, limit=40)})")
                self.skipped.append((self._skipped_libraries[-1], location))
            return
        file = self._includes.read(name, location)
        if is_include and file.identity in self._open_files:
            raise GrammarError(f"{file.name} includes itself", location)
        if len(self._open_files) >= in_force().limits.include_depth:
            raise exceeded("include_depth", "files load each other", location, kind=_TooDeep)
        if is_include:
            self.read(file)
        elif file.identity not in self._loaded:
            outer = self._unit, self.program.double_quotes
            self._unit = file.identity
            self.read(file)
            self._unit, self.program.double_quotes = outer


def _check_head(head: Term, location: Location) -> None:
    if is_struct(operands(head, ";", "|")[0], "->", 2):
        raise GrammarError("a rule's arrow is written -->, with two dashes", location)
    if is_struct(head, "=>", 2):
        raise GrammarError("rules with => are not supported", location)
    if not is_callable(head) or key_of(head) in _NOT_HEADS:
        raise GrammarError(f"{write_term(head, limit=40)} cannot be the head of a rule", location)
    if key_of(head)[0] in _EXPANSIONS:
        raise GrammarError(f"{key_of(head)[0]} is not supported", location)


def syntax_error(bad: BadSyntax, text: str, file: str) -> GrammarError:
    line_start = text.rfind("\n", 0, bad.offset) + 1
    place = Location(file, text.count("\n", 0, bad.offset) + 1, bad.offset - line_start + 1)
    return GrammarError(f"syntax error: {bad.cause}", place, text[line_start:].partition("\n")[0])
