"""Follows a constituent's arguments up to the start goal, which prediction does not.

A *claim* says that a category begins at some stream. It is *whole* if it ends with the word in
question. Otherwise it is a *promise*, which later words may yet complete. In "the dogs", `dogs`
makes the whole claims `n(pl)` and `np(pl)`, and those make the promise `s`.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import TypeAlias

from sax.engine.compiler import START_SYMBOL, Branch, Identifier, Symbol
from sax.engine.empties import Empties
from sax.engine.handlers import Stream
from sax.engine.prediction import as_table
from sax.engine.tables import Instance, Tables
from sax.forest.contract import RETRYABLE_ERRORS
from sax.grammar.core import Element
from sax.grammar.planning.conditions import postponed
from sax.logic.freezing import freeze, freeze_all, truncated
from sax.logic.primitives import bindings_of
from sax.logic.terms import RULE_SLOTS, Term

_PROMISE_DEPTH = 4  # A promise is cut short here, since left recursion could grow it for ever.
_MAX_CLAIMS = 5000  # Past this many in one search, a claim gets the benefit of the doubt.
_MAX_BEGINNINGS = 20_000

# Given conditions, and a term and theirs: that term's value in each of their solutions.
SolveEarly: TypeAlias = Callable[[Sequence[Element], tuple[Term, ...]], list[Term]]

_End: TypeAlias = tuple[int, int, int, Term]  # as in `Identifier.ends`


class Claim:
    """It also remembers the claims that follow from it, whatever the stream."""

    __slots__ = ("instance", "is_whole", "moves", "starts", "symbol")

    def __init__(self, instance: Instance, symbol: int, is_whole: bool) -> None:
        self.instance = instance
        self.symbol = symbol
        self.is_whole = is_whole
        self.starts: tuple[Claim, ...] | None = None  # type one
        self.moves: dict[Identifier, tuple[Claim, ...]] = {}  # type two


class Claims:
    """Filled as it is needed, like the handlers' tables, and dropped with them."""

    def __init__(self, tables: Tables, empties: Empties, solve_early: SolveEarly) -> None:
        self._solve_early = solve_early
        self.tables = tables
        self.empties = empties
        self.is_exact = True  # until it has had to claim more than it knows
        self._claims: dict[tuple[Instance, bool], Claim] = {}
        self._outcomes: dict[Identifier, tuple[Claim, ...]] = {}
        self._promises: dict[Identifier, tuple[Claim, ...]] = {}
        self._needing: dict[Identifier, tuple[Claim, ...]] = {}
        self._ends_below: dict[Identifier, list[tuple[_End, int]]] = {}
        self._beginnings: dict[object, list[Claim]] | None = None

    def starts(self, claim: Claim) -> tuple[Claim, ...]:
        """Fill in `claim.starts`."""
        targets = [target for target, _ in self.empties.starts(claim.instance)]
        found = claim.starts = self._at(targets, claim.is_whole)
        return found

    def moves(self, identifier: Identifier, claim: Claim) -> tuple[Claim, ...]:
        """Fill in `claim.moves[identifier]`."""
        targets = self.empties.moves(identifier, claim.instance)
        found = claim.moves[identifier] = self._at(targets, claim.is_whole)
        return found

    def outcomes(self, identifier: Identifier) -> tuple[Claim, ...]:
        """What its rules claim when they end or need a word, past the conditions on the way."""
        known = self._outcomes.get(identifier)
        if known is None:
            found: list[Claim] = []
            reached = [identifier]
            for each in reached:
                for head, _, rule, term in each.ends:
                    found.append(self._claim(self.tables.result(each, head, rule, term), True))
                try:
                    found += self.on_needing_a_word(each)
                    reached += self.skips(each)
                except RETRYABLE_ERRORS:  # Only a top-down parse could tell.
                    self.is_exact = False
                    found += self.promises(each)
            known = self._outcomes[identifier] = tuple(dict.fromkeys(found))
        return known

    def promises(self, identifier: Identifier) -> tuple[Claim, ...]:
        """What is known so far of the heads of its rules."""
        known = self._promises.get(identifier)
        if known is None:
            found = self._heads(identifier, identifier.place)
            known = self._promises[identifier] = tuple(dict.fromkeys(found))
        return known

    def _at(self, targets: Iterable[Identifier], is_whole: bool) -> tuple[Claim, ...]:
        claims_at = self.outcomes if is_whole else self.promises
        return tuple({claim: None for target in targets for claim in claims_at(target)})

    def _claim(self, instance: Instance, is_whole: bool) -> Claim:
        claim = self._claims.get((instance, is_whole))
        if claim is None:
            assert isinstance(instance.symbol, int)
            claim = Claim(instance, instance.symbol, is_whole)
            claim = self._claims.setdefault((instance, is_whole), claim)
        return claim

    def _promise(self, head: int, term: Term) -> Claim:
        shallow = truncated(term, _PROMISE_DEPTH)
        if shallow != term:
            self.is_exact = False
        return self._claim(self.tables.instance(head, shallow), False)

    def _heads(self, identifier: Identifier, place: Identifier) -> list[Claim]:
        """A promise for each rule through the place, with the identifier's values."""
        result = self.tables.result
        return [
            self._promise(head, result(identifier, head, rule, term).term)
            for (head, _, rule, term), _ in self._rules_through(place)
        ]

    def _rules_through(self, place: Identifier) -> list[tuple[_End, int]]:
        """Each with the number of its elements that come after the place."""
        if place not in self._ends_below:
            below = [(place, 0)]
            for each, depth in below:
                branches = [*each.detours, *(b for group in each.branches.values() for b in group)]
                below += dict.fromkeys((branch.target, depth + 1) for branch in branches)
            self._ends_below[place] = [(end, depth) for each, depth in below for end in each.ends]
        return self._ends_below[place]

    def skips(self, identifier: Identifier) -> list[Identifier]:
        """What it becomes over one condition or empty constituent."""
        if not identifier.detours:
            return []
        known_skips = self.empties.known_skips
        if identifier not in known_skips:
            known_skips[identifier] = self.empties.skips(identifier)
        return list(dict.fromkeys(target for target, _, _ in known_skips[identifier]))

    def on_needing_a_word(self, identifier: Identifier) -> tuple[Claim, ...]:
        """Its promises, if it awaits a word, or a category that can get as far as a first word."""
        known = self._needing.get(identifier)
        if known is None:
            found = self._before_own_words(identifier)
            for category, _, _ in identifier.awaits:
                for branch in identifier.branches[category]:
                    found += self._before_category(identifier, branch, category)
            known = self._needing[identifier] = tuple(dict.fromkeys(found))
        return known

    def _before_own_words(self, identifier: Identifier) -> list[Claim]:
        """Conditions that were written before such a word must hold, though they run after it."""
        plan = self.tables.compiled.plan
        found: list[Claim] = []
        for branch in (branch for word in identifier.words for branch in identifier.branches[word]):
            for (head, _, rule, term), later in self._rules_through(branch.target):
                body = plan.rules[~rule].body
                places = postponed(plan.sources[~rule], len(body) - later - 1)
                heads = [self.tables.result(identifier, head, rule, term).term]
                if conditions := [body[place] for place in places]:
                    values = bindings_of(identifier.live, identifier.values)
                    terms = freeze_all([term, *(e.term for e in conditions)], RULE_SLOTS, values)
                    heads = self._solve_early(conditions, terms)
                found += (self._promise(head, freeze(each)) for each in heads)
        return found

    def _before_category(
        self, identifier: Identifier, branch: Branch, category: int
    ) -> list[Claim]:
        most_general = self._heads(identifier, branch.target)
        beginnings = self._all_beginnings()
        if not beginnings:
            return most_general
        found: list[Claim] = []
        for beginning in beginnings.get(category, ()):
            target = self.tables.follow(identifier, branch, beginning.instance.term)
            if target is not None:
                promises = self.promises(target)
                if set(promises).issuperset(most_general):
                    return most_general  # No other beginning could add to these.
                found += promises
        return found

    def _all_beginnings(self) -> dict[object, list[Claim]]:
        """For each category, its promises at its first word. Nothing, if they are too many."""
        if self._beginnings is None:
            starters = self.empties.identifiers()
            claims = list({c: None for each in starters for c in self._before_own_words(each)})
            seen = set(claims)
            for claim in claims:
                if len(claims) > _MAX_BEGINNINGS:
                    self.is_exact, claims = False, []
                    break
                new = [c for c in claim.starts or self.starts(claim) if c not in seen]
                seen.update(new)
                claims += new
            beginnings: dict[object, list[Claim]] = {}
            for claim in claims:
                beginnings.setdefault(claim.symbol, []).append(claim)
            self._beginnings = beginnings
        return self._beginnings


