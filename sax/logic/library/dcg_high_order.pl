% The parsing categories of library(dcg/high_order).

optional(Body, Default) --> ( Body -> [] ; Default ).

sequence(Item, [Value|Values]) --> call(Item, Value), sequence(Item, Values).
sequence(_, []) --> [].

sequence(Item, Separator, Values) --> '$separated'(Item, Separator, Values).
sequence(_, _, []) --> [].
'$separated'(Item, Separator, [Value|Values]) -->
    call(Item, Value),
    (   Separator, { Values = [_|_] } -> '$separated'(Item, Separator, Values)
    ;   { Values = [] }
    ).

sequence(Open, Item, Separator, Close, Values) -->
    Open, sequence(Item, Separator, Values), Close, !.
