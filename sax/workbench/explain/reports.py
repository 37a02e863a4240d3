"""Says what went wrong in a near miss, and which lines gave the values that clash."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from sax.base.python_text import str_of
from sax.errors import Location
from sax.forest.arrays import LEAF
from sax.grammar.core import CONDITION, TERMINAL, Element, Rule, mentions_hidden
from sax.grammar.export.rule_text import RuleWriter, key_name, looked_up, source_text
from sax.grammar.movement.xlists import COMBINE
from sax.grammar.nltk.feature_layout import FeatureLayout
from sax.grammar.nltk.feature_syntax import SLASH
from sax.grammar.planning.plan import Plan
from sax.grammar.variants import written_key
from sax.logic.freezing import freeze, fresh_values, thaw
from sax.logic.primitives import Bindings
from sax.logic.terms import Key, Slot, Struct, Term, Var, args_of, deref, split_list
from sax.logic.unify import match, unify
from sax.tasks.trampoline import Task, run
from sax.workbench.explain.near_misses import NearMiss
from sax.workbench.explain.one_fault import CLASH, CLASHING, CONDITION_FAILS, MISSING, clashes


class _Written(Struct):
    """A constant or a functor that remembers where it was written, and for which words."""

    __slots__ = ("location", "span", "value")

    location: Location | None
    span: tuple[int, int]
    value: Term  # if it is atomic


def _traced(
    frozen: Term, values: dict[int, Term], location: Location | None, span: tuple[int, int]
) -> Task[Term]:
    if type(frozen) is Slot:
        return values[frozen.index]
    args = []
    for arg in args_of(frozen):
        args.append((yield _traced(arg, values, location, span)))
    if args:
        name = frozen.name
    else:
        name = f"{type(frozen).__name__} {str_of(getattr(frozen, 'value', frozen))}"
    term = _Written(name, tuple(args))
    term.location, term.span, term.value = location, span, frozen
    return term


def _plain(term: Term) -> Task[Term]:
    term = deref(term)
    if not isinstance(term, _Written) or not term.args:
        return term.value if isinstance(term, _Written) else term
    args = []
    for arg in term.args:
        args.append((yield _plain(arg)))
    return Struct(term.name, tuple(args))


class _Child(NamedTuple):
    term: Term
    span: tuple[int, int]
    location: Location | None


class Report(NamedTuple):
    lines: list[str]
    place: tuple[int, int]  # the words at fault
    cost: int | None  # how unlikely a mistake of this kind is; None if it is no mistake
    gist: object  # equal for reports of the same mistake, so that only one is shown


class Reporter:
    """`quote` gives the words of a span."""

    def __init__(self, plan: Plan, quote: Callable[[int, int], str]) -> None:
        self._plan = plan
        self._writer = RuleWriter(plan)
        self._quote = quote

    def report(self, miss: NearMiss) -> Report:
        kind, number, place, other = miss.fault
        rule, source = self._plan.rules[number], self._plan.sources[number]
        terms, children = self._rebuilt(miss)
        text = source_text(self._plan.grammar, rule.location)
        lines = [f"{rule.location}: {text}" if text else "The start goal"]
        whole = (miss.start, miss.end)
        if kind == CLASH:
            wanted, quoted = terms[place + 1].args[0], rule.location if text else None
            return self._clash(lines, quoted, rule.body[place].key, wanted, children[place])
        if kind == CONDITION_FAILS:
            lines.append(
                f"  for {self._quote(*whole)}, {self._failed(rule.body[place], terms[place])}"
            )
            return Report(lines, whole, 0, tuple(lines))
        name = self._name(source.body[place])
        if kind == MISSING:
            at = children[place].span[0] if place < len(children) else miss.end
            where = (
                f"after {self._quote(miss.start, at)}"
                if at > miss.start
                else f"before {self._quote(*whole)}"
            )
            lines.append(f"  wants {name} {where}, and there is none")
            # Nearly any sentence can be said to lack a phrase.
            cost = 3 if source.body[place].kind == TERMINAL else 8
            return Report(lines, (at, at), cost, (rule.location, at))
        first, second = children[place].span, children[other].span
        lines.append(
            f"  wants {name} {self._quote(*second)} to come before "
            f"{self._name(source.body[other])} {self._quote(*first)}"
        )
        is_real = first[0] < first[1] and second[0] < second[1]
        return Report(
            lines, (first[0], second[1]), 2 if is_real else None, (rule.location, first, second)
        )

    def _name(self, element: Element) -> str:
        if element.kind == TERMINAL:
            return self._writer.element(element)
        return key_name(written_key(element.key))

    def _failed(self, condition: Element, call: Term) -> str:
        assert condition.goal is not None
        (clause,), values = condition.goal.clauses, fresh_values()
        unify(thaw(clause.head, values), run(_plain(call)), [])
        goal = freeze(thaw(clause.body, values))
        if getattr(goal, "name", "") == COMBINE:
            return "a trace crosses too many bounding nodes, or traces and movers do not pair up"
        if mentions_hidden(goal):
            return "its condition fails"
        return f"its condition fails: {self._plan.grammar.notation.show(goal, 200)}"

    def _clash(
        self, lines: list[str], quoted: Location | None, key: Key, wanted: Term, child: _Child
    ) -> Report:
        """`quoted` is the place of the rule that `lines` already quotes."""
        found = clashes(wanted, child.term)
        name = key_name(written_key(key))
        what = (
            f"{name} {self._quote(*child.span)}"
            if child.span[0] < child.span[1]
            else f"an empty {name}"
        )
        origins = []
        for path, left, right in found:
            names = self._feature_path(key, path, wanted)
            values = [self._value(names[-1], term) for term in (left, right)]
            feature = ".".join("slash" if each == SLASH else each for each in names)
            lines.append(f"  cannot take {what}: {feature}: {values[0]} against {values[1]}")
            for value, term in zip(values, (left, right)):
                origins.append((term.location, value))
                lines += self._origin(f"{value} comes from", term.location, term.span, quoted)
        if child.location not in [location for location, _ in origins]:
            lines += self._origin(f"that {name} comes from", child.location, None, quoted)
        return Report(
            lines, child.span, 4 * (len(found) - 1) if found else None, frozenset(origins)
        )

    def _origin(
        self,
        lead: str,
        location: Location | None,
        span: tuple[int, int] | None,
        quoted: Location | None,
    ) -> Iterator[str]:
        if location is not None and location != quoted:
            words = f"{self._quote(*span)}, by " if span and span[0] < span[1] else ""
            yield f"    {lead} {words}{location}: {source_text(self._plan.grammar, location)}"

    def _value(self, feature: str, term: Term) -> str:
        notation, frozen = self._plan.grammar.notation, freeze(run(_plain(term)))
        if isinstance(notation, FeatureLayout):
            return notation.show_value(feature, frozen)
        return notation.show(frozen, 40)

    def _feature_path(self, key: Key, path: tuple[int, ...], term: Term) -> list[str]:
        """Where a clash is: nested features such as `AGR`, `NUM`, or one phrase for a DCG."""
        notation = self._plan.grammar.notation
        if isinstance(notation, FeatureLayout):
            names = []
            for place in path:
                layout = notation.layouts.get(deref(term).name)
                names.append(layout[place] if layout else str(place))
                term = deref(term).args[place]
            return names
        position = sorted(self._plan.kept[key])[path[0]]
        if position < written_key(key)[1]:
            return [f"argument {position + 1}"]
        if getattr(deref(deref(term).args[path[0]]), "name", "") == "stack":  # of owed symbols
            path = path[1:]
        if len(path) > 2 and path[1] == 0:
            return [f"argument {path[2] + 1} of its trace"]
        return ["its trace"]

    def _rebuilt(self, miss: NearMiss) -> tuple[list[Term], list[_Child]]:
        """The faulty rule's elements as the ones before them bind them, and what each matched."""
        spans, position = [], miss.start
        for vertex, number in miss.derivation:
            width = miss.packed.width(vertex)
            spans.append((position, position + width))
            if number == LEAF:
                position += width
        done: list[_Child] = []
        for (vertex, number), span in zip(reversed(miss.derivation), reversed(spans)):
            if number == LEAF:
                done.append(_Child(miss.packed.labels[vertex], span, None))
                continue
            rule, values = miss.relaxed.plan.rules[number], fresh_values()
            terms = [run(_traced(e.term, values, rule.location, span)) for e in rule.body]
            children = []
            for element, term in zip(rule.body, terms):
                child = done.pop()
                if element.kind == TERMINAL or element.goal is not None or child.location is None:
                    child = self._leaf(rule, element, child, span)
                children.append(child)
                if element.goal is not CLASHING and child.term is not None:
                    unify(term, child.term, [])
            head = run(_traced(rule.head, values, rule.location, span))
            entry = next(
                (c.location for e, c in zip(rule.body, children) if looked_up(e) is not None), None
            )
            done.append(_Child(head, span, entry or rule.location or Location("<start>")))
        return terms, children

    def _leaf(self, rule: Rule, element: Element, leaf: _Child, span: tuple[int, int]) -> _Child:
        label = leaf.term
        if looked_up(element) is not None:
            return self._entry(element, label, span)
        if element.kind not in (TERMINAL, CONDITION):  # a procedure's call, and its tree
            label = label.args[0]
            if element.goal is None:
                kept = [label.args[position] for position in sorted(self._plan.kept[element.key])]
                label = type(label)(label.name, tuple(kept)) if kept else element.key[0]
            span = leaf.span
        return leaf._replace(term=run(_traced(label, fresh_values(), rule.location, span)))

    def _entry(self, element: Element, solution: Term, span: tuple[int, int]) -> _Child:
        """The look-up's solution, with its values traced to the entry and to each suffix rule."""
        dictionary, values = self._plan.grammar.dictionary, fresh_values()
        assert dictionary is not None and element.goal is not None
        (clause,) = element.goal.clauses
        bindings = Bindings()
        match(clause.head, solution, bindings)
        words, number, _, form = freeze(clause.body, bindings=bindings).args
        for reading in dictionary.readings(split_list(words)[0]):
            if reading.entry.rule == number and unify(thaw(form), thaw(reading.terms.args[1]), []):
                base = traced = run(
                    _traced(reading.entry.category, fresh_values(), reading.entry.location, span)
                )
                for suffix in reading.chain:
                    own = fresh_values()
                    unify(traced, run(_traced(suffix.base, own, suffix.location, span)), [])
                    traced = run(_traced(suffix.result, own, suffix.location, span))
                goal = run(_traced(clause.body, values, None, span))
                unify(Struct("", goal.args[2:]), Struct("", (base, traced)), [])
                call = run(_traced(clause.head, values, None, span))
                return _Child(call, span, reading.entry.location)
        return _Child(Var(), span, None)
