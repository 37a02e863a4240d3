"""Passes the stack itself from item to item, as Pereira's translation does. It runs top-down.

The stack is a list of `entry(When, Kind, owed(Term, Index))`. A word that `gap(X)` skips and a head
puts back is owed like any other, so gapping rules need nothing more.
"""

from __future__ import annotations

from collections.abc import Iterator

from sax.grammar.dcg.bodies import CHOICES, TESTS, shape
from sax.grammar.dcg.rewriting import condition, either, items_of, rewriting, sequence
from sax.grammar.movement.xg.heads import CATEGORY, GAP, LATER, NEXT, WORD, owed_symbols
from sax.grammar.movement.xg.rules import Kind, Rules, unread, word_of
from sax.grammar.variants import FILLS_ITSELF, OWED_WORD, THREADED, TRACE, variant, variant_key
from sax.logic.program import HIDDEN, Clause, Native, predicate_key
from sax.logic.terms import (
    NIL,
    Key,
    Struct,
    Term,
    Var,
    deref,
    live_term,
    make_list,
    operands,
    split_list,
)
from sax.solver.throwing import Refused
from sax.solver.translation import is_delay

_SKIP = HIDDEN + "skip"  # (Symbols, Entries, Index), and the stack
PUT_BACK = HIDDEN + "put_back"  # (Symbols, Entries, Index, Below, Stack)


class Threaded:
    def __init__(self, rules: Rules) -> None:
        self._rules = rules
        self._index = Var()  # of the rule in hand, for its traces
        self._skipped: dict[Term, Term] = {}  # the entries that each of its gaps took

    def lower(self) -> None:
        program = self._rules.program
        for key, written in self._rules.categories.items():
            if key not in self._rules.nameless:
                program.replace(key, [self._rule(c, False) if c.is_rule else c for c in written])
            if not self._rules.is_foreign(key):
                program.replace(variant_key(key, THREADED), [self._rule(c, True) for c in written])
                if predicate_key(key) in program.tabled:
                    program.tabled.add(predicate_key(variant_key(key, THREADED)))
        for key in self._rules.traces:
            threaded = variant_key(key, THREADED)
            trace = self._rules.rule(*_trace_rule(key))
            program.replace(threaded, [trace, *program.categories.get(threaded, ())])
        if self._rules.has_gaps:
            program.natives[PUT_BACK, 5] = Native(_put_back)
            for head, body in _gap_rules():
                program.add(self._rules.rule(head, body))

    def _rule(self, clause: Clause, is_inner: bool) -> Clause:
        """A rule that is not `inner` is for the start, where the stack begins and ends empty."""
        self._index, self._skipped = Var(), {}
        with rewriting(clause) as rule:
            before, after = (Var(), Var()) if is_inner else (NIL, NIL)
            head = _called(rule.head, before, after) if is_inner else rule.head
            return rule.closed(head, self._ending(rule.body, before, after))

    def _ending(self, body: Term, before: Term, after: Term) -> Term:
        """`after` is bound last, so that a cut does not depend on what the caller expects."""
        body, left = self._threaded(body, before)
        return sequence([*items_of(body), condition("=", after, left)])

    def _threaded(self, body: Term, before: Term) -> tuple[Term, Term]:
        """The body, and the stack after it."""
        key, after = shape(body), Var()
        if key == (",", 2):
            items = []
            for item in items_of(body):
                item, before = self._threaded(item, before)
                items.append(item)
            return sequence(items), before
        if key in CHOICES or key in TESTS:
            return either([self._option(o, before, after) for o in operands(body, ";", "|")]), after
        if key == ("\\+", 1):
            return Struct("\\+", (self._threaded(body.args[0], before)[0],)), before
        if is_delay(body, ()):
            inner, left = self._threaded(body.args[0], before)
            return Struct("&", (inner, body.args[1])), left
        return self._item(body, before, after)

    def _option(self, option: Term, before: Term, after: Term) -> Term:
        if shape(option) not in TESTS:
            return self._ending(option, before, after)
        test, middle = self._threaded(option.args[0], before)
        return Struct(option.name, (test, self._ending(option.args[1], middle, after)))

    def _item(self, item: Term, before: Term, after: Term) -> tuple[Term, Term]:
        kind = self._rules.kind(item)
        if kind is Kind.CATEGORY:
            return _called(item, before, after), after
        if kind is Kind.OWING:
            return self._owing(item, before)
        if kind is Kind.GAP:
            symbols, entries = deref(item.args[0]), Var()
            entries = (
                self._skipped.setdefault(symbols, entries) if type(symbols) is Var else entries
            )
            stack = Struct("stack", (before, after, entries, self._index))
            return variant(item, THREADED, stack), after
        if kind is Kind.FOREIGN:
            real = either([Struct("->", (_may_read(before), item)), unread(item)])
            if shape(item) not in self._rules.traces:
                return real, before
            real = sequence([real, condition("=", after, before)])
            return either([_called(item, before, after), real]), after
        if kind is Kind.NEUTRAL:
            return item, before
        if not self._rules.may_be_owed(word_of(item)):
            return sequence([item, _may_read(before)]), before
        owed = Var()
        top = condition("=", before, make_list([_entry(Var(), WORD, owed)], after))
        popping = sequence([top, Struct(OWED_WORD, (owed, word_of(item)))])
        return either(
            [popping, sequence([item, _may_read(before), condition("=", after, before)])]
        ), after

    def _owing(self, item: Term, stack: Term) -> tuple[Term, Term]:
        items = [Struct(FILLS_ITSELF, (self._index,))]
        for when, kind, term in reversed(owed_symbols(item)):
            if kind == CATEGORY and self._rules.is_gap(term):
                symbols, below, stack = deref(term.args[0]), stack, Var()
                entries = self._skipped.get(symbols, Var()) if type(symbols) is Var else Var()
                items.append(condition(PUT_BACK, symbols, entries, self._index, below, stack))
            else:
                stack = make_list([_entry(when, kind, Struct("owed", (term, self._index)))], stack)
        return sequence(items), stack


