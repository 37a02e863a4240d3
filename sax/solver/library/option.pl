% Lists of options, each written Name(Value) or Name = Value. The first of a name counts.

option(Option, Options) :- select_option(Option, Options, _).
option(Option, Options, Default) :- select_option(Option, Options, _, Default).

select_option(Option, Options, Others) :-
    '$find_option'(Option, Options, Found, Rest), Option = Found, Others = Rest.
select_option(Option, Options, Others, Default) :-
    (   '$find_option'(Option, Options, Found, Rest) -> Option = Found, Others = Rest
    ;   arg(1, Option, Default), Others = Options
    ).

'$find_option'(Option, Options, Found, Others) :-
    functor(Option, Name, Arity), functor(Found, Name, Arity),
    (   select(Found, Options, Others) -> true
    ;   Found =.. [Name, Value], select(Name = Value, Options, Others) -> true
    ).

merge_options(New, Old, Merged) :-
    maplist('$named_option', New, NewPairs), maplist('$named_option', Old, OldPairs),
    (   ( New == [] ; Old == [] ) -> append(NewPairs, OldPairs, Pairs)
    ;   msort(NewPairs, SortedNew), msort(OldPairs, SortedOld),
        '$merge_by'(SortedNew, SortedOld, '$compare_keys', Pairs)
    ),
    pairs_values(Pairs, Merged).
'$named_option'(Given, Name-Option) :-
    (   Given = (Name = Value) -> Option =.. [Name, Value]
    ;   Option = Given, functor(Given, Name, _)
    ).
'$compare_keys'(Order, A-_, B-_) :- compare(Order, A, B).
