"""What stays the same from one sentence to the next."""

from __future__ import annotations

import enum
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, TypeAlias

from sax.base.collector import CollectorPaused
from sax.engine.next_words.prefixes import Prefixes
from sax.engine.sequential import Sax
from sax.errors import Location
from sax.forest.forest import Context, Forest, Readings
from sax.forest.passes.repeats import may_repeat_answers
from sax.forest.readings import FilteredReadings, PackedReadings
from sax.grammar.core import Element, Start, TokenMode
from sax.grammar.dcg.beginners import spelt_out_words
from sax.grammar.formats import read_grammar
from sax.grammar.lexicon import idioms
from sax.grammar.planning.plan import START, Plan
from sax.grammar.source import Source
from sax.grammar.vocabulary import Vocabulary
from sax.input.lattice import Node
from sax.limits import Limits, TooMuchInput, Within
from sax.logic.terms import Term
from sax.solver.throwing import ForeignConditionError
from sax.topdown.evaluator import Evaluator

if TYPE_CHECKING:
    from sax.runtime.routes import Attempt
    from sax.topdown.next_words.deduction import Rules
    from sax.topdown.next_words.prefix import Prefix

# Writes `Forest.explain()`. It also gets the names of the positions, if the input was a lattice.
Explainer: TypeAlias = Callable[["Attempt", list[Node] | None, Forest], str]

Splitter: TypeAlias = Callable[[str], Any]

LONG_INPUT = 200  # tokens


class SharedGrammar:
    """What is behind a `Grammar`, and is shared by all its parsers."""

    def __init__(self, source: Source) -> None:
        self.source = source
        size = sum(len(file.text) for file in source.files)
        with Within(source.limits, size), CollectorPaused():
            self.core = read_grammar(source)

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return Vocabulary(self.core)

    def __reduce__(self) -> tuple[object, ...]:
        return SharedGrammar, (self.source,)


class Shortcuts(enum.Enum):
    """When a depth-first search may be tried before the backend. No result shows it."""

    ALWAYS = enum.auto()
    ON_LONG_INPUT = enum.auto()  # for a backend that was asked for by name, to check the others
    NEVER = enum.auto()  # in a trace


@dataclass(eq=False)
class Setup:
    """A grammar made ready for one start goal."""

    evaluator: Evaluator
    start: Start
    vocabulary: Vocabulary
    mode: TokenMode
    is_prolog_search: bool  # whether the backend is `topdown`
    limits: Limits
    explain: Explainer
    shortcuts: Shortcuts
    new_parser: Callable[[], object]  # makes one like its own; this pickles
    splitter: Splitter | None = None  # the user's function, which comes before `mode`

    def __post_init__(self) -> None:
        self.plan: Plan = self.evaluator.plan(self.start.term)
        # Whether no rule depends on Prolog's order of search.
        self.is_declarative = not self.plan.has_procedures and not self.plan.procedural
        self._contexts: dict[int, Context] = {}

    @cached_property
    def engine(self) -> Sax:
        return Sax(self.plan, self.evaluator)

    @cached_property
    def prefixes(self) -> Prefixes:
        def solve_early(conditions: Sequence[Element], terms: tuple[Term, ...]) -> list[Term]:
            return self._deduction_rules.prober.solve_early(conditions, terms)

        return Prefixes(self.engine, self.vocabulary.words, solve_early)

    @cached_property
    def calls_python(self) -> bool:
        """Whether a parse may call the user's own functions."""
        return bool(self.evaluator.predicates) or self.has_hooks

    @property
    def has_hooks(self) -> bool:
        dictionary = self.plan.grammar.dictionary
        return dictionary is not None and dictionary.has_hooks

    def empty_prefix(self) -> Prefix:
        from sax.topdown.next_words.prefix import Prefix

        return Prefix(self._deduction_rules)

    @cached_property
    def _deduction_rules(self) -> Rules:
        from sax.topdown.next_words.deduction import Rules

        return Rules(self.evaluator, self.plan)

    @cached_property
    def merging_answers(self) -> Setup:
        """The same, but a category with `:- table` gives each different answer only once."""
        old = self.evaluator
        return replace(self, evaluator=Evaluator(old.grammar, old.predicates, merges_answers=True))

    @cached_property
    def changing_state(self) -> Setup:
        """The same, but each sentence runs in Prolog's order, with a state of its own."""
        other = replace(self)
        procedural = {START, *self.plan.procedural}
        other.plan = replace(self.plan, procedural=procedural, is_volatile=True, changes_state=True)
        other.is_declarative = False
        return other

    @cached_property
    def shortest_shortcut(self) -> float:
        """From how many tokens on a depth-first search is tried before the backend."""
        if self.shortcuts is Shortcuts.NEVER or not self.plan.is_slow_bottom_up:
            return math.inf
        is_always = self.shortcuts is Shortcuts.ALWAYS and self._suits_depth_first()
        return 0 if is_always else LONG_INPUT + 1

    def _suits_depth_first(self) -> bool:
        """Whether even a short sentence is quicker so. A search given up would repeat output."""
        plan = self.plan
        if plan.is_volatile or plan.has_procedures:
            return not plan.is_volatile
        has_conditions = any(element.goal for rule in plan.rules for element in rule.body)
        return has_conditions and not self.evaluator.may_loop(plan)

    def may_repeat_answers(self, readings: Readings) -> bool:
        """Whether two of these parses may be one answer in Prolog, whose tables drop duplicates."""
        tabled = self.evaluator.declared_tables
        if not tabled or self.evaluator.merges_answers or readings.count <= 1:
            return False
        if not isinstance(readings, PackedReadings) or readings.count == math.inf:
            return True
        return self.plan.has_procedures or may_repeat_answers(
            self.plan, readings.packed, readings.root, tabled
        )

    @cached_property
    def spelt_out(self) -> dict[str, Location | None]:
        return {} if self.mode in ("chars", "codes") else spelt_out_words(self.plan.sources)

    @cached_property
    def pickled_parser(self) -> bytes:
        import pickle

        return pickle.dumps(self.new_parser)

    def reduce_forest(self, forest: Forest) -> tuple[Any, ...]:
        from sax.runtime.storing import reduced

        return reduced(self, forest)

    def context(self, length: int) -> Context:
        """For reading the parses of a sentence with this many tokens."""
        context = self._contexts.get(length)
        if context is None:
            within = partial(Within, self.limits, length)
            context = Context(self.start, self.plan.grammar.notation, within)
            if length <= LONG_INPUT:
                self._contexts[length] = context
        return context

    def marked(self, tokens: list[Term]) -> list[Term]:
        """With a mark wherever the dictionary's cut applies: the same list, if that is nowhere."""
        return idioms.marked(self.plan.grammar.dictionary, tokens)

    def with_delayed_conditions(self, readings: Readings) -> Readings:
        if self.plan.grammar.has_delays:
            return FilteredReadings(readings, self.evaluator.solve_delayed)
        return readings

    def may_retry(self, error: Exception) -> bool:
        """Bottom-up, a condition may meet values that no caller would pass. Top-down decides."""
        is_final = isinstance(error, ForeignConditionError | TooMuchInput)
        return self.plan.grammar.program is not None and not is_final