def _called(category: Term, before: Term, after: Term) -> Term:
    return variant(category, THREADED, Struct("stack", (before, after)))


def _entry(when: Term, kind: Term, owed: Term) -> Term:
    return Struct("entry", (when, kind, owed))


def _may_read(stack: Term) -> Term:
    waiting = make_list([_entry(LATER, Var(), Var())], Var())
    return Struct("{}", (either([Struct("=", (stack, NIL)), Struct("=", (stack, waiting))]),))


def _trace_rule(key: Key) -> tuple[Term, Term]:
    category, index, rest = live_term(key[0], [Var() for _ in range(key[1])]), Var(), Var()
    top = _entry(Var(), CATEGORY, Struct("owed", (category, index)))
    return _called(category, make_list([top], rest), rest), Struct(TRACE, (index,))


def _gap_rules() -> Iterator[tuple[Term, Term]]:
    """A gap takes nothing, or the top of the stack and more, or a real word and more."""
    symbol, symbols, entries, index, before, after = (Var() for _ in range(6))

    def skip(symbols: Term, entries: Term, before: Term, after: Term) -> Term:
        return _called(Struct(_SKIP, (symbols, entries, index)), before, after)

    def taking(entry: Term, stack: Term) -> Term:
        return skip(make_list([symbol], symbols), make_list([entry], entries), stack, after)

    rest, stack = (
        skip(symbols, entries, before, after),
        Struct("stack", (before, after, entries, index)),
    )
    yield variant(Struct(GAP[0], (symbols,)), THREADED, stack), rest
    yield skip(NIL, NIL, before, before), NIL
    top = _entry(Var(), Var(), Struct("owed", (symbol, Var())))
    yield taking(top, make_list([top], before)), rest
    word = _entry(NEXT, WORD, Struct("owed", (symbol, index)))
    yield taking(word, before), sequence([make_list([symbol]), _may_read(before), rest])


def _put_back(
    symbols: Term, entries: Term, index: Term, below: Term, _: Term
) -> Iterator[tuple[Term, ...]]:
    """A list that no gap of this rule's body has taken counts as words."""
    words, tail = split_list(symbols)
    if tail != NIL:
        raise Refused("gap(X) in the head needs a gap(X) in the body, or a list of words for X")
    taken = split_list(entries)[0]
    taken = taken or [_entry(NEXT, WORD, Struct("owed", (word, index))) for word in words]
    yield None, None, None, None, make_list(taken, below)
