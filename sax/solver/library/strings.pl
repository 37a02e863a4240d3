% Text as lines.

string_lines(String, Lines) :-
    (   var(String)
    ->  append(Lines, [""], Ended), atomics_to_string(Ended, "\n", String)
    ;   split_string(String, "\n", "", Parts),
        ( append(Whole, [""], Parts) -> Lines = Whole ; Lines = Parts )
    ).