class _Origin:
    """A stream as a search reads it. Its `verdicts` outlive the search."""

    __slots__ = ("predicted", "stream", "verdicts", "waiting")

    def __init__(self, stream: Stream, categories: int) -> None:
        if stream.viable is None:
            stream.viable = {}
        self.stream = stream
        self.predicted = as_table(stream.predicted, categories)
        self.verdicts = stream.viable
        self.waiting: dict[Symbol, list[tuple[Identifier, _Origin]]] = {}


_Node: TypeAlias = tuple[Claim, _Origin]


class Ascent:
    """Searches upwards from claims, through the streams of one sentence."""

    def __init__(self, claims: Claims) -> None:
        self._claims = claims
        self._origins: dict[int, _Origin] = {}

    def origin(self, stream: Stream) -> _Origin:
        if stream.position not in self._origins:
            self._origins[stream.position] = _Origin(stream, len(self._claims.tables.compiled.keys))
        return self._origins[stream.position]

    def any_reaches_start(self, claims: tuple[Claim, ...], origin: _Origin) -> bool:
        for claim in claims:  # noqa: SIM110  (A generator would not be compiled.)
            if self._reaches_start(claim, origin):
                return True
        return False

    def _reaches_start(self, claim: Claim, origin: _Origin) -> bool:
        """Whether it leads up to the start goal, if each promise on the way is kept."""
        if not origin.predicted[claim.symbol]:
            return False
        verdict = origin.verdicts.get(claim)
        if verdict is not None:
            return verdict
        try:
            return self._search(claim, origin)
        except RETRYABLE_ERRORS:  # such as a cyclic term
            self._claims.is_exact = False
            return True

    def _search(self, first: Claim, start: _Origin) -> bool:
        came_from: dict[_Node, _Node | None] = {(first, start): None}
        stack, most = [(first, start)], _MAX_CLAIMS + 8 * start.stream.position
        while stack:
            claim, origin = stack.pop()
            if claim.symbol == START_SYMBOL or self._climb(claim, origin, came_from, stack):
                on_the_way: _Node | None = claim, origin
                while on_the_way is not None:
                    claim, origin = on_the_way
                    origin.verdicts[claim] = True
                    on_the_way = came_from[on_the_way]
                return True
            if len(came_from) > most:
                self._claims.is_exact = False
                return True
        for claim, origin in came_from:
            origin.verdicts[claim] = False
        return False

    def _climb(
        self,
        claim: Claim,
        origin: _Origin,
        came_from: dict[_Node, _Node | None],
        stack: list[_Node],
    ) -> bool:
        """Stack the claims above this one. True if one of them is known to reach the start."""
        starts = claim.starts
        groups = [(self._claims.starts(claim) if starts is None else starts, origin)]
        for identifier, earlier in self._waiting(origin, claim.symbol):
            moves = claim.moves.get(identifier)
            if moves is None:
                moves = self._claims.moves(identifier, claim)
            if moves:
                groups.append((moves, earlier))
        for claims, place in groups:
            for above in claims:
                if not place.predicted[above.symbol]:
                    continue
                verdict = place.verdicts.get(above)
                if verdict:
                    return True
                if verdict is None:
                    higher = above, place
                    if higher not in came_from:
                        came_from[higher] = claim, origin
                        stack.append(higher)
        return False

    def _waiting(self, origin: _Origin, symbol: Symbol) -> list[tuple[Identifier, _Origin]]:
        waiting = origin.waiting.get(symbol)
        if waiting is None:
            entries = origin.stream.waiting_for(symbol)
            waiting = origin.waiting[symbol] = [(each, self.origin(at)) for each, at in entries]
        return waiting
