% Lambda expressions in the notation of library(lambda): \X^Y^Goal, and Free+\X^Goal.

'\\'(Lambda) :- copy_term(Lambda, Copy), '$lambda_body'(Copy).
'\\'(Lambda, A) :- copy_term(Lambda, Copy), call(Copy, A).
'\\'(Lambda, A, B) :- copy_term(Lambda, Copy), call(Copy, A, B).
'\\'(Lambda, A, B, C) :- copy_term(Lambda, Copy), call(Copy, A, B, C).
'\\'(Lambda, A, B, C, D) :- copy_term(Lambda, Copy), call(Copy, A, B, C, D).
'\\'(Lambda, A, B, C, D, E) :- copy_term(Lambda, Copy), call(Copy, A, B, C, D, E).
'\\'(Lambda, A, B, C, D, E, F) :- copy_term(Lambda, Copy), call(Copy, A, B, C, D, E, F).
'\\'(Lambda, A, B, C, D, E, F, G) :- copy_term(Lambda, Copy), call(Copy, A, B, C, D, E, F, G).

'+\\'(Free, Lambda) :- copy_term(Free-Lambda, Free-Copy), '$lambda_body'(Copy).
'+\\'(Free, Lambda, A) :- copy_term(Free-Lambda, Free-Copy), call(Copy, A).
'+\\'(Free, Lambda, A, B) :- copy_term(Free-Lambda, Free-Copy), call(Copy, A, B).
'+\\'(Free, Lambda, A, B, C) :- copy_term(Free-Lambda, Free-Copy), call(Copy, A, B, C).
'+\\'(Free, Lambda, A, B, C, D) :- copy_term(Free-Lambda, Free-Copy), call(Copy, A, B, C, D).
'+\\'(Free, Lambda, A, B, C, D, E) :- copy_term(Free-Lambda, Free-Copy), call(Copy, A, B, C, D, E).
'+\\'(Free, Lambda, A, B, C, D, E, F) :-
    copy_term(Free-Lambda, Free-Copy), call(Copy, A, B, C, D, E, F).
'+\\'(Free, Lambda, A, B, C, D, E, F, G) :-
    copy_term(Free-Lambda, Free-Copy), call(Copy, A, B, C, D, E, F, G).

'^'(A, Body, A) :- '$lambda_body'(Body).
'^'(A, Body, A, B) :- call(Body, B).
'^'(A, Body, A, B, C) :- call(Body, B, C).
'^'(A, Body, A, B, C, D) :- call(Body, B, C, D).
'^'(A, Body, A, B, C, D, E) :- call(Body, B, C, D, E).
'^'(A, Body, A, B, C, D, E, F) :- call(Body, B, C, D, E, F).
'^'(A, Body, A, B, C, D, E, F, G) :- call(Body, B, C, D, E, F, G).

'$lambda_body'(Goal) :-
    ( strip_module(Goal, _, Plain), nonvar(Plain), Plain = _^_ ->
        existence_error(lambda_parameter, Goal) ; Goal ).
