% Applying a goal to the items of lists.

maplist(_, []).
maplist(Do, [A|As]) :- call(Do, A), maplist(Do, As).
maplist(_, [], []).
maplist(Do, [A|As], [B|Bs]) :- call(Do, A, B), maplist(Do, As, Bs).
maplist(_, [], [], []).
maplist(Do, [A|As], [B|Bs], [C|Cs]) :- call(Do, A, B, C), maplist(Do, As, Bs, Cs).
maplist(_, [], [], [], []).
maplist(Do, [A|As], [B|Bs], [C|Cs], [D|Ds]) :- call(Do, A, B, C, D), maplist(Do, As, Bs, Cs, Ds).
maplist(_, [], [], [], [], []).
maplist(Do, [A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es]) :-
    call(Do, A, B, C, D, E), maplist(Do, As, Bs, Cs, Ds, Es).
maplist(_, [], [], [], [], [], []).
maplist(Do, [A|As], [B|Bs], [C|Cs], [D|Ds], [E|Es], [F|Fs]) :-
    call(Do, A, B, C, D, E, F), maplist(Do, As, Bs, Cs, Ds, Es, Fs).

foldl(_, [], Done, Done).
foldl(Do, [A|As], Now, Done) :- call(Do, A, Now, Next), foldl(Do, As, Next, Done).
foldl(_, [], [], Done, Done).
foldl(Do, [A|As], [B|Bs], Now, Done) :- call(Do, A, B, Now, Next), foldl(Do, As, Bs, Next, Done).
foldl(_, [], [], [], Done, Done).
foldl(Do, [A|As], [B|Bs], [C|Cs], Now, Done) :-
    call(Do, A, B, C, Now, Next), foldl(Do, As, Bs, Cs, Next, Done).
foldl(_, [], [], [], [], Done, Done).
foldl(Do, [A|As], [B|Bs], [C|Cs], [D|Ds], Now, Done) :-
    call(Do, A, B, C, D, Now, Next), foldl(Do, As, Bs, Cs, Ds, Next, Done).

scanl(_, [], Now, [Now]).
scanl(Do, [A|As], Now, [Now, Next|Later]) :-
    call(Do, A, Now, Next), scanl(Do, As, Next, [Next|Later]).
scanl(_, [], [], Now, [Now]).
scanl(Do, [A|As], [B|Bs], Now, [Now, Next|Later]) :-
    call(Do, A, B, Now, Next), scanl(Do, As, Bs, Next, [Next|Later]).
scanl(_, [], [], [], Now, [Now]).
scanl(Do, [A|As], [B|Bs], [C|Cs], Now, [Now, Next|Later]) :-
    call(Do, A, B, C, Now, Next), scanl(Do, As, Bs, Cs, Next, [Next|Later]).
scanl(_, [], [], [], [], Now, [Now]).
scanl(Do, [A|As], [B|Bs], [C|Cs], [D|Ds], Now, [Now, Next|Later]) :-
    call(Do, A, B, C, D, Now, Next), scanl(Do, As, Bs, Cs, Ds, Next, [Next|Later]).

partition(_, [], [], []).
partition(Test, [Item|Items], Passed, Failed) :-
    ( call(Test, Item) -> Passed = [Item|Ps], Failed = Fs ; Passed = Ps, Failed = [Item|Fs] ),
    partition(Test, Items, Ps, Fs).
include(Test, Items, Passed) :- partition(Test, Items, Passed, _).
exclude(Test, Items, Failed) :- partition(Test, Items, _, Failed).

partition(_, [], [], [], []).
partition(Compare, [Item|Items], Less, Equal, Greater) :-
    call(Compare, Item, Order),
    (   Order = (<) -> Less = [Item|Ls], Equal = Es, Greater = Gs
    ;   Order = (=) -> Less = Ls, Equal = [Item|Es], Greater = Gs
    ;   Order = (>) -> Less = Ls, Equal = Es, Greater = [Item|Gs]
    ;   type_error(oneof([<, =, >]), Order)
    ),
    partition(Compare, Items, Ls, Es, Gs).

convlist(_, [], []).
convlist(Do, [A|As], Results) :-
    ( call(Do, A, B) -> Results = [B|Bs] ; Results = Bs ), convlist(Do, As, Bs).

% A merge sort: of two items that compare as equal, the first stays.
predsort(Compare, Items, Sorted) :-
    length(Items, Length), '$sort_front'(Length, Compare, Items, _, Result), !, Sorted = Result.
'$sort_front'(0, _, Items, Items, []) :- !.
'$sort_front'(1, _, [Item|Items], Items, [Item]) :- !.
'$sort_front'(Length, Compare, Items, Rest, Sorted) :-
    Half is Length // 2, OtherHalf is Length - Half,
    '$sort_front'(Half, Compare, Items, Middle, Left),
    '$sort_front'(OtherHalf, Compare, Middle, Rest, Right),
    '$merge_by'(Left, Right, Compare, Sorted).
'$merge_by'([], Right, _, Right) :- !.
'$merge_by'(Left, [], _, Left) :- !.
'$merge_by'([A|As], [B|Bs], Compare, Merged) :-
    call(Compare, Order, A, B), !,
    (   Order = (<) -> Merged = [A|Rest], '$merge_by'(As, [B|Bs], Compare, Rest)
    ;   Order = (=) -> Merged = [A|Rest], '$merge_by'(As, Bs, Compare, Rest)
    ;   Order = (>), Merged = [B|Rest], '$merge_by'([A|As], Bs, Compare, Rest)
    ).
