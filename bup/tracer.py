"""The interactive tracer (1983, section 4.2)."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import count

from bup.stepping import BACK, EXIT, FAIL, FOUND, GOAL, PARSE, Begun, Goal, Step, Stepper, Tree
from sax.errors import LimitError
from sax.grammar.core import is_hidden
from sax.grammar.export.rule_text import RuleWriter, is_mark, key_name, word_text
from sax.grammar.planning.plan import START, Plan
from sax.grammar.variants import written_key

HELP = """\
Enter, c        take one step
NUMBER          apply that rule next
s               skip, until control comes back to this step or goal
r, r STEP       retry the current goal, or go back to that step
l               leap to the next spy point or parse
n               run to the end, and show only parses
p               print the partial trees
spy goal CAT    stop where CAT becomes a goal
spy found CAT   stop where a CAT is finished
nospy [CAT]     remove the spy points on CAT, or all
q               quit"""

_WIDTH = 160  # of a tree on a step's line


class _Retry(Exception):
    def __init__(self, number: int) -> None:
        super().__init__()
        self.number = number


class _Quit(Exception):
    pass


class Tracer:
    """`ask` gives the next command, or None at the end. Spies are (GOAL or FOUND, name).

    A retry runs the search again, in silence and with the same choices, as far as its step.
    """

    def __init__(
        self,
        plan: Plan,
        new_stepper: Callable[[], Stepper],
        ask: Callable[[], str | None],
        say: Callable[[str], None],
        spies: set[tuple[str, str]],
    ) -> None:
        self._writer = RuleWriter(plan)
        self._names = {written_key(rule.key)[0] for rule in plan.rules}
        self._new_stepper = new_stepper
        self._ask = ask
        self._say = say
        self._spies = spies
        self._choices: dict[int, int] = {}
        self._began: dict[int, int] = {}  # the step of the open goal at each depth
        self._stops: Callable[[Step], bool] = self._is_spied if spies else lambda _: True
        self._has_commands = True

    def run(self) -> int | None:
        """The number of parses, or None if the user quit."""
        silent = 0
        while True:
            try:
                return self._run(silent)
            except _Retry as retry:
                silent, self._stops = retry.number, lambda _: True
                self._choices = {n: c for n, c in self._choices.items() if n < retry.number}
            except _Quit:
                return None
            except RecursionError:
                raise LimitError("this sentence is too long for the tracer") from None

    def _run(self, silent: int) -> int:
        steps, numbers, parses = self._new_stepper().steps(), count(1), 0
        step = next(steps, None)
        while step is not None:
            choice = None
            if step.kind == PARSE:
                parses += 1
            if _is_shown(step):
                number = next(numbers)
                if step.kind == GOAL:
                    self._began[step.goal.depth] = number
                if number >= silent and (self._stops(step) or step.kind == PARSE):
                    self._show(number, step, parses)
                    if self._stops(step):
                        self._interact(number, step)
                choice = self._choices.get(number)
            try:
                step = steps.send(choice)
            except StopIteration:
                break
        return parses

    def _is_spied(self, step: Step) -> bool:
        key = step.goal.key if step.kind == GOAL else step.tree and step.tree.key
        return step.kind == PARSE or bool(key and (step.kind, written_key(key)[0]) in self._spies)

    def _interact(self, number: int, step: Step) -> None:
        while self._has_commands:
            command = self._ask()
            if command is None:
                self._has_commands = False
                self._stops = self._is_spied if self._spies else lambda _: True
            elif self._obey(command.split() or ["c"], number, step):
                return

    def _obey(self, words: list[str], number: int, step: Step) -> bool:
        """True if the search is to go on."""
        match words:
            case ["c" | "creep"]:
                self._stops = lambda _: True
            case [option] if option.isdecimal() and len(option) < 9:
                if not 1 <= int(option) <= len(step.options):
                    self._say(f"This step has no rule {option}.")
                    return False
                self._choices[number], self._stops = int(option) - 1, lambda _: True
            case ["s" | "skip"]:
                self._stops = lambda later: _returns_to(step, later)
            case ["l" | "leap"]:
                self._stops = self._is_spied
            case ["n" | "nodebug"]:
                self._stops = lambda _: False
            case ["r" | "retry"]:
                raise _Retry(self._began.get(step.goal.depth, 1))
            case ["r" | "retry", to] if to.isdecimal() and len(to) < 19 and 1 <= int(to) <= number:
                raise _Retry(int(to))
            case ["q" | "quit"]:
                raise _Quit
            case _:
                self._say(self._answer(words, step))
                return False
        return True

    def _answer(self, words: list[str], step: Step) -> str:
        match words:
            case ["p" | "print"]:
                return "\n".join(self._partial_trees(step))
            case ["spy", "goal" | "found" as kind, name] if name in self._names:
                self._spies.add((kind, name))
            case ["spy", "goal" | "found", name]:
                return f"There is no category {name}."
            case ["nospy", *names]:
                self._spies -= {spy for spy in self._spies if not names or spy[1] in names}
            case ["r" | "retry", to]:
                return f"There has been no step {to}."
            case ["h" | "help" | "?"]:
                return HELP
            case _:
                return f"{' '.join(words)!r} is no command here. Type h for help."
        return "Spy points: " + (", ".join(" ".join(spy) for spy in sorted(self._spies)) or "none")

    def _show(self, number: int, step: Step, parses: int) -> None:
        goal, tree = step.goal, step.tree
        lead = f"{number:>4} {'| ' * min(goal.depth, 20)}"
        where = f"{key_name(goal.key)} at {goal.start}"
        if step.kind == GOAL:
            remark = ", known already" if step.is_recalled else ""
            self._say(f"{lead}goal {where}{remark}")
        elif step.kind == FAIL:
            remark = ": no more" if tree else ""
            self._say(f"{lead}fail {where}{remark}")
        elif step.kind == PARSE and tree:
            has_delays = self._writer.plan.grammar.has_delays
            proviso = ", if its delayed conditions hold" if has_delays else ""
            self._say(f"{lead}parse {parses}{proviso}: {self._bracketed(tree)}")
        elif tree:
            text = self._bracketed(tree)
            text = text if len(text) <= _WIDTH else text[: _WIDTH - 3] + "..."
            self._say(f"{lead}{step.kind} {tree.start}-{tree.end} {text}")
            indent = " " * len(lead)
            for place, option in enumerate(step.options, 1):
                text = self._rule(option) if option else f"it is the goal {where}"
                self._say(f"{indent}  {place}. {text}")
            if step.kind == FOUND and not step.options:
                self._say(f"{indent}  no rule leads from it to {key_name(goal.key)}")

    def _rule(self, begun: Begun) -> str:
        return self._writer.rule(begun.partial.number, {begun.partial.dot: "*"})

    def _partial_trees(self, step: Step) -> Iterator[str]:
        goals: list[Goal] = [step.goal]
        while goals[-1].above is not None:
            goals.append(goals[-1].above)
        for goal in reversed(goals):
            if goal.within is not None:
                yield f"  in {self._rule(goal.within)}"
                yield from (
                    f"    {text}" for text in map(self._bracketed, goal.within.children) if text
                )
            yield f"goal {key_name(goal.key)} at {goal.start}"
        if step.tree is not None and step.kind != FAIL:
            yield f"    {self._bracketed(step.tree)}"

    def _bracketed(self, tree: Tree) -> str:
        if tree.key is None:
            return word_text(tree.term)
        inside = " ".join(filter(None, map(self._bracketed, tree.children)))
        if is_hidden(tree.key[0]):
            return inside
        return f"({self._writer.instance(tree.key, tree.term)} {inside}".rstrip() + ")"


def _is_shown(step: Step) -> bool:
    """Hides steps for sax's own categories: the start rule's, and those that mark fillers."""
    if step.kind == PARSE:
        return True
    is_start = step.tree is not None and step.tree.key == START and step.kind != FAIL
    return not is_mark(step.goal.key) and not is_start


def _returns_to(step: Step, later: Step) -> bool:
    if later.kind == PARSE or (later.kind in (EXIT, FAIL) and later.goal.depth <= step.goal.depth):
        return True
    return later.kind == BACK and step.kind != GOAL and later.tree is step.tree
