"""Clauses that cannot be read or used. Each is an error only for a start goal that may reach it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from sax.base.graphs import reachable
from sax.errors import GrammarError
from sax.grammar.dcg.bodies import leaves
from sax.grammar.problems import Problems
from sax.logic.modules import plain_name
from sax.logic.program import Flaw, Program
from sax.logic.terms import Struct, Term, args_of, key_of
from sax.solver.translation import terminals_of

EVERYTHING = ""  # among a flaw's names: it might change the meaning of any clause

_NAME = r"'((?:[^'\n]|'')*)'|(?<!\w)([^\W\d_]\w*)|([-+*/\\^<>=~:.?@#&$]+)|([()])"
_NECKS = (":-", "-->", "=>")


def names_in_head(text: str) -> set[str]:
    """The names that the broken clauses in this text might define."""
    names = set()
    for clause in re.split(r"\n(?=[^\s%])|\.\s+", text):
        depth = 0
        for quoted, word, symbol, bracket in re.findall(_NAME, clause):
            if symbol in _NECKS and depth <= 0:
                break
            if bracket:
                depth += 1 if bracket == "(" else -1
            elif depth <= 0 or clause.startswith("("):
                names.add(quoted or word or symbol)
    return names - {EVERYTHING, ".", ":", "="}


def names_in(terms: Iterable[Term]) -> set[str]:
    """Every atom and functor, since any of them may come to be called."""
    names, stack, seen = set(), list(terms), set()
    while stack:
        term = stack.pop()
        if type(term) is str:
            names.add(plain_name(term))
        elif isinstance(term, Struct) and id(term) not in seen:
            seen.add(id(term))
            names.add(plain_name(term.name))
            stack += term.args
    return names - {EVERYTHING}


def reached_names(goal: Term, program: Program) -> set[str]:
    """Those that the goal mentions, and that their clauses mention, and so on."""
    mentions = _mentions(program)
    return set(reachable(names_in([goal]), lambda name: mentions.get(name, ())))


def check_goal(goal: Term, program: Program) -> None:
    """Raise the flaws that the goal may reach."""
    if program.flaws:
        reached = reached_names(goal, program)
        _raise(flaw for flaw in program.flaws if not reached.isdisjoint(flaw.names))


def check_program(program: Program, broken_rules: set[str]) -> None:
    """Raise the flaws if no start goal is likely to avoid them.

    A likely one is a category that reaches no flaw, and is no mere part of one that does.
    """
    if not program.flaws:
        return
    mentions = _mentions(program)
    flawed = {name for flaw in program.flaws for name in flaw.names}
    mentioners: dict[str, list[str]] = {}
    for name, others in mentions.items():
        for other in others:
            mentioners.setdefault(other, []).append(name)
    starts = {plain_name(name) for name, _ in program.categories or program.predicates}
    spoilt = (starts | broken_rules).intersection(
        reachable(flawed, lambda n: mentioners.get(n, ()))
    )
    parts = reachable(spoilt, lambda name: mentions.get(name, ()))
    if EVERYTHING in flawed or not starts.difference(parts):
        _raise(program.flaws)


def _mentions(program: Program) -> dict[str, set[str]]:
    """For each name, those that its clauses mention."""
    mentions: dict[str, set[str]] = {}
    for clause in program:
        parts = [clause.body]
        if clause.is_rule:
            parts = [item for item in leaves(clause.body, program) if terminals_of(item) is None]
        name = plain_name(key_of(clause.head)[0])
        mentions.setdefault(name, set()).update(names_in([*args_of(clause.head), *parts]))
    for flaw in program.flaws:
        for name in flaw.names:
            mentions.setdefault(name, set()).update(flaw.mentions)
    return mentions


def words_in(text: str) -> Iterator[str]:
    return (quoted or word for quoted, word, _, _ in re.findall(_NAME, text) if quoted or word)


def _raise(flaws: Iterable[Flaw]) -> None:
    problems = Problems()
    for flaw in flaws:
        problems.add(fresh(flaw.error))
    problems.raise_any()


def fresh(error: GrammarError) -> GrammarError:
    """A copy to raise, since raising one changes it."""
    return type(error)(*error.args)
