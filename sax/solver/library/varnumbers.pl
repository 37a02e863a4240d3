% From variables to '$VAR'(Number) terms, and back.

numbervars(Term) :- numbervars(Term, 0, _).

varnumbers(Numbered, Term) :- foldsubterms('$unnumber', Numbered, Term, t, _).
'$unnumber'('$VAR'(Number), Variable, Known, NowKnown) :-
    integer(Number), must_be(nonneg, Number),
    (   get_assoc(Number, Known, Variable) -> NowKnown = Known
    ;   put_assoc(Number, Known, Variable, NowKnown)
    ).

max_var_number(Term, Least, Max) :- foldsubterms('$higher_number', Term, Least, Max).
'$higher_number'('$VAR'(Number), SoFar, Max) :- integer(Number), Max is max(SoFar, Number).
