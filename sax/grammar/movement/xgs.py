"""XGS: slash categories and islands (Tokunaga and others, 1988, section 2.2).

Fillers wait on a stack, so a slash takes the first trace below it and dependencies nest. One
variant of a category has exactly one trace of a given category. That covers most sentences. Where
more are pending, another variant threads the stack itself, as the paper's X list.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from sax.base.graphs import reachable
from sax.errors import GrammarError
from sax.grammar.dcg.bodies import CHOICES, TESTS, has_cut, shape
from sax.grammar.dcg.rewriting import (
    FAILURE,
    OpenRule,
    condition,
    either,
    items_of,
    map_leaves,
    rewriting,
    sequence,
)
from sax.grammar.movement.syntax import ISLAND, SLASH
from sax.grammar.variants import (
    ANY_GAPS,
    FILLER,
    FILLS_ITSELF,
    TRACE,
    gap_tag,
    variant,
    variant_key,
)
from sax.logic.program import HIDDEN, Clause, Native, Program, make_clause, predicate_key
from sax.logic.syntax.writer import indicator, write_term
from sax.logic.terms import (
    NIL,
    Key,
    Struct,
    Term,
    Var,
    deref,
    is_callable,
    is_struct,
    key_of,
    live_term,
    make_list,
    operands,
    variables_of,
)
from sax.solver.translation import is_delay, terminals_of

_GAP = HIDDEN + "gap"  # (Category, Index, IsTaken)
_STACK = HIDDEN + "stack"  # (Before, After)
_TAKEN = HIDDEN + "taken"


class _Wanted(NamedTuple):
    """A variant of `key` to make. It holds one `trace`, or if that is None, threads the stack."""

    key: Key
    trace: Key | None

    @property
    def tag(self) -> str:
        return gap_tag(self.trace) if self.trace else ANY_GAPS


def without_slashes(body: Term) -> Term:
    """The body as a plain DCG would have it."""

    def plain(item: Term) -> Term:
        is_wrapper = is_struct(item, SLASH, 2) or is_struct(item, ISLAND, 1)
        return without_slashes(item.args[0]) if is_wrapper else item

    return map_leaves(body, plain)


def slashed_categories(rules: list[Clause]) -> set[Key]:
    """The categories that follow a `../` in some rule, and so may be traces."""
    found = set()
    for clause in rules:
        with rewriting(clause) as rule:
            for slash in _slashes(rule.body):
                trace = deref(slash.args[1])
                if not is_callable(trace) or terminals_of(trace) is not None:
                    cause = f"a category must follow ../, not {write_term(trace, limit=40)}"
                    raise GrammarError(cause, clause.location)
                found.add(key_of(trace))
    return found


def lower_slashes(program: Program, traces: set[Key]) -> None:
    _Slashes(program, traces).lower()


class _Slashes:
    def __init__(self, program: Program, traces: set[Key]) -> None:
        self._program = program
        self._written = {key: list(clauses) for key, clauses in program.categories.items()}
        self._wanted: dict[_Wanted, None] = {}
        self._rule: OpenRule
        self._committing: set[Key] = set()
        mothers: dict[Key, list[Key]] = {}
        for key, clauses in self._written.items():
            for clause in filter(lambda clause: clause.is_rule, clauses):
                with rewriting(clause) as rule:
                    if has_cut(without_slashes(rule.body), program):
                        self._committing.add(key)
                    for child in _open_categories(rule.body):
                        mothers.setdefault(child, []).append(key)
        # For each category that may be a trace, the categories that can dominate that trace.
        self._above = {t: set(reachable([t], lambda key: mothers.get(key, ()))) for t in traces}
        self._carriers = set().union(*self._above.values())

    def lower(self) -> None:
        program = self._program
        program.natives[_TAKEN, 1] = Native(_is_taken)
        for key, clauses in self._written.items():
            program.replace(key, [self._rewritten(c, None) if c.is_rule else c for c in clauses])
        made = 0
        while made < len(self._wanted):
            batch, made = list(self._wanted)[made:], len(self._wanted)
            for wanted in batch:
                self._make(wanted)

    def _make(self, wanted: _Wanted) -> None:
        program, key = self._program, variant_key(wanted.key, wanted.tag)
        written = self._written.get(wanted.key, [])
        clauses = [self._rewritten(clause, wanted) for clause in written if clause.is_rule]
        category = live_term(wanted.key[0], [Var() for _ in range(wanted.key[1])])
        index, rest = Var(), Var()
        gap = Struct(_GAP, (category, index, "yes"))
        location = (written[0] if written else self._rule.clause).location
        owner = f"a trace of {indicator(wanted.key, '//')}"
        if wanted.key in self._above and wanted.trace in (wanted.key, None):
            extra = gap if wanted.trace else Struct(_STACK, (make_list([gap], rest), rest))
            head, body = variant(category, wanted.tag, extra), Struct(TRACE, (index,))
            clauses.insert(0, make_clause(head, body, location, owner, is_rule=True))
        if wanted.trace is None and (plain := [c for c in written if not c.is_rule]):
            cause = "a category that may hold a trace must be written with -->"
            raise GrammarError(cause, plain[0].location)
        program.replace(key, [clause for clause in clauses if clause is not None])
        if predicate_key(wanted.key) in program.tabled:
            program.tabled.add(predicate_key(key))

    def _rewritten(self, clause: Clause, wanted: _Wanted | None) -> Term:
        """The rule for a variant, or None if it cannot hold the trace."""
        with rewriting(clause) as rule:
            self._rule = rule
            body = _with_fillers(rule.head, rule.body, [])
            if wanted is None:
                return rule.closed(rule.head, self._closed(body))
            extra: Term = Var()
            if wanted.trace is None:
                body, after = self._threaded(body, extra)
                extra = Struct(_STACK, (extra, after))
            elif wanted.key in self._committing:
                # `_with_one` copies the body for each place of the trace, and a cut in one copy
                # would prune the others. Threading a stack keeps one body.
                body, after = self._threaded(body, make_list([extra]))
                body = sequence([body, condition("=", after, NIL)])
            else:
                body = self._with_one(body, wanted.trace, extra)
            return (
                None if body is None else rule.closed(variant(rule.head, wanted.tag, extra), body)
            )

    def _call(self, category: Term, trace: Key | None, extra: Term) -> Term:
        wanted = _Wanted(key_of(category), trace)
        self._wanted[wanted] = None
        return variant(category, wanted.tag, extra)

    def _closed(self, body: Term) -> Term:
        """The body, rewritten so that it holds no trace whose filler is outside it."""

        def closed(item: Term) -> Term:
            if is_struct(item, ISLAND, 1):
                return self._closed(item.args[0])
            if not is_struct(item, SLASH, 2):
                return item
            inner, gap = item.args
            found = self._with_one(inner, key_of(gap.args[0]), gap)
            if found is None:
                raise self._never_filled(inner, key_of(gap.args[0]))
            return found

        return map_leaves(body, closed)

    def _never_filled(self, inner: Term, trace: Key) -> GrammarError:
        name = write_term(without_slashes(inner), self._program.operators, limit=60)
        cause = f"no {indicator(trace, '//')} can be a trace in {name}"
        others = [key for key in self._written if key[0] == trace[0] and key != trace]
        if others and not self._written.get(trace):
            cause += f"; there is {' and '.join(indicator(key, '//') for key in others)}"
        return GrammarError(cause, self._rule.clause.location)

    def _with_one(self, body: Term, trace: Key, gap: Term) -> Term:
        """The body, rewritten to hold just this one trace of an outside filler, or else None."""
        if self._above[trace].isdisjoint(_open_categories(body)):
            return None
        key = shape(body)
        if key == (",", 2):
            items = items_of(body)
            closed = [self._closed(item) for item in items]
            holders = [(i, self._with_one(item, trace, gap)) for i, item in enumerate(items)]
            return either(
                [sequence([*closed[:i], item, *closed[i + 1 :]]) for i, item in holders if item]
            )
        if key == (SLASH, 2):
            inner, after = self._threaded(body.args[0], make_list([body.args[1], gap]))
            return sequence([inner, condition("=", after, NIL)])
        inside = self._inside(body, lambda part: self._with_one(part, trace, gap) or FAILURE)
        return inside or self._call(body, trace, gap)

    def _threaded(self, body: Term, before: Term) -> tuple[Term, Term]:
        """The body, rewritten to take fillers off the stack `before`; and the stack after it."""
        if self._carriers.isdisjoint(_open_categories(body)):
            return self._closed(body), before
        key = shape(body)
        if key == (",", 2):
            items = []
            for item in items_of(body):
                item, before = self._threaded(item, before)
                items.append(item)
            return sequence(items), before
        if key == (SLASH, 2):
            gap = body.args[1]
            inner, after = self._threaded(body.args[0], make_list([gap], before))
            return sequence([inner, condition(_TAKEN, gap.args[2])]), after
        after = Var()

        def joined(part: Term) -> Term:
            part, left = self._threaded(part, before)
            return sequence([part, condition("=", after, left)])

        inside = self._inside(body, joined)
        return inside or self._call(body, None, Struct(_STACK, (before, after))), after

    def _inside(self, body: Term, change: Callable[[Term], Term]) -> Term:
        """A control construct, with each part changed that may hold a trace. Else None."""
        if shape(body) in CHOICES:
            options = operands(body, ";", "|")
            return either([self._inside(option, change) or change(option) for option in options])
        if shape(body) in TESTS:
            return Struct(body.name, (self._closed(body.args[0]), change(body.args[1])))
        if is_delay(body, ()):
            return Struct("&", (change(body.args[0]), body.args[1]))
        return None


def _is_taken(flag: Term) -> Iterator[tuple[Term, ...]]:
    if type(deref(flag)) is not Var:
        yield (None,)


def _slashes(body: Term) -> list[Term]:
    found = []

    def note(item: Term) -> Term:
        if is_struct(item, SLASH, 2):
            found.append(item)
        if is_struct(item, SLASH, 2) or is_struct(item, ISLAND, 1):
            map_leaves(item.args[0], note)
        return item

    map_leaves(body, note)
    return found


def _open_categories(body: Term) -> Iterator[Key]:
    """The categories that may hold an outside filler's trace.

    Those in an island, a negation or a test may not.
    """
    stack = [body]
    while stack:
        for item in items_of(stack.pop()):
            key = shape(item)
            if key in CHOICES:
                stack += item.args
            elif key in TESTS:
                stack.append(item.args[1])
            elif key == (SLASH, 2) or is_delay(item, ()):
                stack.append(item.args[0])
            elif key is not None:
                yield key


def _with_fillers(head: Term, body: Term, earlier: list[list[Term]]) -> Term:
    """Give each slash its gap, and mark its filler. `earlier` has a list for each sister so far."""
    groups: list[list[Term]] = []
    for item in items_of(body):
        sisters, key = [*earlier, *groups], shape(item)
        if key == (SLASH, 2):
            trace, index = deref(item.args[1]), Var()
            sizes = [len(group) for group in sisters]
            inner = _with_fillers(head, item.args[0], sisters)
            free = [group for group, size in zip(sisters, sizes) if len(group) == size]
            groups.append([Struct(SLASH, (inner, Struct(_GAP, (trace, index, Var()))))])
            filler = _filler(head, trace, free)
            if filler:
                filler.append(Struct(FILLER, (index,)))
            else:
                groups[-1].append(Struct(FILLS_ITSELF, (index,)))
        elif key in (*CHOICES, *TESTS, (ISLAND, 1), ("\\+", 1)):
            parts = tuple(_with_fillers(head, part, sisters) for part in item.args)
            groups.append([Struct(item.name, parts)])
        elif is_delay(item, ()):
            groups.append([Struct("&", (_with_fillers(head, item.args[0], sisters), item.args[1]))])
        else:
            groups.append([item])
    return sequence([item for group in groups for item in group])


def _filler(head: Term, trace: Term, sisters: list[list[Term]]) -> list[Term] | None:
    """Guess which earlier sister is the trace's filler, since the notation does not say.

    The nearest that shares a variable with the trace is best, and then the nearest of its name.
    None means that the rule's head is the filler.
    """

    def category(group: list[Term]) -> Term:
        item = group[0]
        while is_struct(item, ISLAND, 1):
            item = item.args[0]
        is_other = shape(item) in (None, ("!", 0), ("{}", 1), ("\\+", 1), (SLASH, 2))
        return None if is_other or terminals_of(item) is not None else item

    candidates = [group for group in reversed(sisters) if category(group) is not None]
    variables, name = set(variables_of(trace)), key_of(trace)[0]
    sharing = [g for g in candidates if not variables.isdisjoint(variables_of(category(g)))]
    named = [g for g in candidates if key_of(category(g))[0] == name]
    if likely := sharing or named:
        return likely[0]
    if candidates and key_of(head)[0] != name:
        return candidates[0]
    return None
