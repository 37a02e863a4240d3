"""The rules of an extraposition grammar, and what kind of item each part of a body is."""

from __future__ import annotations

from collections.abc import Iterator
from enum import Enum, auto

from sax.errors import GrammarError, Location
from sax.grammar.core import is_hidden
from sax.grammar.dcg.bodies import WORD_OF_CLASS, leaves, may_read_words, shape
from sax.grammar.dcg.rewriting import condition, either, map_leaves, rewriting, sequence
from sax.grammar.movement.xg.heads import CATEGORY, GAP, LATER, OWES, WORD, Symbol, owed_symbols
from sax.grammar.variants import OWED_WORD
from sax.logic.program import HIDDEN, Clause, Program, make_clause, predicate_key
from sax.logic.terms import (
    CONS,
    NIL,
    Key,
    Struct,
    Term,
    Var,
    args_of,
    conjunction,
    deref,
    is_callable,
    is_open,
    key_of,
    live_term,
    make_list,
)
from sax.solver.translation import terminals_of

_WORDS: Key = (HIDDEN + "words", 1)  # (List): reads it word by word, so that any may be an owed one
_UNREAD = HIDDEN + "unread"  # (Body): matches it without reading a word


class Kind(Enum):
    NEUTRAL = auto()  # reads nothing: a condition, a cut, a weight
    WORD = auto()
    CATEGORY = auto()
    OWING = auto()
    GAP = auto()
    FOREIGN = auto()  # reads real words, but knows of no stack: Prolog code, or a library's rule


