% Choosing among the solutions of a goal, and ordering them.

call_nth(Goal, Nth) :-
    (   var(Nth) -> '$numbered'(Goal, Nth)
    ;   must_be(integer, Nth), Nth < 1 -> domain_error(not_less_than_one, Nth)
    ;   '$numbered'(Goal, Nth), !
    ).
'$numbered'(Goal, Number) :- '$new_tally'(Tally), Goal, '$count'(Tally, Number).

limit(Most, Goal) :-
    (   Most == infinite -> Goal
    ;   Most > 0, '$numbered'(Goal, Number), ( Number =:= Most -> ! ; true )
    ).

offset(Skipped, Goal) :-
    (   Skipped < 0 -> domain_error(not_less_than_zero, Skipped)
    ;   '$numbered'(Goal, Number), Number > Skipped
    ).

distinct(Goal) :- distinct(Goal, Goal).
distinct(Witness, Goal) :- '$new_tally'(Tally), Goal, '$is_new'(Tally, Witness).

% The sorts are stable, so the most significant comes last.
order_by(Orders, Goal) :-
    must_be(list, Orders),
    ( Orders == [] -> domain_error(non_empty_list, Orders) ; true ),
    maplist('$order_key', Orders, Relations, Keys),
    term_variables(Goal, Variables), Row =.. [row, Variables|Keys],
    findall(Row, Goal, Rows), '$sort_columns'(Relations, 2, Rows, Sorted), member(Row, Sorted).
'$order_key'(Order, Relation, Key) :-
    (   var(Order) -> instantiation_error(Order)
    ;   Order = asc(Key) -> Relation = (@=<)
    ;   Order = desc(Key) -> Relation = (@>=)
    ;   domain_error(order_specifier, Order)
    ).
'$sort_columns'([], _, Rows, Rows).
'$sort_columns'([Relation|Relations], Place, Rows, Sorted) :-
    Next is Place + 1, '$sort_columns'(Relations, Next, Rows, Partly),
    sort(Place, Relation, Partly, Sorted).

group_by(By, Template, Goal, Bag) :-
    '$other_variables'(Goal, By-Template, Ignored), bagof(Template, Ignored^Goal, Bag).
