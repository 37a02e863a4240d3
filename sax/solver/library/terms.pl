% Comparing terms, and mapping their parts.

variant(A, B) :- A =@= B.
subsumes_chk(General, Specific) :- subsumes_term(General, Specific).
subsumes(General, Specific) :- subsumes_term(General, Specific), General = Specific.

same_functor(A, B) :- same_functor(A, B, _, _).
same_functor(A, B, Arity) :- same_functor(A, B, _, Arity).
same_functor(A, B, Name, Arity) :-
    (   nonvar(A) -> functor(A, Name, Arity), functor(B, Name, Arity)
    ;   functor(B, Name, Arity), functor(A, Name, Arity)
    ).

mapargs(Do, Old, New) :-
    same_functor(Old, New), Old =.. [_|Olds], New =.. [_|News], maplist(Do, Olds, News).

mapsubterms(Do, Old, New) :- foldsubterms('$without_state'(Do), Old, New, none, _).
'$without_state'(Do, Old, New, State, State) :- call(Do, Old, New).

mapsubterms_var(Do, Old, New) :-
    (   call(Do, Old, New) -> true
    ;   compound(Old) -> mapargs('$map_with_variables'(Do), Old, New)
    ;   New = Old
    ).
'$map_with_variables'(Do, Old, New) :- mapsubterms_var(Do, Old, New).

foldsubterms(Do, Term, Now, Done) :- foldsubterms('$without_result'(Do), Term, _, Now, Done).
'$without_result'(Do, Term, _, Now, Next) :- call(Do, Term, Now, Next).

foldsubterms(Do, Old, New, Now, Done) :-
    (   nonvar(Old), call(Do, Old, New, Now, Done) -> true
    ;   compound(Old)
    ->  same_functor(Old, New), Old =.. [_|Olds], New =.. [_|News],
        foldl('$fold_part'(Do), Olds, News, Now, Done)
    ;   New = Old, Done = Now
    ).
'$fold_part'(Do, Old, New, Now, Done) :- foldsubterms(Do, Old, New, Now, Done).

% The same two parts are generalised to the same variable, wherever they meet.
term_subsumer(A, B, General) :- '$generalise'(A, B, Found, [], _), General = Found.
'$generalise'(A, B, General, Met, NowMet) :-
    (   A == B -> General = A, NowMet = Met
    ;   compound(A), compound(B), same_functor(A, B)
    ->  A =.. [Name|As], B =.. [_|Bs],
        foldl('$generalise', As, Bs, Parts, Met, NowMet), General =.. [Name|Parts]
    ;   member(Pair-Variable, Met), Pair == A-B -> General = Variable, NowMet = Met
    ;   NowMet = [A-B-General|Met]
    ).
