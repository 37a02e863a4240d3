% Control and all-solutions predicates. Names that begin with $ are helpers.

otherwise.
repeat.
repeat :- repeat.
not(Goal) :- \+ Goal.
once(Goal) :- ( Goal -> true ).
ignore(Goal) :- ( Goal -> true ; true ).
forall(Each, Test) :- \+ ( Each, \+ Test ).
apply(Goal, Extra) :- Call =.. [call, Goal|Extra], Call.
'^'(_, Goal) :- Goal.
'\\='(A, B) :- \+ A = B.
'\\=@='(A, B) :- \+ A =@= B.
'$first_member'(Item, List) :- member(Item, List), !.
assertion(Goal) :- ( \+ Goal -> throw(error(assertion_failed(Goal), _)) ; true ).
type_error(Type, Culprit) :- throw(error(type_error(Type, Culprit), _)).
domain_error(Domain, Culprit) :- throw(error(domain_error(Domain, Culprit), _)).
syntax_error(What) :- throw(error(syntax_error(What), _)).
debug(_, _, _).
flush_output.
print_message(_, Message) :- writeq(Message), nl.
portray_clause(Term) :- writeq(Term), write('.'), nl.
call_dcg(Body, Words, Rest) :- '$$body'(Body, Words, Rest).
read_term_from_atom(Text, Term, []) :- term_to_atom(Term, Text).
divmod(A, B, Quotient, Remainder) :- Quotient is A div B, Remainder is A mod B.

must_be(Type, Value) :-
    (   is_of_type(Type, Value) -> true
    ;   var(Value) -> throw(error(instantiation_error, _))
    ;   type_error(Type, Value)
    ).

is_of_type(Type, X) :-
    (   memberchk(Type, [var,nonvar,atom,atomic,number,integer,float,string,compound,callable,ground])
    ->  call(Type, X)
    ;   Type == any -> true
    ;   Type == list -> is_list(X)
    ;   Type == boolean -> ( X == true -> true ; X == false )
    ;   Type == nonneg -> integer(X), X >= 0
    ;   Type == positive_integer -> integer(X), X > 0
    ;   Type = list(Each) -> is_list(X), maplist(is_of_type(Each), X)
    ;   Type = oneof(Values) -> nonvar(X), memberchk(X, Values)
    ;   Type = between(Low, High) -> number(X), Low =< X, X =< High
    ;   '$unsupported_type'(Type)
    ).

compound_name_arity(Term, Name, Arity) :-
    ( var(Term) -> length(Args, Arity) ; true ),
    compound_name_arguments(Term, Name, Args),
    length(Args, Arity).
concat_atom(Parts, Atom) :- atomic_list_concat(Parts, Atom).
concat_atom(Parts, Glue, Atom) :- atomic_list_concat(Parts, Glue, Atom).

bagof(Template, Goal, Bag) :-
    '$free_variables'(Template, Goal, Bare, Free),
    findall(Free-Template, Bare, Pairs),
    keysort(Pairs, Sorted),
    '$one_bag'(Sorted, Free, Bag).

'$one_bag'([Key-Value|Pairs], Free, Bag) :-
    '$same_key'(Pairs, Key, Values, Others),
    (   Free = Key, Bag = [Value|Values]
    ;   '$one_bag'(Others, Free, Bag)
    ).

'$same_key'([], _, [], []).
'$same_key'([K-V|Pairs], Key, Values, Others) :-
    (   K =@= Key -> K = Key, Values = [V|Vs], '$same_key'(Pairs, Key, Vs, Others)
    ;   ground(Key) -> Values = [], Others = [K-V|Pairs]
    ;   Others = [K-V|Os], '$same_key'(Pairs, Key, Values, Os)
    ).

setof(Template, Goal, Set) :- bagof(Template, Goal, Bag), sort(Bag, Set).

aggregate_all(What, Goal, Result) :- '$aggregate'(What, Goal, Found), !, Result = Found.

'$aggregate'(count, Goal, N) :- findall(x, Goal, Xs), length(Xs, N).
'$aggregate'(sum(X), Goal, Sum) :- findall(X, Goal, Xs), sum_list(Xs, Sum).
'$aggregate'(bag(X), Goal, Xs) :- findall(X, Goal, Xs).
'$aggregate'(set(X), Goal, Set) :- findall(X, Goal, Xs), sort(Xs, Set).
'$aggregate'(max(X), Goal, Max) :- findall(V, ( Goal, V is X ), Vs), max_list(Vs, Max).
'$aggregate'(min(X), Goal, Min) :- findall(V, ( Goal, V is X ), Vs), min_list(Vs, Min).
'$aggregate'(max(X, W), Goal, max(V, Best)) :-
    findall(V-W, ( Goal, V is X ), Pairs), sort(1, @>=, Pairs, [V-Best|_]).
'$aggregate'(min(X, W), Goal, min(V, Best)) :-
    findall(V-W, ( Goal, V is X ), Pairs), sort(1, @=<, Pairs, [V-Best|_]).
