"""What a condition does to variables, and whether it cares how far they are bound."""

from __future__ import annotations

from collections.abc import Container

from sax.base.graphs import derivable
from sax.grammar.dcg.bodies import CHOICES, TESTS, shape
from sax.logic.program import Program
from sax.logic.terms import (
    NIL,
    Key,
    Slot,
    Struct,
    Term,
    args_of,
    is_open,
    operands,
    split_list,
    variables_of,
)
from sax.tasks.trampoline import Task, run


def _keys(indicators: str) -> list[Key]:
    return [(text.rpartition("/")[0], int(text.rpartition("/")[2])) for text in indicators.split()]


_PURE = frozenset(_keys("true/0 fail/0 false/0 =/2"))
# After these succeed, all their arguments are ground.
_GROUNDING = frozenset(
    _keys(
        "is/2 </2 >/2 =</2 >=/2 =:=/2 =\\=/2 atom/1 number/1 integer/1 float/1 atomic/1 ground/1"
        " string/1 succ/2 plus/3 between/3 atom_codes/2 atom_chars/2 char_code/2 atom_length/2"
        " atom_number/2 number_codes/2 number_chars/2 atom_string/2 atom_concat/3 sub_atom/5"
        " atomic_list_concat/2 atomic_list_concat/3 upcase_atom/2 downcase_atom/2 name/2"
        " char_type/2 code_type/2 string_codes/2 string_chars/2"
    )
)
# Arguments that only receive a result, so that binding them early or late comes to the same.
_OUTPUTS: dict[Key, int] = dict.fromkeys(_keys("is/2 member/2"), 0) | dict.fromkeys(
    _keys("atom_length/2 sort/2 msort/2 reverse/2 sum_list/2 last/2"), 1
)
# If the first of these arguments is ground, so is the second afterwards.
_FLOWS: dict[Key, tuple[tuple[int, int], ...]] = {
    **dict.fromkeys(_keys("=/2 ==/2 =../2 reverse/2"), ((0, 1), (1, 0))),
    **dict.fromkeys(_keys("member/2 memberchk/2"), ((1, 0),)),
}


class Flow:
    """What is known of a rule's variables, part of the way through its body.

    A variable is *exposed* if a caller's bindings may reach it. Top-down it could then be further
    bound than it is bottom-up, and a goal that looks at it could tell the two apart.
    """

    def __init__(self, exposed: set[Slot]) -> None:
        self.exposed = exposed
        self.ground: set[Slot] = set()
        self.linked: list[set[Slot]] = []  # variables that may have parts in common
        self.is_sensitive = False

    def copy(self) -> Flow:
        other = Flow(set())
        other.ground = set(self.ground)
        other.merge(self)
        return other

    def merge(self, other: Flow) -> None:
        """Keep only what holds whichever of two branches was taken."""
        self.exposed |= other.exposed
        self.ground &= other.ground
        self.is_sensitive |= other.is_sensitive
        for group in other.linked:
            self._link(set(group))

    def inspect(self, *terms: Term) -> None:
        self.is_sensitive |= not self.exposed.isdisjoint(variables_of(*terms))

    def is_ground(self, term: Term) -> bool:
        return self.ground.issuperset(variables_of(term))

    def bind(self, term: Term, *grounded: Term) -> None:
        """Some goal has unified parts of `term`, and left no variable in the `grounded` ones."""
        self.ground.update(variables_of(*grounded))
        self._link(set(variables_of(term)))

    def _link(self, group: set[Slot]) -> None:
        self.exposed -= self.ground
        group -= self.ground
        apart = [other for other in self.linked if group.isdisjoint(other)]
        group = group.union(*(other for other in self.linked if not group.isdisjoint(other)))
        self.linked = [*apart, group] if len(group) > 1 else apart
        if not group.isdisjoint(self.exposed):
            self.exposed |= group - self.ground


