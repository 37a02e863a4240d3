"""The handlers' tables, which unification fills as sentences need them.

Category instances and identifiers are interned up to variable renaming. So advancing an identifier
over a constituent is a look-up, and terms are only unified on a miss. Threads may share the tables:
an entry is whole before it is published, and `setdefault` picks one of any two.
"""

from __future__ import annotations

from collections.abc import Hashable
from itertools import count
from typing import Any

from sax.engine.compiler import KEY_STEP, Branch, CompiledGrammar, Identifier, Symbol
from sax.engine.signatures import Path, swap_rails
from sax.forest.contract import Conditions
from sax.grammar.core import CATEGORY, Element
from sax.logic.freezing import freeze, freeze_all, truncated
from sax.logic.terms import (
    FOUND_SLOTS,
    HELD_SLOTS,
    Pattern,
    Slot,
    Struct,
    Term,
    variables_of,
)
from sax.logic.unify import Bindings, match_all

_PROMISE_DEPTH = 4


class Instance:
    """A word, or a category with its arguments, and what its two handlers have learnt."""

    __slots__ = ("key", "mask", "moves", "starts", "symbol", "term")

    def __init__(self, symbol: Symbol, term: Term, key: int, mask: int) -> None:
        self.symbol = symbol
        self.term = term
        self.key = key
        self.mask = mask
        # Type one: each identifier that it starts, with the empty body that comes before it.
        self.starts: list[tuple[Identifier, int]] | None = None
        # Type two: what each identifier that waits for it becomes.
        self.moves: dict[Identifier, tuple[Identifier, ...]] = {}


