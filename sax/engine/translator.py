"""The SAX translator (1987, section 2.4): a grammar as a Prolog program that passes identifiers.

As in the paper, an identifier holds the stream at which its rule began, and nothing is packed. It
also holds its rule's variables, which `findall` copies, so that no handler binds another's.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count

from sax.grammar.core import CONDITION
from sax.grammar.export.prolog import Export, LiveRule, clause_text, empty_goal, goal
from sax.grammar.planning.plan import Plan
from sax.logic.terms import Term, Var, live_term, make_list, variables_of

_WORD = "<word>"

_STREAMS = """
% A stream is s(Predicted, Identifiers), and each identifier is id(Awaited, Place, Stream).
sax_parse(Start, Args, []) :-
    sax_empty(Start, Args).
sax_parse(Start, Args, [Word|Words]) :-
    sax_link(Start, Predicted),
    foldl(sax_word, [Word|Words], s(Predicted, [id(Start, done, none)]), s(_, Last)),
    member(parse(Args), Last).

sax_word(Word, Left, s(Predicted, Identifiers)) :-
    '<word>'(Word, Left, Identifiers, []),
    findall(Awaited, member(id(Awaited, _, _), Identifiers), All),
    sort(All, Goals),
    findall(Corner, (member(Goal, Goals), sax_link(Goal, Corners), member(Corner, Corners)), Each),
    sort(Each, Predicted).

% Writes each result of a step: an identifier to the stream, a constituent to its own handlers.
sax_emit([], _, Out, Out).
sax_emit([Result|Results], X, Out, Tail) :-
    (   Result = found(Category, Args)
    ->  call(Category, Args, X, Out, Rest)
    ;   Result = awaits(Category, Place)
    ->  Out = [id(Category, Place, X)|Rest]
    ;   Out = [Result|Rest]
    ),
    sax_emit(Results, X, Rest, Tail).

% Type one: start the predicted rules that this is the left corner of.
sax_type_one(Starts, Args, X, Out, Tail) :-
    X = s(Predicted, _),
    findall(Result, call(Starts, Args, Predicted, Result), Results),
    sax_emit(Results, X, Out, Tail).

% Type two: advance the identifiers that await this.
sax_type_two([], _, _, Out, Out).
sax_type_two([id(Category, Place, X)|Identifiers], Category, Args, Out, Tail) :-
    !,
    findall(Result, sax_advance(Place, Args, Result), Results),
    sax_emit(Results, X, Out, Rest),
    sax_type_two(Identifiers, Category, Args, Rest, Tail).
sax_type_two([_|Identifiers], Category, Args, Out, Tail) :-
    sax_type_two(Identifiers, Category, Args, Out, Tail).

sax_advance(done, Args, parse(Args)).

% Each category's handlers."""


def sax_prolog(plan: Plan) -> Iterator[str]:
    export = Export(plan)
    words, args = Var(), Var()
    yield from export.preamble(
        "SAX", goal("e", words, args, goal("sax_parse", export.start, args, words))
    )
    yield _STREAMS
    for name in (*export.names.values(), _WORD):
        found, left, identifiers, out, middle, tail = (Var() for _ in range(6))
        yield f":- dynamic {clause_text(goal('/', name + ' starts', 3))}"
        handlers = [
            goal("sax_type_one", name + " starts", found, left, out, middle),
            goal("=", left, goal("s", Var(), identifiers)),
            goal("sax_type_two", identifiers, name, found, middle, tail),
        ]
        yield clause_text(goal(name, found, left, out, tail), handlers)
    numbers = count(1)
    for rule in export.rules():
        yield f"\n% {rule.location or 'The start'}".replace("\r", " ")
        yield from _rule_clauses(export, rule, numbers)
    yield "\n% What each category predicts."
    for name, corners in export.links().items():
        yield clause_text(goal("sax_link", name, make_list(corners)))


def _rule_clauses(export: Export, rule: LiveRule, numbers: Iterator[int]) -> Iterator[str]:
    """`sax_at(Place, Result)` goes on from a place, over conditions and empty constituents."""
    terms = [item.term for item in rule.body]
    places: dict[int, Term] = {}
    for dot in range(1, len(terms)):
        later = set(variables_of(rule.args, *terms[dot:]))
        places[dot] = live_term(
            f"id{next(numbers)}", [v for v in variables_of(*terms[:dot]) if v in later]
        )
    result = Var()

    def onward(dot: int) -> Term:
        if dot < len(terms):
            return goal("sax_at", places[dot], result)
        return goal("=", result, goal("found", rule.name, rule.args))

    for place, found, before in export.left_corners(rule):
        item, predicted = rule.body[place], Var()
        head = goal(f"{item.name or _WORD} starts", found, predicted, result)
        yield clause_text(
            head, [goal("memberchk", rule.name, predicted), *before, onward(place + 1)]
        )
    for dot, place in places.items():
        item = rule.body[dot]
        if item.kind != CONDITION:
            yield clause_text(goal("sax_at", place, goal("awaits", item.name or _WORD, place)))
            yield clause_text(goal("sax_advance", place, item.term, result), [onward(dot + 1)])
        if item.is_nullable:
            yield clause_text(goal("sax_at", place, result), [empty_goal(item), onward(dot + 1)])
