"""Runs a goal while files are being loaded: within the limits, and with no outside world."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from sax.errors import ConditionError, GrammarError, LimitError, Location
from sax.grammar.prolog.store import Store
from sax.limits import Within, in_force
from sax.logic.freezing import freeze, thaw
from sax.logic.program import Clause
from sax.logic.terms import NIL, Key, Struct, Term
from sax.solver.builtins.registry import Builtin
from sax.solver.database import Database
from sax.solver.frames import OpenCall
from sax.solver.machine import Machine
from sax.solver.state import State
from sax.solver.supervisor import Table
from sax.tasks.trampoline import run

STOPS = (ConditionError, GrammarError, LimitError)  # the ways in which a goal may not end


class Sandbox:
    """The machine's `Supervisor`. `extra` has the predicates that only work during a load."""

    def __init__(self, store: Store, extra: Mapping[Key, Builtin]) -> None:
        self.state: State = store
        self.tables: Mapping[Key, Table] = {}
        self._database = Database(store.program, extra, has_state=True)

    def first(self, goal: Term, template: Term, module: str, location: Location) -> Term:
        """A copy of the template at the goal's first solution, or None. Output is dropped."""
        found: list[Term] = []
        outer, state = in_force(), self.state
        machine = Machine(self._database, self, outer.limits.steps)
        machine.caller = Clause(NIL, NIL, 0, location, "a directive")
        state.module, state.location = module, location
        once = self._database.resolve(("call", 1), in_library=True)
        committed = Struct("->", (Struct(":", (module, goal)), "true"))
        within = Within(outer.limits, is_quiet=True)
        within.spare = outer.spare
        with within:
            run(machine.solve(once, [committed], lambda: found.append(freeze(template))))
        return thaw(found[0]) if found else None

    def saw_nested_call(self, machine: Machine, call: OpenCall, args: tuple[Term, ...]) -> None:
        """It supervises no category, and watches no word."""

    def order_of_answers(self, key: Key, call: Term, count: int) -> Iterable[int]:
        return range(count)

    def out_of_steps(self) -> None: ...

    def saw_word(self, words: Term, wanted: Term) -> None: ...

    def saw_plain_predicate(self, key: Key) -> None: ...
