% Summing up the solutions of a goal. Each solution is collected as an instance of the template.

aggregate_all(Template, Goal, Result) :-
    '$check_template'(Template),
    findall(Template, Goal, Instances), '$summary'(Template, Instances, Result).
aggregate_all(Template, Discriminator, Goal, Result) :-
    '$check_template'(Template),
    findall(Discriminator-Template, Goal, Pairs), sort(Pairs, Distinct),
    pairs_values(Distinct, Instances), '$summary'(Template, Instances, Result).

aggregate(Template, Goal, Result) :-
    '$check_template'(Template),
    bagof(Template, Goal, Instances), '$summary'(Template, Instances, Result).
aggregate(Template, Discriminator, Goal, Result) :-
    '$check_template'(Template),
    setof(Discriminator-Template, Goal, Distinct),
    pairs_values(Distinct, Instances), '$summary'(Template, Instances, Result).

'$check_template'(Template) :-
    (   compound(Template), \+ '$operation'(Template)
    ->  Template =.. [_|Operations], maplist('$check_operation', Operations)
    ;   '$check_operation'(Template)
    ).
'$check_operation'(Operation) :-
    (   var(Operation) -> instantiation_error(Operation)
    ;   '$operation'(Operation) -> true
    ;   domain_error(aggregate_template, Operation)
    ).

'$operation'(count).
'$operation'(sum(_)).
'$operation'(bag(_)).
'$operation'(set(_)).
'$operation'(max(_)).
'$operation'(min(_)).
'$operation'(max(_, _)).
'$operation'(min(_, _)).

'$summary'(Template, Instances, Result) :-
    (   '$operation'(Template) -> '$operate'(Template, Instances, Found)
    ;   Template =.. [Name|Operations],
        '$operate_on_each'(Operations, 1, Instances, Results), Found =.. [Name|Results]
    ),
    !, Result = Found.
'$operate_on_each'([], _, _, []).
'$operate_on_each'([Operation|Operations], Place, Instances, [Result|Results]) :-
    '$column'(Instances, Place, Column), '$operate'(Operation, Column, Result),
    Next is Place + 1, '$operate_on_each'(Operations, Next, Instances, Results).
'$column'([], _, []).
'$column'([Row|Rows], Place, [Cell|Cells]) :- arg(Place, Row, Cell), '$column'(Rows, Place, Cells).

'$operate'(count, All, Count) :- length(All, Count).
'$operate'(sum(_), All, Sum) :- '$column'(All, 1, Values), sum_list(Values, Sum).
'$operate'(bag(_), All, Values) :- '$column'(All, 1, Values).
'$operate'(set(_), All, Set) :- '$column'(All, 1, Values), sort(Values, Set).
'$operate'(max(_), All, Max) :- '$column'(All, 1, Values), max_list(Values, Best), Max is Best.
'$operate'(min(_), All, Min) :- '$column'(All, 1, Values), min_list(Values, Best), Min is Best.
'$operate'(max(_, _), All, max(Max, Witness)) :-
    max_member('$scores_no_more', max(Best, Witness), All), Max is Best.
'$operate'(min(_, _), All, min(Min, Witness)) :-
    min_member('$scores_no_more', min(Best, Witness), All), Min is Best.
'$scores_no_more'(A, B) :- arg(1, A, ScoreA), arg(1, B, ScoreB), ScoreA =< ScoreB.

foreach(Generator, Goal) :- '$instances'(Generator, Goal, Goals), maplist('$prove', Goals).
'$prove'(Goal) :- Goal.

% One instance of the term for each solution. They share the variables that the generator lacks.
'$instances'(Generator, Term, Instances) :-
    '$other_variables'(Term, Generator, Shared),
    findall(Shared-Term, Generator, Pairs),
    pairs_keys_values(Pairs, Copies, Instances), maplist('$same'(Shared), Copies).
'$same'(Term, Term).
'$other_variables'(Term, Excluded, Others) :-
    term_variables(Excluded, Known), term_variables(Known-Term, All), append(Known, Others, All).
