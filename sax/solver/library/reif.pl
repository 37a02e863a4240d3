% Conditions that give their truth as a last argument, `true` or `false`, as in library(reif).

if_(Condition, Then, Else) :- '$truth'(Condition, Holds), ( Holds == true -> Then ; Else ).

'='(A, B, Truth) :-
    (   A == B -> Truth = true
    ;   A \= B -> Truth = false
    ;   Truth = true, A = B
    ;   Truth = false, dif(A, B)
    ).
dif(A, B, Truth) :- =(A, B, Opposite), '$opposite'(Opposite, Truth).
'$opposite'(true, false).
'$opposite'(false, true).

','(First, Second, Truth) :-
    '$truth'(First, Holds), ( Holds == true -> call(Second, Truth) ; Truth = false ).
';'(First, Second, Truth) :-
    '$truth'(First, Holds), ( Holds == true -> Truth = true ; call(Second, Truth) ).
cond_t(Condition, Then, Truth) :-
    '$truth'(Condition, Holds), ( Holds == true -> Then, Truth = true ; Truth = false ).
'$truth'(Condition, Truth) :-
    call(Condition, Truth),
    ( ( Truth == true ; Truth == false ) -> true ; must_be(boolean, Truth) ).

memberd_t(Item, Items, Truth) :- tmember_t(=(Item), Items, Truth).

tmember(Test, [Item|Items]) :-
    '$truth'(call(Test, Item), Holds), ( Holds == true -> true ; tmember(Test, Items) ).
tmember_t(_, [], false).
tmember_t(Test, [Item|Items], Truth) :-
    '$truth'(call(Test, Item), Holds),
    ( Holds == true -> Truth = true ; tmember_t(Test, Items, Truth) ).

tfilter(Test, Items, Passed) :- tpartition(Test, Items, Passed, _).
tpartition(_, [], [], []).
tpartition(Test, [Item|Items], Passed, Failed) :-
    '$truth'(call(Test, Item), Holds),
    ( Holds == true -> Passed = [Item|Ps], Failed = Fs ; Passed = Ps, Failed = [Item|Fs] ),
    tpartition(Test, Items, Ps, Fs).
