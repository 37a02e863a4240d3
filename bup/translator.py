"""The BUP translator (1983, section 4.1): a grammar as a Prolog program that parses bottom-up."""

from __future__ import annotations

from collections.abc import Iterator

from sax.grammar.core import CATEGORY, CONDITION
from sax.grammar.export.prolog import Export, Item, LiveRule, clause_text, goal
from sax.grammar.planning.plan import Plan
from sax.logic.terms import Term, Var, make_list

_GOAL_PART = """
% The goal part. Each goal is searched once at a position: wf_goal and fail_goal in one table.
:- thread_local bup_searched/2, bup_wf_goal/4.
bup_parse(Goal, Args, Words) :-
    setup_call_cleanup(
        true,
        findall(Args, bup_goal(Goal, Args, Words, []), Found),
        ( retractall(bup_searched(_, _)), retractall(bup_wf_goal(_, _, _, _)) )
    ),
    member(Args, Found).

bup_goal(Goal, Args, Words, Words) :-
    sax_empty(Goal, Args).
bup_goal(Goal, Args, [Word|Words], Rest) :-
    length(Words, Left),
    (   bup_searched(Left, Goal)
    ->  true
    ;   forall(
            bup_word(Word, Goal, Found, Words, After),
            assertz(bup_wf_goal(Left, Goal, Found, After))
        ),
        assertz(bup_searched(Left, Goal))
    ),
    bup_wf_goal(Left, Goal, Args, Rest).

% The rule part. Each rule is a clause of its left corner: a category, or bup_word for a word.
:- dynamic bup_word/5."""


def bup_prolog(plan: Plan) -> Iterator[str]:
    export = Export(plan)
    words, args = Var(), Var()
    yield from export.preamble(
        "BUP", goal("e", words, args, goal("bup_parse", export.start, args, words))
    )
    yield _GOAL_PART
    for name in export.names.values():
        args, rest = Var(), Var()
        yield clause_text(goal(name, args, name, args, rest, rest))  # the terminate clause
    for rule in export.rules():
        for place, found, before in export.left_corners(rule):
            yield _clause(rule, place, found, before)
    yield "\n% The link relation."
    for name, corners in export.links().items():
        yield from (clause_text(goal("bup_link", corner, name)) for corner in corners)


def _clause(rule: LiveRule, place: int, found: Term, before: list[Term]) -> str:
    corner, target, result, first, last = rule.body[place], Var(), Var(), Var(), Var()
    goals, words = [goal("bup_link", rule.name, target), *before], first
    for item in rule.body[place + 1 :]:
        step, words = _step(item, words)
        goals.append(step)
    goals.append(goal(rule.name, rule.args, target, result, words, last))
    name = corner.name if corner.kind == CATEGORY else "bup_word"
    return clause_text(goal(name, found, target, result, first, last), goals)


def _step(item: Item, words: Term) -> tuple[Term, Term]:
    rest = Var()
    if item.kind == CONDITION:
        return item.term, words
    if item.kind == CATEGORY:
        return goal("bup_goal", item.name, item.term, words, rest), rest
    return goal("=", words, make_list([item.term], rest)), rest
