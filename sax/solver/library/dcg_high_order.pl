% The parsing categories of library(dcg/high_order).

optional(Body, Default) --> ( Body -> [] ; Default ).

sequence(Item, [Value|Values]) --> call(Item, Value), sequence(Item, Values).
sequence(_, []) --> [].

% A separator commits to the item before it, and calls for another.
sequence(Item, Separator, Values) -->
    (   { Values = [Value|More] }, call(Item, Value)
    *-> (   Separator, { More = [_|_] }
        ->  !, sequence(Item, Separator, More)
        ;   { More = [] }
        )
    ;   { Values = [] }
    ).

sequence(Open, Item, Separator, Close, Values) -->
    Open, sequence(Item, Separator, Values), Close, !.

foreach(Generator, Body) --> foreach(Generator, Body, []).
foreach(Generator, Body, Separator) -->
    { '$instances'(Generator, Body, Bodies) }, '$separated'(Bodies, Separator).
'$separated'([], _) --> [].
'$separated'([Body|Bodies], Separator) -->
    Body, ( { Bodies == [] } -> [] ; Separator, '$separated'(Bodies, Separator) ).
