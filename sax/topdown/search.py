"""One top-down search: depth-first as Prolog is, and with tables where that loops or blows up."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from sax.errors import GrammarError, Location
from sax.forest.contract import NeedsWholeSearch
from sax.forest.packed import Packed
from sax.forest.passes.replay import replay
from sax.forest.passes.selection import Derivations
from sax.grammar.core import Element, is_hidden
from sax.grammar.planning.output_arguments import keep_only
from sax.grammar.planning.plan import Plan
from sax.limits import exceeded, in_force
from sax.logic.freezing import freeze, freeze_all, thaw
from sax.logic.program import HIDDEN, predicate_key
from sax.logic.terms import (
    NIL,
    Key,
    Struct,
    Term,
    Var,
    args_of,
    deref,
    is_open,
    live_term,
    variables_of,
)
from sax.solver.database import Procedure
from sax.solver.machine import Machine
from sax.solver.throwing import Refused
from sax.tasks.trampoline import Task
from sax.topdown.loop_guard import GuardedMachine, LeftRecursion, OverBudget
from sax.topdown.tabled import Answer, Tabler
from sax.topdown.words import Words

if TYPE_CHECKING:
    from sax.topdown.evaluator import Evaluator

_MAX_NESTING = 50  # of tables for one category at one word

(
    PARTIAL,  # serves a bottom-up parse
    WHOLE,  # parses the whole sentence for a bottom-up backend
    LIKE_PROLOG,  # is the `topdown` backend, which tables only what the file declares
) = range(3)


class Search:
    """What it learns about loops and budgets stays with it, so no result depends on another's."""

    def __init__(
        self,
        evaluator: Evaluator,
        words: Words,
        role: int,
        is_exact: bool = False,
        watch: Callable[[Term, Term], None] | None = None,
    ) -> None:
        self.words = words
        self.is_exact = is_exact
        self._evaluator = evaluator
        self._role = role
        self._watch = watch
        self.database = evaluator.watching_database if watch else evaluator.database
        self._tabled: set[Key] = set()  # whole categories not worth trying depth-first again
        self._redirected: dict[Key, Callable[..., Iterator[Any]]] = {}
        self._answers: dict[tuple[Any, ...], list[Answer]] = {}
        self._finished: dict[tuple[Term, Term], tuple[Plan, Packed, list[Answer]]] = {}
        self._open: Counter[tuple[Key, Term]] = Counter()

    def saw_word(self, words: Term, wanted: Term) -> None:
        if self._watch is not None:
            self._watch(words, wanted)

    def tabler(self, plan: Plan, packed: Packed) -> Tabler:
        return Tabler(self._evaluator.index(plan), packed, self, self._watch is not None)

    def solutions(self, condition: Element, call: Term) -> Task[list[Term]]:
        assert condition.goal is not None
        clauses = condition.goal.clauses
        procedure = self.database.anonymous(condition.goal, clauses, is_rule=False)

        def goal() -> tuple[Sequence[Term], Term]:
            live = thaw(call)
            return args_of(live), live

        return self.all_solutions(procedure, goal, NIL, clauses[0].location)

    def answers(
        self, plan: Plan, packed: Packed, procedure: Element, call: Term, words: Term
    ) -> Task[list[Answer] | None]:
        """Run a procedure depth-first, and add a leaf to the forest for each result."""
        key, hidden = procedure.key, procedure.goal
        if key in self._tabled or is_hidden(key[0]):
            return None
        memo = (packed, key, hidden, call, words)
        if memo in self._answers:
            return self._answers[memo]
        if hidden is None:
            target, location = self.database.resolve(key, is_category=True), None
        else:
            target = self.database.anonymous(hidden, hidden.clauses, is_rule=True)
            location = hidden.clauses[0].location

        def goal() -> tuple[Sequence[Term], Term]:
            term = full = thaw(call)
            if hidden is None:
                given = dict(zip(sorted(plan.kept[key]), args_of(term)))
                full = live_term(key[0], [given.get(index, Var()) for index in range(key[1])])
            rest, node = Var(), Var()
            return (*args_of(full), words, rest, NIL, node), Struct(
                HIDDEN, (term, full, node, rest)
            )

        try:
            results = yield self.all_solutions(target, goal, words, location, hidden is None)
        except (LeftRecursion, OverBudget):
            self._tabled.add(key)
            return None
        answers = self._answers[memo] = []
        for result in results:
            instance, full, node, rest = result.args
            width = (self.words.length(words) or 0) - (self.words.length(rest) or 0)
            label = type(result)(HIDDEN, (full, node))
            answers.append(Answer(instance, rest, packed.add(label, width)))
        return answers

    def all_solutions(
        self,
        procedure: Procedure,
        goal: Callable[[], tuple[Sequence[Term], Term]],
        words: Term,
        location: Location | None,
        has_budget: bool = False,
        is_final: bool = False,
    ) -> Task[list[Term]]:
        """`goal` makes fresh arguments, and the term to copy at each solution.

        With a budget, a loop is the caller's to handle. Without one, the categories that loop get
        tables and the search starts again. Only a final goal may leave a `dif/2` undecided.
        """
        while True:
            machine = self._machine(words, has_budget)
            args, template = goal()
            results: list[Term] = []
            most = in_force().limits.solutions
            limit = 100 + (self.words.length(words) or 0) if has_budget else most
            found = partial(self._collect, machine, template, results, limit, location, is_final)
            try:
                yield machine.solve(procedure, args, found)
            except LeftRecursion as loop:
                if has_budget:
                    raise
                self._redirect(loop)
            else:
                return results

    def _machine(self, words: Term, has_budget: bool) -> GuardedMachine:
        machine = GuardedMachine(self.database, self.words, words, has_budget)
        machine.watch = self._watch
        if not has_budget:
            machine.redirected = self._redirected
        if self._role == PARTIAL and words != NIL:
            machine.order_dependent = self._evaluator.impure_predicates
        return machine

    def _collect(
        self,
        machine: GuardedMachine,
        template: Term,
        results: list[Term],
        limit: int,
        location: Location | None,
        is_final: bool,
    ) -> None:
        if not is_final and (open_difs := list(machine.open_difs())):
            visible = set(variables_of(template))
            if any(not visible.isdisjoint(variables_of(*pair)) for pair in open_difs):
                if self._role == PARTIAL:
                    raise NeedsWholeSearch
                cause = (
                    "dif/2 is still undecided here, which left recursion and packing cannot carry"
                )
                raise GrammarError(f"{cause}: move it after the words that bind it", location)
        results.append(freeze(template))
        if len(results) > limit:
            if machine.has_budget:
                raise OverBudget
            raise exceeded("solutions", "there are too many solutions to list", location)
        if machine.are_solutions_growing(len(results)):
            raise exceeded("term_size", "the solutions keep growing, and seem endless", location)
        if not machine.has_budget:
            machine.steps = 0

    def _redirect(self, loop: LeftRecursion) -> None:
        program = self.database.program
        keys = [key for key, _ in loop.cycle if key in program.categories]
        if self._role == LIKE_PROLOG:
            keys = [key for key in keys if predicate_key(key) in program.tabled]
        if not keys:
            key, location = next(
                (s for s in loop.cycle if s[0] in program.categories), loop.cycle[0]
            )
            name = self._evaluator.grammar.notation.show_key(key)
            raise GrammarError(
                f"this rule for {name} is left-recursive, so a top-down parse would loop: "
                f"use the sax backend, or declare `:- table {name}.`",
                location,
            )
        self._redirected.update({key: partial(self._from_table, key) for key in keys})

    def _from_table(self, key: Key, machine: Machine, *args: Term) -> Iterator[Any]:
        """A built-in that stands in for a left-recursive category, one derivation at a time."""
        call, words = freeze_all([live_term(key[0], args[:-4]), args[-4]])
        if is_open(words) or self.words.length(words) is None:
            raise Refused("a left-recursive category needs a complete list of words")
        if (call, words) not in self._finished:
            if self._open[key, words] > _MAX_NESTING:
                raise Refused(
                    "its left recursion passes through a cut, negation, if-then-else or call//N, "
                    "which have no meaning there"
                )
            yield self._fill_table(key, call, words)
        plan, packed, answers = self._finished[call, words]
        for answer in answers:
            if not machine.can_unify(args[-3], answer.rest):
                continue
            derivations = Derivations(packed, answer.vertex)
            if not isinstance(derivations.count, int):
                raise Refused(
                    "a cycle gives it endless parses, which a top-down search cannot list"
                )
            for derivation in derivations:
                machine.steps += len(derivation) // 8
                node = replay(plan, packed, derivation)
                yield *args_of(deref(node.args[0])), None, answer.rest, None, node

    def _fill_table(self, key: Key, call: Term, words: Term) -> Task[None]:
        plan, packed = self._evaluator.plan_for_call(call), Packed()
        self._open[key, words] += 1
        try:
            kept = freeze(keep_only(call, plan.kept.get(key, ())))
            answers = yield self.tabler(plan, packed).answers(key, kept, words)
        finally:
            self._open[key, words] -= 1
        # As near to Prolog's order as there is one: a recursive first rule reads the most first.
        first = next((rule.body[:1] for rule in plan.rules if rule.key == key), ())
        longest_first = any(element.key in self._redirected for element in first)
        answers.sort(key=lambda answer: self.words.length(answer.rest), reverse=not longest_first)
        self._finished[call, words] = plan, packed, answers
