% Applying a goal to the items of lists.

maplist(_, []).
maplist(Do, [A|As]) :- call(Do, A), maplist(Do, As).
maplist(_, [], []).
maplist(Do, [A|As], [B|Bs]) :- call(Do, A, B), maplist(Do, As, Bs).
maplist(_, [], [], []).
maplist(Do, [A|As], [B|Bs], [C|Cs]) :- call(Do, A, B, C), maplist(Do, As, Bs, Cs).
maplist(_, [], [], [], []).
maplist(Do, [A|As], [B|Bs], [C|Cs], [D|Ds]) :- call(Do, A, B, C, D), maplist(Do, As, Bs, Cs, Ds).

foldl(_, [], Done, Done).
foldl(Do, [A|As], Now, Done) :- call(Do, A, Now, Next), foldl(Do, As, Next, Done).
foldl(_, [], [], Done, Done).
foldl(Do, [A|As], [B|Bs], Now, Done) :- call(Do, A, B, Now, Next), foldl(Do, As, Bs, Next, Done).

partition(_, [], [], []).
partition(Test, [Item|Items], Passed, Failed) :-
    ( call(Test, Item) -> Passed = [Item|Ps], Failed = Fs ; Passed = Ps, Failed = [Item|Fs] ),
    partition(Test, Items, Ps, Fs).
include(Test, Items, Passed) :- partition(Test, Items, Passed, _).
exclude(Test, Items, Failed) :- partition(Test, Items, _, Failed).

convlist(_, [], []).
convlist(Do, [A|As], Results) :-
    ( call(Do, A, B) -> Results = [B|Bs] ; Results = Bs ), convlist(Do, As, Bs).

% An insertion sort: of two items that compare as equal, the first stays.
predsort(Compare, Items, Sorted) :- '$insert_all'(Items, Compare, [], Sorted).
'$insert_all'([], _, Sorted, Sorted).
'$insert_all'([Item|Items], Compare, SoFar, Sorted) :-
    '$insert'(SoFar, Item, Compare, Next), '$insert_all'(Items, Compare, Next, Sorted).
'$insert'([], Item, _, [Item]).
'$insert'([Old|Olds], Item, Compare, Sorted) :-
    once(call(Compare, Order, Old, Item)),
    (   Order == (<) -> Sorted = [Old|Rest], '$insert'(Olds, Item, Compare, Rest)
    ;   Order == (=) -> Sorted = [Old|Olds]
    ;   Order == (>), Sorted = [Item, Old|Olds]
    ).
