"""Prolog for what lowerings do in Python: the dictionary, its cut, and the checks on traces."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from sax.grammar.core import CoreGrammar
from sax.grammar.lexicon.bridges import ENTRY
from sax.grammar.movement.xlists import COMBINE
from sax.logic.terms import Struct, Term, make_list

_DELAYS = """
sax_delayed(delayed(Goal)) :- !, call(Goal).
sax_delayed(Parts) :- maplist(sax_delayed, Parts)."""

_TAKEN = "'$$taken'(Flag) :- nonvar(Flag)."

_DICTIONARY = """
% The dictionary, with every form listed. A marked word is left to entries of at least that length.
:- dynamic sax_form/5, sax_cut/2.
'$$entry'([First|Rest], Rule, Base, Form) :-
    maplist(sax_plain, [First|Rest], [Word|Words]),
    ( First = '$$idiom'(_, Least) -> length([First|Rest], Length), Length >= Least ; true ),
    sax_form(Word, Words, Rule, Base, Form).
'$$goes_on'(_).
'$$unmarked'(Token) :- Token \\= '$$idiom'(_, _).
sax_plain(Token, Word) :- ( Token = '$$idiom'(Word, _) -> true ; Word = Token ).
sax_marked([], []).
sax_marked([Word|Words], [Token|Tokens]) :-
    (   aggregate_all(
            max(N), (sax_cut(Word, Rest), prefix(Rest, Words), length([Word|Rest], N)), Most
        )
    ->  Token = '$$idiom'(Word, Most)
    ;   Token = Word
    ),
    sax_marked(Words, Tokens)."""

_X_LISTS = """
% The x-list of a rule: merge, cut_trace and bound.
'$$combine'(Steps, Node, Most, XList) :-
    flatten(Steps, Flat),
    sax_numbered(Flat, 1, Movers, Traces),
    foldl(sax_cut_trace, Movers, Traces, Left),
    maplist(sax_bound(Node), Left, XList),
    ( Most == [] -> true ; length(XList, Length), Length =< Most ).
sax_numbered([], _, [], []).
sax_numbered([Step|Steps], N, Movers, Traces) :-
    (   Step = has(XList)
    ->  Movers = Movers1, foldl(sax_at(N), XList, Traces, Traces1)
    ;   Movers = [N-Step|Movers1], Traces = Traces1
    ),
    Next is N + 1,
    sax_numbered(Steps, Next, Movers1, Traces1).
sax_at(N, Trace, [N-Trace|Traces], Traces).
sax_cut_trace(N-left(Trace, Index), Traces, Left) :-
    select(M-x(Trace, _, Index), Traces, Left), M > N.
sax_cut_trace(_-left(_, _), Traces, Traces).
sax_cut_trace(N-right(Trace, Index), Traces, Left) :-
    select(M-x(Trace, _, Index), Traces, Left), M < N.
sax_bound([], _-X, X) :- !.
sax_bound(Node, _-x(Trace, Crossed, Index), x(Trace, Node, Index)) :-
    ( Crossed == [] -> true ; Crossed == s, Node == s )."""


def support_text(
    grammar: CoreGrammar, clause_text: Callable[[Term, Sequence[Term]], str]
) -> Iterator[str]:
    natives = {name for name, _ in grammar.program.natives} if grammar.program else set()
    if grammar.has_delays:
        yield _DELAYS
    if grammar.format == "xgs":
        yield _TAKEN
    if COMBINE in natives:
        yield _X_LISTS
    if grammar.dictionary is None or ENTRY not in natives:
        yield "sax_marked(Words, Words)."
        return
    yield _DICTIONARY
    for words in dict.fromkeys(words for words, _, _ in grammar.dictionary.forms()):
        first, rest = words[0], make_list(words[1:])
        readings = grammar.dictionary.readings(words)
        for reading in readings:
            yield clause_text(
                Struct("sax_form", (first, rest, reading.entry.rule, *reading.terms.args)), ()
            )
        if len(words) > 1 and any(reading.entry.has_cut for reading in readings):
            yield clause_text(Struct("sax_cut", (first, rest)), ())
