"""The handlers' tables, which unification fills as sentences need them.

Category instances and identifiers are interned up to variable renaming. So advancing an identifier
over a constituent is a look-up, and terms are only unified on a miss. Threads may share the tables:
an entry is whole before it is published, and `setdefault` picks one of any two.
"""

from __future__ import annotations

from collections.abc import Hashable
from itertools import count

from sax.engine.compiler import KEY_STEP, Branch, CompiledGrammar, Identifier, Symbol
from sax.engine.masks import Mask, swap_rails
from sax.engine.signatures import Path
from sax.engine.transient import Transient
from sax.forest.contract import Conditions
from sax.grammar.core import CATEGORY, Element
from sax.logic.freezing import freeze, freeze_all
from sax.logic.primitives import Bindings, Struct, bindings_of, untrack
from sax.logic.terms import (
    FOUND_SLOTS,
    HELD_SLOTS,
    Pattern,
    Slot,
    Term,
    variables_of,
)
from sax.logic.unify import match_all

_NO_MASK = Mask()


class Instance(Transient):
    """A word, or a category with its arguments, and what its two handlers have learnt."""

    __slots__ = ("key", "mask", "moves", "starts", "symbol", "term")

    def __init__(self, symbol: Symbol, term: Term, key: int, mask: Mask) -> None:
        self.symbol = symbol
        self.term = term
        self.key = key
        self.mask = mask
        # Type one: each identifier that it starts, with the empty body that comes before it.
        self.starts: tuple[tuple[Identifier, int], ...] | None = None
        # Type two: what each identifier that waits for it becomes.
        self.moves: dict[Identifier, tuple[Identifier, ...]] = {}
        untrack(self)


class _Arc:
    """A branch, made ready to be taken many times."""

    __slots__ = ("args", "is_last", "is_whole", "mask", "place", "targets", "term", "variables")

    def __init__(self, source: Identifier, branch: Branch, is_last: bool) -> None:
        self.term = branch.element.term
        self.place = branch.target
        self.is_last = is_last  # whether one rule ends there, and none goes on
        # What to match: the whole element, or else its arguments.
        self.is_whole = branch.element.kind != CATEGORY or type(self.term) is not Pattern
        self.args = (self.term,) if self.is_whole else self._telling_args(source)
        self.targets: dict[Hashable, Identifier] = {}  # the copies of `place`, by what they hold
        self.mask: Mask | None = None
        self.variables: list[tuple[Path, int]] = []  # where each live value adds to the mask

    def _telling_args(self, source: Identifier) -> tuple[Term, ...]:
        """With None for one that says nothing, such as a feature left unsaid."""
        args = self.term.args
        telling, seen = {*source.live, *self.place.live}, set()
        for arg in args:
            if type(arg) is Pattern:
                telling.update(variables_of(arg))
            elif arg in seen or type(arg) is not Slot:
                telling.add(arg)
            seen.add(arg)
        return tuple([arg if type(arg) is Pattern or arg in telling else None for arg in args])

    def add_mask(self, source: Identifier, root: Path) -> None:
        if source.live:
            indexes: dict[Slot, int] = {slot: index for index, slot in enumerate(source.live)}
            paths = root.variable_paths(self.term)
            self.variables = [(path, indexes[slot]) for path, slot in paths if slot in indexes]
        self.mask = root.mask(self.term)

    def clashes(self, values: tuple[Term, ...]) -> Mask:
        assert self.mask is not None
        mask = Mask()
        mask |= self.mask
        for path, index in self.variables:
            if type(values[index]) is not Slot:
                mask |= path.remembered(values[index])
        return swap_rails(mask)


