% Lists of Key-Value pairs.

pairs_keys_values([], [], []).
pairs_keys_values([K-V|Pairs], [K|Keys], [V|Values]) :- pairs_keys_values(Pairs, Keys, Values).
pairs_keys(Pairs, Keys) :- pairs_keys_values(Pairs, Keys, _).
pairs_values(Pairs, Values) :- pairs_keys_values(Pairs, _, Values).

group_pairs_by_key([], []).
group_pairs_by_key([Key-Value|Pairs], [Key-[Value|Values]|Groups]) :-
    '$leading'(Pairs, Key, Values, Others), group_pairs_by_key(Others, Groups).
'$leading'(Pairs, Key, Values, Others) :-
    (   Pairs = [K-V|More], K == Key -> Values = [V|Vs], '$leading'(More, Key, Vs, Others)
    ;   Values = [], Others = Pairs
    ).

transpose_pairs(Pairs, Transposed) :-
    pairs_keys_values(Pairs, Keys, Values),
    pairs_keys_values(Flipped, Values, Keys),
    keysort(Flipped, Transposed).

map_list_to_pairs(KeyOf, Values, Pairs) :-
    maplist(KeyOf, Values, Keys), pairs_keys_values(Pairs, Keys, Values).
