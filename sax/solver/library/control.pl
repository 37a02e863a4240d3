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
catch_with_backtrace(Goal, Ball, Recovery) :- catch(Goal, Ball, Recovery).
call_dcg(Body, Words, Rest) :- '$$body'(Body, Words, Rest).
divmod(A, B, Quotient, Remainder) :- Quotient is A div B, Remainder is A mod B.

compound_name_arity(Term, Name, Arity) :-
    ( var(Term) -> length(Args, Arity) ; true ),
    compound_name_arguments(Term, Name, Args),
    length(Args, Arity).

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
    (   '$same_shape'(K, Key) -> K = Key, Values = [V|Vs], '$same_key'(Pairs, Key, Vs, Others)
    ;   ground(Key) -> Values = [], Others = [K-V|Pairs]
    ;   Others = [K-V|Os], '$same_key'(Pairs, Key, Values, Os)
    ).

'$same_shape'(A, B) :- A == B, !.
'$same_shape'(A, B) :- copy_term_nat(A-B, C-D), C =@= D.

setof(Template, Goal, Set) :- bagof(Template, Goal, Bag), sort(Bag, Set).

% The machine cannot run a goal when a choice point is cut, so Goal must leave none.
setup_call_cleanup(Setup, Goal, Cleanup) :-
    once(Setup),
    '$choice_points'(Before),
    (   catch(Goal, Ball, ( ignore(Cleanup), throw(Ball) )), '$choice_points'(After),
        ( After =:= Before + 1 -> true ; '$unsupported'('a clean-up after a goal with more answers') )
    ->  ignore(Cleanup)
    ;   ignore(Cleanup), fail
    ).
call_cleanup(Goal, Cleanup) :- setup_call_cleanup(true, Goal, Cleanup).

% These only matter to Prolog's own threads, timing and memory.
with_mutex(_, Goal) :- once(Goal).
time(Goal) :- Goal.
abolish_all_tables.
garbage_collect.
notrace.

% Parses with the words given out one at a time, which shows how far a plain predicate reads.
'$lazily'(Body, Words, []) :- '$lazy_list'(Words, List), phrase(Body, List).
'$lazy_list'(Words, List) :- freeze(List, '$lazy_cell'(Words, List)).
'$lazy_cell'(Words, [Word|Rest]) :- '$$next'(Words, Word, More), '$lazy_list'(More, Rest).
'$lazy_cell'(Words, []) :- ( '$$next'(Words, '$$end', _) -> fail ; Words = [] ).