class Tables:
    def __init__(self, compiled: CompiledGrammar, conditions: Conditions) -> None:
        self.compiled = compiled
        self.size = 0  # roughly, in entries
        self.plain_instances: dict[int, Instance] = {}
        self.words: dict[Term, tuple[Instance, ...]] = {}  # one for each symbol that the word is
        self._conditions = conditions
        self._keys = count(compiled.first_free_key, KEY_STEP)
        self._instances: dict[tuple[Symbol, Term], Instance] = {}
        self._identifiers: dict[tuple[Identifier, Hashable], Identifier] = {}
        self._results: dict[tuple[Identifier, int], Instance] = {}
        self._patterns: dict[Identifier, tuple[tuple[Term, ...], bool]] = {}
        self._paths: dict[Symbol, Path] = {}
        self._branch_masks: dict[Identifier, tuple[int, list[tuple[Path, int]]]] = {}
        self._guards: dict[tuple[Identifier, Symbol], list[tuple[int, Branch]]] = {}

    def instance(self, symbol: Symbol, term: Term) -> Instance:
        found = self._instances.get((symbol, term))
        if found is None:
            self.size += 8
            mask = self._root_path(symbol).mask(term) if isinstance(term, Struct) else 0
            found = Instance(symbol, term, next(self._keys), mask)
            found.moves.update(self.compiled.plain_moves.get(symbol, ()))
            found = self._instances.setdefault((symbol, term), found)
            if type(term) is str and isinstance(symbol, int):
                self.plain_instances[symbol] = found
        return found

    def word_instances(self, word: Term, symbols: tuple[Symbol, ...]) -> tuple[Instance, ...]:
        """Fill in `words[word]`."""
        found = self.words[word] = tuple([self.instance(symbol, word) for symbol in symbols])
        self.size += 1
        return found

    def result(self, identifier: Identifier, head: int, rule: int, term: Term) -> Instance:
        """The instance that a rule gives when it ends at this identifier."""
        found = self._results.get((identifier, rule))
        if found is None:
            term = freeze(term, FOUND_SLOTS, _bindings(identifier))
            found = self._results[identifier, rule] = self.instance(head, term)
        return found

    def promise(self, identifier: Identifier, head: int, rule: int, term: Term) -> Instance:
        """What is known of the head of a rule that ends later, cut short so that it cannot grow."""
        found = self._results.get((identifier, ~rule))
        if found is None:
            whole = self._results.get((identifier, rule))
            term = whole.term if whole else freeze(term, FOUND_SLOTS, _bindings(identifier))
            term = truncated(term, _PROMISE_DEPTH)
            found = self._results[identifier, ~rule] = self.instance(head, term)
        return found

    def advance(self, identifier: Identifier, instance: Instance) -> tuple[Identifier, ...]:
        """Fill in `instance.moves[identifier]`."""
        targets = instance.moves[identifier] = self.targets(identifier, instance)
        return targets

    def targets(self, identifier: Identifier, instance: Instance) -> tuple[Identifier, ...]:
        """What the identifier becomes over the instance. The caller keeps the answer."""
        guards = self._guards.get((identifier, instance.symbol))
        if guards is None:
            guards = self._make_guards(identifier, instance.symbol)
        mask = instance.mask
        targets: tuple[Identifier, ...] = ()
        for clashes, branch in guards:
            if not clashes & mask and (target := self.follow(identifier, branch, instance.term)):
                targets += (target,)
        self.size += 1
        return targets

    def follow(self, identifier: Identifier, branch: Branch, found: Term) -> Identifier | None:
        """Take the branch, if what was found for its element unifies."""
        bindings = _bindings(identifier)
        place = branch.target
        args, is_whole = self._patterns.get(place) or self._pattern(identifier, branch)
        if not match_all(args, (found,) if is_whole else found.args, bindings):
            return None
        if not place.live:
            return place
        if place.gate >= len(self.compiled.keys):
            return self._complete(place, bindings)
        values = freeze_all(place.live, HELD_SLOTS, bindings)
        target = self._identifiers.get((place, values))
        if target is None:
            self.size += 8
            target = place.holding(values, next(self._keys))
            target = self._identifiers.setdefault((place, values), target)
        return target

    def _complete(self, place: Identifier, bindings: Bindings) -> Identifier:
        """One rule ends here and none goes on, so its result can stand for its values."""
        ((head, _, rule, term),) = place.ends
        instance = self.instance(head, freeze(term, FOUND_SLOTS, bindings))
        target = self._identifiers.get((place, instance))
        if target is None:
            self.size += 4
            target = place.holding((instance.term,), next(self._keys))
            self._results[target, rule] = instance
            target = self._identifiers.setdefault((place, instance), target)
        return target

    def _pattern(self, source: Identifier, branch: Branch) -> tuple[tuple[Term, ...], bool]:
        """What to match, and whether that is the whole element or else its arguments.

        An argument that says nothing, such as a feature left unsaid, is None.
        """
        term = branch.element.term
        if branch.element.kind != CATEGORY or type(term) is not Pattern:
            return self._patterns.setdefault(branch.target, ((term,), True))
        live = {*source.live, *branch.target.live}
        live.update(variables_of(*[arg for arg in term.args if type(arg) is Pattern]))
        seen = set()
        for arg in term.args:
            if arg in seen:
                live.add(arg)
            seen.add(arg)
        args = tuple([None if type(arg) is Slot and arg not in live else arg for arg in term.args])
        return self._patterns.setdefault(branch.target, (args, False))

    def call_term(self, identifier: Identifier, element: Element) -> Term:
        return freeze(element.term, FOUND_SLOTS, _bindings(identifier))

    def solve(self, identifier: Identifier, branch: Branch) -> list[tuple[Identifier, Term]]:
        """Where each solution of a condition leads."""
        solutions = self._conditions.solve(
            branch.element, self.call_term(identifier, branch.element)
        )
        self.size += 1 + len(solutions)
        steps = [(self.follow(identifier, branch, solution), solution) for solution in solutions]
        return [(target, solution) for target, solution in steps if target is not None]

    def _root_path(self, symbol: Symbol) -> Path:
        path = self._paths.get(symbol)
        return self._paths.setdefault(symbol, Path()) if path is None else path

    def _make_guards(self, identifier: Identifier, symbol: Symbol) -> list[tuple[int, Branch]]:
        guards = []
        for branch in identifier.branches.get(symbol, ()):
            mask, variables = self._branch_mask(identifier, branch, symbol)
            values: Any = identifier.values
            for path, index in variables:
                mask |= path[values[index]]
            guards.append((swap_rails(mask), branch))
        self._guards[identifier, symbol] = guards
        return guards

    def _branch_mask(
        self, source: Identifier, branch: Branch, symbol: Symbol
    ) -> tuple[int, list[tuple[Path, int]]]:
        """The mask of the branch's pattern, and where each live value adds to it."""
        known = self._branch_masks.get(branch.target)
        if known is None:
            root, pattern = self._root_path(symbol), branch.element.term
            indexes: dict[Slot, int] = {slot: index for index, slot in enumerate(source.live)}
            variables = [(p, indexes[s]) for p, s in root.variable_paths(pattern) if s in indexes]
            known = self._branch_masks[branch.target] = root.mask(pattern), variables
        return known


def _bindings(identifier: Identifier) -> Bindings:
    return dict(zip(identifier.live, identifier.values))
