% Lists, sets and pairs.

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

nextto(Left, Right, Items) :- append(_, [Left, Right|_], Items).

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

ord_union(Left, Right, Both) :- append(Left, Right, All), sort(All, Both).
ord_add_element(Set, Item, Larger) :- sort([Item|Set], Larger).
ord_subtract(Set, Unwanted, Kept) :- exclude('$in'(Unwanted), Set, Kept).
ord_intersection(Set, Wanted, Kept) :- include('$in'(Wanted), Set, Kept).
ord_subset(Items, Set) :- maplist('$in'(Set), Items).
'$in'(Set, Item) :- ord_memberchk(Item, Set).
ord_memberchk(Item, Set) :- member(Other, Set), Other == Item, !.

pairs_keys_values([], [], []).
pairs_keys_values([K-V|Pairs], [K|Keys], [V|Values]) :- pairs_keys_values(Pairs, Keys, Values).
pairs_keys(Pairs, Keys) :- pairs_keys_values(Pairs, Keys, _).
pairs_values(Pairs, Values) :- pairs_keys_values(Pairs, _, Values).

group_pairs_by_key([], []).
group_pairs_by_key([Key-Value|Pairs], [Key-[Value|Values]|Groups]) :-
    '$leading'(Pairs, Key, Values, Others), group_pairs_by_key(Others, Groups).
'$leading'(Pairs, Key, Values, Others) :-
    (   Pairs = [K-V|More], K == Key -> Values = [V|Vs], '$leading'(More, Key, Vs, Others)
    ;   Values = [], Others = Pairs
    ).

option(Option, Options) :-
    Option =.. [Name, Value], General =.. [Name, Given],
    ( memberchk(General, Options) -> true ; memberchk(Name = Given, Options) ),
    Value = Given.
option(Option, Options, Default) :-
    Option =.. [Name, Value], General =.. [Name, Given],
    ( option(General, Options) -> Value = Given ; Value = Default ).