class Tables(Transient):
    def __init__(self, compiled: CompiledGrammar, conditions: Conditions) -> None:
        self.compiled = compiled
        self.size = 0  # roughly, in entries
        self.unifications = 0
        self.plain_instances: dict[int, Instance] = {}
        self.words: dict[Term, tuple[Instance, ...]] = {}  # one for each symbol that the word is
        self._conditions = conditions
        self._keys = count(compiled.first_free_key, KEY_STEP)
        self._instances: dict[tuple[Symbol, Term], Instance] = {}
        self._results: dict[int, Instance] = {}  # by an identifier's key plus a rule's number
        self._paths: dict[Symbol, Path] = {}
        self._arcs: dict[Identifier, _Arc] = {}  # by the place that it leads to
        self._guards: dict[Symbol, dict[Identifier, tuple[tuple[Mask, _Arc], ...]]] = {}

    def instance(self, symbol: Symbol, term: Term) -> Instance:
        key = symbol, term
        found = self._instances.get(key)
        if found is None:
            self.size += 8
            mask = self._root_path(symbol).mask(term) if isinstance(term, Struct) else _NO_MASK
            found = self._instances.setdefault(key, Instance(symbol, term, next(self._keys), mask))
            untrack(key)
            if type(term) is str and isinstance(symbol, int):
                self.plain_instances[symbol] = found
        return found

    def word_instances(self, word: Term, symbols: tuple[Symbol, ...]) -> tuple[Instance, ...]:
        """Fill in `words[word]`."""
        found = self.words[word] = tuple([self.instance(symbol, word) for symbol in symbols])
        self.size += 1
        return found

    def result(self, identifier: Identifier, head: int, rule: int, term: Term) -> Instance:
        """The rule's head, with what this identifier knows of it. At the rule's end that is all."""
        if type(term) is str:
            return self.instance(head, term)
        key = identifier.key + ~rule
        found = self._results.get(key)
        if found is None:
            term = freeze(term, FOUND_SLOTS, _bindings(identifier))
            found = self._results[key] = self.instance(head, term)
        return found

    def advance(self, identifier: Identifier, instance: Instance) -> tuple[Identifier, ...]:
        """Fill in `instance.moves[identifier]`."""
        targets = instance.moves[identifier] = self.targets(identifier, instance)
        return targets

    def targets(self, identifier: Identifier, instance: Instance) -> tuple[Identifier, ...]:
        """What the identifier becomes over the instance. The caller keeps the answer."""
        self.size += 1
        if not identifier.live and type(instance.term) is str:
            branches = identifier.branches.get(instance.symbol)
            if branches is None:
                return ()
            if len(branches) == 1 and branches[0].element.term == instance.term:
                return (branches[0].target,)  # There is nothing to unify.
        mask = instance.mask
        targets: tuple[Identifier, ...] = ()
        for clashes, arc in self.guards(identifier, instance.symbol):
            if not clashes & mask and (target := self._take(identifier, arc, instance.term)):
                targets += (target,)
        return targets

    def guards(self, identifier: Identifier, symbol: Symbol) -> tuple[tuple[Mask, _Arc], ...]:
        """Each branch for the symbol, after the mask of the instances that clash with it."""
        known = self._guards.get(symbol)
        if known is None:
            known = self._guards.setdefault(symbol, {})
        guards = known.get(identifier)
        if guards is None:
            pairs = []
            for branch in identifier.branches.get(symbol, ()):
                arc = self._arc(identifier, branch)
                if arc.mask is None:
                    arc.add_mask(identifier, self._root_path(symbol))
                pairs.append((arc.clashes(identifier.values), arc))
                untrack(pairs[-1])
            guards = known.setdefault(identifier, tuple(pairs))
            untrack(guards)
        return guards

    def follow(self, identifier: Identifier, branch: Branch, found: Term) -> Identifier | None:
        """Take the branch, if what was found for its element unifies."""
        return self._take(identifier, self._arc(identifier, branch), found)

    def _arc(self, source: Identifier, branch: Branch) -> _Arc:
        arc = self._arcs.get(branch.target)
        if arc is None:
            arc = _Arc(source, branch, branch.target.gate >= len(self.compiled.keys))
            arc = self._arcs.setdefault(branch.target, arc)
        return arc

    def _take(self, identifier: Identifier, arc: _Arc, found: Term) -> Identifier | None:
        self.unifications += 1
        bindings, place = _bindings(identifier), arc.place
        if not match_all(arc.args, (found,) if arc.is_whole else found.args, bindings):
            return None
        if not place.live:
            return place
        if arc.is_last:
            return self._complete(arc, bindings)
        values = freeze_all(place.live, HELD_SLOTS, bindings)
        target = arc.targets.get(values)
        if target is None:
            self.size += 8
            target = arc.targets.setdefault(values, place.holding(values, next(self._keys)))
        return target

    def _complete(self, arc: _Arc, bindings: Bindings) -> Identifier:
        """One rule ends here and none goes on, so its result can stand for its values."""
        head, _, rule, term = arc.place.ends[0]
        instance = self.instance(head, freeze(term, FOUND_SLOTS, bindings))
        target = arc.targets.get(instance)
        if target is None:
            self.size += 4
            target = arc.place.holding((instance.term,), next(self._keys))
            self._results[target.key + ~rule] = instance
            target = arc.targets.setdefault(instance, target)
        return target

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


def _bindings(identifier: Identifier) -> Bindings:
    return bindings_of(identifier.live, identifier.values)
