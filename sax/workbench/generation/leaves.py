"""The words that a variable may stand for, and conditions and procedures run without a sentence."""

from __future__ import annotations

import string
from functools import cached_property

from sax.forest.contract import RETRYABLE_ERRORS
from sax.grammar.core import NO_KEY, Element
from sax.logic.freezing import freeze, thaw
from sax.logic.order import standard_order
from sax.logic.primitives import bindings_of
from sax.logic.program import HIDDEN
from sax.logic.terms import (
    NIL,
    Struct,
    Term,
    Var,
    args_of,
    is_open,
    make_list,
    split_list,
    variables_of,
)
from sax.logic.unify import matches
from sax.runtime.setup import Setup
from sax.solver.state import NeedsState
from sax.solver.throwing import ForeignConditionError
from sax.solver.translation import WORDS_ONLY
from sax.tasks.trampoline import run
from sax.topdown.depth_first import Query
from sax.topdown.evaluator import Evaluator
from sax.topdown.search import Search

_CHARACTERS = string.ascii_letters + string.digits + " " + string.punctuation


class Leaves:
    """Finds what may fill a terminal, a condition or a procedure.

    It may allow too much, since the real parser checks each sentence afterwards.
    """

    def __init__(self, setup: Setup, evaluator: Evaluator) -> None:
        self._setup = setup
        self._evaluator = evaluator
        self.caveats: dict[str, str] = {}  # the first of each kind

    @cached_property
    def _candidates(self) -> list[Term]:
        """The grammar's own words, and samples of those that only conditions describe."""
        vocabulary, mode = self._setup.vocabulary, self._setup.mode
        own = sorted(vocabulary.words, key=standard_order)
        if "codes" in (mode, vocabulary.likely_mode()):
            codes = (word for word in own if type(word) is int and 32 <= word < 0xD800)
            return list(dict.fromkeys([*map(ord, _CHARACTERS), *codes]))
        if mode == "chars":
            return list(
                dict.fromkeys([*_CHARACTERS, *(w for w in own if type(w) is str and len(w) == 1)])
            )
        return list(dict.fromkeys([*own, *range(10), "x"]))

    def words(self, terminal: Element, wanted: Term) -> list[Term]:
        dictionary = self._setup.plan.grammar.dictionary
        if not is_open(wanted):
            return [wanted]
        if dictionary is not None and terminal.key != NO_KEY:
            return sorted(dictionary.members.get(terminal.key[0], ()), key=standard_order)
        self.caveats["samples"] = "Where a rule takes any token, only samples were tried."
        return [word for word in self._candidates if matches(wanted, word)]

    def solutions(self, condition: Element, call: Term) -> list[Term]:
        try:
            return self._evaluator.solve(condition, call)
        except ForeignConditionError:
            raise
        except NeedsState:
            return [call]  # The real parser decides.
        except RETRYABLE_ERRORS as error:
            if not is_open(call):
                self.caveats.setdefault("error", f"A condition went wrong: {error}")
            return [call] if is_open(call) else []  # A real parse may bind what is missing.

    def phrases(self, procedure: Element, call: Term, length: int) -> list[tuple[Term, list[Term]]]:
        """The procedure's results and their words, found by running it on `length` variables."""
        assert procedure.goal is not None
        for clause in (each for each in procedure.goal.clauses if each.pushback is not None):
            self.caveats.setdefault("pushback", f"{clause.location}: a pushback is not followed.")
        clauses, term = procedure.goal.clauses, thaw(call)
        words = make_list([Var() for _ in range(length)])
        query = Query(
            self._evaluator.database().anonymous(procedure.goal, clauses, WORDS_ONLY),
            (*args_of(term), words, NIL),
            Struct(HIDDEN, (term, words)),
            location=clauses[0].location,
        )
        try:
            found = run(Search(self._evaluator).all_solutions(query))
        except ForeignConditionError:
            raise
        except RETRYABLE_ERRORS:
            return []
        phrases = []
        for solution in found:
            holes = variables_of(solution.args[1])
            # One word varies, so that the choices do not multiply.
            for word in self._candidates if holes else [None]:
                term, words = freeze(
                    solution, bindings=bindings_of(holes, [word] * len(holes))
                ).args
                phrases.append((term, split_list(words)[0]))
        return phrases
