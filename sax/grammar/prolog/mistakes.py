"""Works out, during a load, what a clause or directive that cannot be used might have done."""

from __future__ import annotations

import re
from collections.abc import Iterable

from sax.errors import GrammarError, location_of
from sax.grammar.prolog import flaws
from sax.grammar.prolog.directives import DECLARATIONS
from sax.grammar.prolog.expansion import HOOKS
from sax.grammar.prolog.file_text import Broken
from sax.grammar.prolog.store import Store
from sax.logic.program import Flaw, Program
from sax.logic.terms import Term, is_struct
from sax.solver.state import CHANGING

_NOT_GOALS = ("if", "elif", "lexicon", "tokens", "morphology", "bounding", "record")
_CONNECTIVES = {",", ";", "|", "->", ":", "[|]", "[]", "{}", "="}  # which no clause defines
_ARROW = "->|==>|::=|\u2192|\u27f6|[\u2013\u2014]>"
_MAX_FLAWS = 200


class Mistakes:
    """Adds them to the program's `flaws`. `is_first` says that a rule here would be the start."""

    def __init__(self, program: Program, store: Store) -> None:
        self.broken_rules: set[str] = set()  # the names of their categories
        self._program = program
        self._store = store

    def note_text(self, broken: Broken, module: str, is_first: bool) -> None:
        """For a syntax error."""
        text = (broken.text or "").lstrip()
        names, words = flaws.names_in_head(text), list(flaws.words_in(text))
        is_directive = text.startswith((":-", "?-"))
        is_load = re.match(r"[:?]-\s*\[", text)
        if broken.text is None or is_load or (is_directive and self._may_matter(words, module)):
            names.add(flaws.EVERYTHING)
        is_rule = not is_directive and bool(re.search(_ARROW, text))
        self._note(broken.error, names, words, is_rule, is_first)

    def note_term(self, term: Term, error: GrammarError, is_first: bool) -> None:
        """For one that was read, but is no clause or cannot be expanded."""
        is_clause = any(is_struct(term, neck, 2) for neck in (":-", "-->", "=>"))
        names = flaws.names_in([term.args[0] if is_clause else term])
        is_rule = is_struct(term, "-->", 2) or "->" in names
        self._note(error, names - _CONNECTIVES, flaws.names_in([term]), is_rule, is_first)

    def note_predicate(self, name: str, error: GrammarError) -> None:
        """For one that is declared to be something that sax cannot run."""
        self._note(error, {name}, (), is_rule=False, is_first=False)

    def _may_matter(self, words: list[str], module: str) -> bool:
        """Whether a directive with these words in it could have changed the program."""
        first = next(iter(words), "")
        if first in _NOT_GOALS:
            return True
        is_goal = any(self._program.modules.find(module, (first, arity)) for arity in range(8))
        keys = [*DECLARATIONS, *CHANGING, *(key for _, key in self._store.predicates)]
        return is_goal and not {name for name, _ in keys}.isdisjoint(words)

    def _note(
        self,
        error: GrammarError,
        names: set[str],
        mentions: Iterable[str],
        is_rule: bool,
        is_first: bool,
    ) -> None:
        if (is_rule and is_first) or not names.isdisjoint(HOOKS):
            names = names | {flaws.EVERYTHING}
        if is_rule:
            self.broken_rules |= names
        self._program.flaws.append(Flaw(error, frozenset(names), frozenset(mentions)))
        if len(self._program.flaws) == _MAX_FLAWS:
            raise GrammarError("there are too many mistakes to go on", location_of(error))