class Rules:
    """What the heads owe, before the program has its dictionary. `take_categories` comes after."""

    def __init__(self, rules: list[Clause], program: Program) -> None:
        self.program = program
        self._has_own_gap = GAP in program.categories
        self.categories: dict[Key, list[Clause]] = {}
        # An XG's category has four further arguments, so `det//2` and the fact `det/4` are apart.
        # Such a category is called only through its variants, and leaves its name to the facts.
        self.nameless = {
            key
            for key, clauses in program.categories.items()
            if not all(clause.is_rule or may_read_words(clause) for clause in clauses)
        }
        self.owed: list[Symbol] = []
        self._location: Location | None = None  # for the rules that the lowering makes up
        self.first_gap: Location | None = None  # the first rule with a `gap(X)`
        for rule in rules:
            for item in leaves(rule.body, program):
                if shape(item) == OWES or self.is_gap(item):
                    self._location = self._location or rule.location
                if self.is_gap(item):
                    self.first_gap = self.first_gap or rule.location
                for symbol in owed_symbols(item) if shape(item) == OWES else ():
                    self._note(symbol, rule)
        self.traces = {key_of(each.term) for each in self.owed if each.kind == CATEGORY}
        self._owed_words = [each.term for each in self.owed if each.kind == WORD]

    def _note(self, symbol: Symbol, rule: Clause) -> None:
        if symbol.kind == WORD or not self.is_gap(symbol.term):
            self.owed.append(symbol)
        elif symbol.when == LATER:
            raise GrammarError("a comma must stand before gap(X), and not ...", rule.location)
        else:
            self.first_gap = self.first_gap or rule.location

    @property
    def has_gaps(self) -> bool:
        return self.first_gap is not None

    def is_gap(self, item: Term) -> bool:
        return shape(item) == GAP and not self._has_own_gap

    def plain(self, body: Term) -> Term:
        """The body as a plain DCG would have it."""
        return map_leaves(
            body, lambda item: NIL if shape(item) == OWES or self.is_gap(item) else item
        )

    def take_categories(self) -> None:
        """Their bodies come out with one word to an item, and calls by name made plain."""
        program = self.program
        for key in self.traces:
            if predicate_key(key) not in program.predicates:
                program.replace(key, [])  # An owed `close` is not the built-in of that name.
        written = {key: rules for key, rules in program.categories.items() if not is_hidden(key[0])}
        self._names = {*written, *self.traces}
        self._closures = _closures(program, self._names)
        for key, clauses in written.items():
            self.categories[key] = [self._simplified(c) if c.is_rule else c for c in clauses]
        for key in self.nameless:
            clauses = program.categories.pop(key)
            program.predicates[predicate_key(key)] = [c for c in clauses if not c.is_rule]
            self.categories[key] = [c for c in self.categories[key] if c.is_rule]
        for key in filter(self.is_foreign, self.categories):
            self._refuse_owing(key)
        word, words = Var(), Var()
        self.categories[_WORDS] = [
            self.rule(Struct(_WORDS[0], (NIL,)), NIL),
            self.rule(
                Struct(_WORDS[0], (make_list([word], words),)),
                sequence([make_list([word]), Struct(_WORDS[0], (words,))]),
            ),
        ]
        program.add(self.rule(Struct(OWED_WORD, (Struct("owed", (word, Var())), word)), NIL))
        body, rest = Var(), Var()
        check = conjunction([Struct("phrase", (body, words, rest)), Struct("==", (rest, words))])
        program.add(make_clause(Struct(_UNREAD, (body, words, words)), check, self._location))

    def _refuse_owing(self, key: Key) -> None:
        for clause in filter(lambda clause: clause.is_rule, self.categories[key]):
            if any(shape(item) == OWES for item in leaves(clause.body, self.program)):
                cause = "a category that owes symbols cannot be dynamic, or have plain clauses"
                raise GrammarError(cause, clause.location)

    def rule(self, head: Term, body: Term) -> Clause:
        return make_clause(head, body, self._location, "an owed symbol", is_rule=True)

    def kind(self, item: Term) -> Kind:
        key = shape(item)
        if key == OWES:
            return Kind.OWING
        if self.is_gap(item):
            return Kind.GAP
        if key == WORD_OF_CLASS or terminals_of(item):
            return Kind.WORD
        if key in self.categories and not self.is_foreign(key):
            return Kind.CATEGORY
        if key in (("{}", 1), ("{}", 0), ("!", 0), (NIL, 0)) or (key and is_hidden(key[0])):
            return Kind.NEUTRAL
        return Kind.FOREIGN

    def is_foreign(self, key: Key) -> bool:
        """Whether a category has clauses that are no rules, or may get them."""
        is_mixed = not all(clause.is_rule for clause in self.categories[key])
        return is_mixed or predicate_key(key) in self.program.dynamic

    def may_be_owed(self, word: Term) -> bool:
        if self.has_gaps:
            return True
        return any(
            is_unknown(word) or is_unknown(owed) or owed == word for owed in self._owed_words
        )

    def _simplified(self, clause: Clause) -> Clause:
        with rewriting(clause) as rule:
            return rule.closed(rule.head, map_leaves(rule.body, self._simple))

    def _simple(self, item: Term) -> Term:
        words = terminals_of(item)
        if words is not None:
            return sequence([make_list([word]) for word in words])
        if isinstance(item, Struct) and item.name == "call" and item.args:
            closure, extra = deref(item.args[0]), item.args[1:]
            if type(closure) is Var:
                return self._dispatched(item, closure, extra)
            if is_callable(closure):
                called = live_term(key_of(closure)[0], [*args_of(closure), *extra])
                return called if key_of(called) in self._names else item
        return (
            self._dispatched(item, item, ())
            if type(item) is Var or shape(item) == (CONS, 2)
            else item
        )

    def _dispatched(self, item: Term, closure: Term, extra: tuple[Term, ...]) -> Term:
        """A test for each category that the grammar passes by name, so that it sees the stack."""
        options = []
        if not extra and self.may_be_owed(Var()):
            options.append(
                Struct("->", (condition("is_list", closure), Struct(_WORDS[0], (closure,))))
            )
        for name, given in self._closures:
            if (name, given + len(extra)) in self._names:
                own = [Var() for _ in range(given)]
                test = conjunction(
                    [Struct("nonvar", (closure,)), Struct("=", (closure, live_term(name, own)))]
                )
                options.append(
                    Struct("->", (Struct("{}", (test,)), live_term(name, [*own, *extra])))
                )
        return either([*options, item])


def word_of(item: Term) -> Term:
    """For an item of the kind `WORD`."""
    return deref(item.args[1] if shape(item) == WORD_OF_CLASS else item.args[0])


def is_unknown(word: Term) -> bool:
    """Whether only a parse can tell which word it is."""
    return type(word) is Var or isinstance(word, Struct) or is_open(word)


def unread(item: Term) -> Term:
    """A foreign item, where the stack allows no real word."""
    return Struct(_UNREAD, (item,))


def _closures(program: Program, categories: set[Key]) -> list[Key]:
    """The terms with a category's name that stand inside an argument or a condition."""
    names = {name for name, _ in categories}
    return sorted({key_of(term) for term in _arguments(program) if key_of(term)[0] in names})


def _arguments(program: Program) -> Iterator[Term]:
    for clause in program:
        items = leaves(clause.body, program) if clause.is_rule else [clause.body]
        parts = list(args_of(clause.head))
        for item in items:
            if terminals_of(item) is None and shape(item) != OWES:
                parts += args_of(item)
        for part in parts:
            if is_callable(part):
                yield part
                parts += args_of(part)
