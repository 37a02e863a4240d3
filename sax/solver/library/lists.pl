% Lists, and sets that are lists in any order.

member(Item, [Item|_]).
member(Item, [_|Items]) :- member(Item, Items).

append([], Back, Back).
append([Item|Front], Back, [Item|Whole]) :- append(Front, Back, Whole).

'$append'(Front, Back, Whole) :- append(Front, Back, Whole).

append(Lists, Whole) :- length(Lists, _), !, '$append_all'(Lists, Whole).
'$append_all'([], []).
'$append_all'([List|Lists], Whole) :- append(List, Rest, Whole), '$append_all'(Lists, Rest).

prefix(Front, Whole) :- append(Front, _, Whole).

select(Item, [Item|Others], Others).
select(Item, [Skipped|Items], [Skipped|Others]) :- select(Item, Items, Others).

selectchk(Item, Items, Others) :- once(select(Item, Items, Found)), Others = Found.

select(Old, [Old|Items], New, [New|Items]).
select(Old, [Item|Olds], New, [Item|News]) :- select(Old, Olds, New, News).

selectchk(Old, Olds, New, News) :- select(Old, Olds, New, News), !.

nextto(Left, Right, Items) :- append(_, [Left, Right|_], Items).

proper_length(Items, Length) :- is_list(Items), length(Items, Length).

same_length([], []).
same_length([_|As], [_|Bs]) :- same_length(As, Bs).

reverse(Items, Reversed) :- same_length(Items, Reversed), '$onto'(Items, [], Reversed).
'$onto'([], Done, Done).
'$onto'([Item|Items], Done, Reversed) :- '$onto'(Items, [Item|Done], Reversed).

permutation(Items, Shuffled) :- same_length(Items, Shuffled), '$pick_all'(Shuffled, Items).
'$pick_all'([], []).
'$pick_all'([Item|Picked], Items) :- select(Item, Items, Others), '$pick_all'(Picked, Others).

last(Items, Last) :- append(_, [Last], Items).

nth0(Index, Items, Item) :- '$nth'(0, Index, Items, Item, _).
nth1(Index, Items, Item) :- '$nth'(1, Index, Items, Item, _).
nth0(Index, Items, Item, Others) :- '$nth'(0, Index, Items, Item, Others).
nth1(Index, Items, Item, Others) :- '$nth'(1, Index, Items, Item, Others).

'$nth'(Base, Index, Items, Item, Others) :-
    (   var(Index) -> '$each_nth'(Base, Index, Items, Item, Others)
    ;   \+ integer(Index) -> type_error(integer, Index)
    ;   Index < 0 -> type_error(not_less_than_zero, Index)
    ;   Skip is Index - Base, Skip >= 0, length(Front, Skip),
        append(Front, [Item|Back], Items), append(Front, Back, Others)
    ).

'$each_nth'(Index, Index, [Item|Others], Item, Others).
'$each_nth'(Here, Index, [Skipped|Items], Item, [Skipped|Others]) :-
    Next is Here + 1, '$each_nth'(Next, Index, Items, Item, Others).

flatten(Nested, Flat) :- '$leaves'(Nested, Leaves, []), Flat = Leaves.
'$leaves'(Term, Leaves, Rest) :-
    (   Term == [] -> Leaves = Rest
    ;   nonvar(Term), Term = [Head|Tail]
    ->  '$leaves'(Head, Leaves, Middle), '$leaves'(Tail, Middle, Rest)
    ;   Leaves = [Term|Rest]
    ).

numlist(Low, High, Numbers) :- Low =< High, findall(N, between(Low, High, N), Numbers).

sum_list(Numbers, Sum) :- '$combine'(Numbers, +, 0, Sum).
sumlist(Numbers, Sum) :- sum_list(Numbers, Sum).
max_list([First|Numbers], Max) :- '$combine'(Numbers, max, First, Max).
min_list([First|Numbers], Min) :- '$combine'(Numbers, min, First, Min).
'$combine'([], _, Result, Result).
'$combine'([N|Numbers], Function, SoFar, Result) :-
    Step =.. [Function, SoFar, N], Next is Step, '$combine'(Numbers, Function, Next, Result).

max_member(Max, Items) :- sort(0, @>=, Items, [Max|_]).
min_member(Min, Items) :- msort(Items, [Min|_]).

% Of equal items, the first wins.
max_member(AtMost, Max, [First|Items]) :- '$greatest'(Items, AtMost, First, Max).
'$greatest'([], _, Max, Max).
'$greatest'([Item|Items], AtMost, SoFar, Max) :-
    ( call(AtMost, Item, SoFar) -> Next = SoFar ; Next = Item ),
    '$greatest'(Items, AtMost, Next, Max).
min_member(AtMost, Min, [First|Items]) :- '$greatest'(Items, '$swapped'(AtMost), First, Min).
'$swapped'(Test, A, B) :- call(Test, B, A).

clumped([], []).
clumped([Item|Items], [Item-Count|Runs]) :-
    '$run_length'(Items, Item, 1, Count, Others), clumped(Others, Runs).
'$run_length'(Items, Item, SoFar, Count, Others) :-
    (   Items = [Next|More], Next == Item
    ->  Longer is SoFar + 1, '$run_length'(More, Item, Longer, Count, Others)
    ;   Count = SoFar, Others = Items
    ).

delete([], _, []).
delete([Item|Items], Unwanted, Kept) :-
    ( Item \= Unwanted -> Kept = [Item|Rest] ; Kept = Rest ), delete(Items, Unwanted, Rest).

subtract(Items, Unwanted, Kept) :- '$sift'(Items, Unwanted, _, Kept, []).
intersection(Items, Wanted, Kept) :- '$sift'(Items, Wanted, Kept, _, []).
union(Left, Right, Both) :- '$sift'(Left, Right, _, Both, Right).
'$sift'([], _, In, Out, Tail) :- !, In = [], Out = Tail.
'$sift'([Item|Items], Set, In, Out, Tail) :-
    ( memberchk(Item, Set) -> In = [Item|Is], Out = Os ; In = Is, Out = [Item|Os] ),
    '$sift'(Items, Set, Is, Os, Tail).

subset(Items, Set) :- subtract(Items, Set, []).

list_to_set(Items, Set) :- '$firsts'(Items, [], Set).
'$firsts'([], _, []).
'$firsts'([Item|Items], Seen, Set) :-
    ( member(Old, Seen), Old == Item -> Set = Rest ; Set = [Item|Rest] ),
    '$firsts'(Items, [Item|Seen], Rest).

is_set(Items) :- is_list(Items), sort(Items, Set), same_length(Items, Set).