class Predicates:
    """Summaries of a program's predicates. Those in `foreign` are Python's, so unknown."""

    def __init__(self, program: Program, foreign: Container[Key]) -> None:
        self._program = program
        self._foreign = foreign
        self._ground_positions: dict[Key, list[int]] = {}
        self._atomic_positions: dict[Key, list[int]] = {}
        ways: list[tuple[Key | None, list[Key | None]]] = [(key, []) for key in _PURE]
        for key, clauses in program.predicates.items():
            if key not in foreign and not any(clause.is_rule for clause in clauses):
                bodies = [clause.body for clause in clauses if clause.body != "true"]
                if key not in program.tabled:
                    ways.append((key, [shape(goal) for b in bodies for goal in _plain_goals(b)]))
        # Logic without recursion: it ends, with the same answers, however it is called.
        self._pure = derivable(ways)

    def is_pure(self, body: Term) -> bool:
        return all(shape(goal) in self._pure for goal in _plain_goals(body))

    def looks_up(self, body: Term, variable: Slot) -> bool:
        """Whether the body can only succeed if the variable is a constant of the program."""
        for goal in operands(body, ","):
            key, args = shape(goal), args_of(goal)
            if key in self._program.predicates:
                if any(args[p] is variable for p in self._always_atomic(key)):
                    return True
            elif key in (("member", 2), ("memberchk", 2)):
                items, tail = split_list(args[1])
                if args[0] is variable and tail == NIL and all(map(_is_atomic, items)):
                    return True
        return False

    def follow(self, body: Term, flow: Flow) -> None:
        run(self._follow(body, flow))

    def _follow(self, body: Term, flow: Flow) -> Task[None]:
        for goal in operands(body, ","):
            key = shape(goal)
            if key in CHOICES:
                other = flow.copy()
                yield self._follow(goal.args[0], flow)
                yield self._follow(goal.args[1], other)
                flow.merge(other)
            elif key in TESTS:
                flow.inspect(goal.args[0])
                yield self._follow(goal.args[0], flow)
                yield self._follow(goal.args[1], flow)
            else:
                self._follow_call(goal, key, flow)

    def _follow_call(self, goal: Term, key: Key | None, flow: Flow) -> None:
        args = args_of(goal)
        grounded: list[Term] = []
        inputs = [goal]
        if key is None or key in self._foreign:
            pass
        elif native := self._program.natives.get(key):
            grounded = list(native.grounded(*args)) if native.grounded else []
            inputs = []
        elif key in self._program.predicates:
            grounded = [args[position] for position in self._always_ground(key)]
        elif key in _GROUNDING or key in _OUTPUTS or key in _FLOWS:
            flows = [args[to] for source, to in _FLOWS.get(key, ()) if flow.is_ground(args[source])]
            grounded = [goal] if key in _GROUNDING else flows
            inputs = [arg for position, arg in enumerate(args) if position != _OUTPUTS.get(key)]
        if key not in self._pure:
            flow.inspect(*inputs)
        flow.bind(goal, *grounded)

    def _always_atomic(self, key: Key) -> list[int]:
        if key not in self._atomic_positions:
            clauses = self._program.predicates[key]
            self._atomic_positions[key] = [
                position
                for position in self._always_ground(key)
                if all(_is_atomic(clause.head.args[position]) for clause in clauses)
            ]
        return self._atomic_positions[key]

    def _always_ground(self, key: Key) -> list[int]:
        if key not in self._ground_positions:
            clauses = self._program.predicates[key]
            self._ground_positions[key] = [
                position
                for position in range(key[1])
                if not any(c.is_rule or is_open(c.head.args[position]) for c in clauses)
            ]
        return self._ground_positions[key]


def _is_atomic(term: Term) -> bool:
    return not isinstance(term, Struct | Slot)


def _plain_goals(body: Term) -> list[Term]:
    return operands(body, ",", ";", "|")
