"""Writes the program that SWI-Prolog runs. It only recognises, unless values are timed.

NLTK's grammars are tabled over integer positions, and each category is called with a free argument
that is unified afterwards. A DCG runs as it is, with its left-recursive categories tabled.
"""

from __future__ import annotations

import os
from collections.abc import Iterator
from itertools import pairwise

from compare.workloads import Task, Workload
from sax.base.graphs import cycles
from sax.grammar.core import CATEGORY, CONDITION, TERMINAL, Element, Rule, is_hidden
from sax.grammar.cycles import empty_categories
from sax.grammar.export.prolog import clause_text, goal
from sax.grammar.formats import file_source
from sax.grammar.nltk.fcfg import plain_rules
from sax.grammar.planning.plan import START, Plan
from sax.grammar.python_values import token_from_python
from sax.logic.freezing import fresh_values, thaw
from sax.logic.syntax.writer import indicator
from sax.logic.terms import Key, Term, Var, key_of, make_list
from sax.parser import runner_of

_DRIVER = """
:- encoding(utf8).
:- style_check(-singleton), style_check(-discontiguous).
:- set_prolog_flag(stack_limit, 4_000_000_000), set_prolog_flag(table_space, 4_000_000_000).
race_timed(Goal, Seconds, Answer) :-
    statistics(process_cputime, Began),
    ( call(Goal) -> Answer = yes ; Answer = no ),
    statistics(process_cputime, Ended),
    Seconds is Ended - Began.
race(File) :-
    race_timed(consult(File), Load, _), format("~w~n", [Load]), flush_output,
    forall(( between(1, 2, _), race_sentence(Words) ),
        (   race_timed(race_parse(Words), Seconds, Answer),
            format("~w ~w~n", [Seconds, Answer]), flush_output,
            abolish_all_tables
        )),
    read(_).
"""
_POSITIONS = """
:- dynamic word/3.
race_parse(Words) :-
    retractall(word(_, _, _)),
    foldl(add_word, Words, 0, Length),
    start(0, End), End == Length.
add_word(Word, From, To) :- succ(From, To), assertz(word(From, Word, To)).
"""


def driver_text(workload: Workload) -> str:
    sentences = (make_list(map(token_from_python, words)) for words in workload.sentences)
    return "\n".join([_DRIVER, *(clause_text(goal("race_sentence", each)) for each in sentences)])


def grammar_text(workload: Workload) -> str:
    plan = runner_of(workload.parser).setup.plan
    lines = (
        _over_positions(workload)
        if plan.grammar.program is None
        else _as_it_is(plan, workload.task)
    )
    return "\n".join([":- encoding(utf8).", ":- style_check(-singleton).", *lines, ""])


def _as_it_is(plan: Plan, task: Task) -> Iterator[str]:
    empty, corners = empty_categories(plan.sources), dict[Key, list[Key]]()
    for rule in plan.sources:
        for element in rule.body:
            firsts = corners.setdefault(rule.key, [])
            if element.kind == CATEGORY:
                firsts.append(element.key)
            if element.kind != CONDITION and element.key not in empty:
                break
    for key in (key for group in cycles(corners) for key in group if not is_hidden(key[0])):
        yield f":- table {indicator(key, '//')}."
    yield ":- " + clause_text(goal("include", os.path.abspath(plan.grammar.file)))
    words, start = Var(), thaw(plan.goal)
    parse = goal("phrase", start, words)
    if task == "value":
        parse = goal("findall", start, parse, make_list([Var()], Var()))
    yield clause_text(goal("race_parse", words), [parse])


def _is_entry(rule: Rule) -> bool:
    return [element.kind for element in rule.body] == [TERMINAL]


def _over_positions(workload: Workload) -> Iterator[str]:
    plan, groups = runner_of(workload.parser).setup.plan, dict[Key, list[Rule]]()
    rules = plan.rules
    if plan.grammar.format == "fcfg":
        rules = [rules[0], *plain_rules(file_source(workload.grammar, None, None, "string", None))]
    for rule in rules:
        groups.setdefault(rule.key, []).append(rule)
    names = {key: f"c{number}" for number, key in enumerate(groups)} | {START: "start"}

    def call(key: Key, term: Term, start: Term, end: Term) -> Term:
        if key == START or key[1] == 0:
            return goal(names[key], start, end)
        return goal(names[key], start, end, term)

    def goals(element: Element, term: Term, start: Term, end: Term) -> list[Term]:
        if element.kind == TERMINAL:
            return [goal("word", start, term, end)]
        if element.key not in names:
            return ["fail"]
        found = Var()
        steps = [call(element.key, found, start, end)]
        if element.key[1] > 0:
            steps.append(goal("=", found, term))
        return steps

    yield _POSITIONS
    for key, group in groups.items():
        yield f":- table {indicator(key_of(call(key, None, 0, 0)))}."
        entries = [rule for rule in group if _is_entry(rule)]
        for rule in (rule for rule in group if not _is_entry(rule)):
            values, places = fresh_values(), [Var() for _ in range(len(rule.body) + 1)]
            steps = zip(rule.body, pairwise(places))
            body = [g for e, span in steps for g in goals(e, thaw(e.term, values), *span)]
            yield clause_text(call(key, thaw(rule.head, values), places[0], places[-1]), body)
        if entries:  # The lexicon is indexed by word.
            start, end, word, term, name = Var(), Var(), Var(), Var(), f"{names[key]}_entry"
            body = [goal("word", start, word, end), goal(name, word, term)]
            yield clause_text(call(key, term, start, end), body)
            yield from (clause_text(goal(name, rule.body[0].term, rule.head)) for rule in entries)
