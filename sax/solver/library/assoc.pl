% Associations. Their trees are built in `builtins/associations.py`.

empty_assoc(t).

assoc_to_list(Tree, Pairs) :- '$in_order'(Tree, Pairs, []).
'$in_order'(t, Pairs, Pairs).
'$in_order'(t(Key, Value, _, Left, Right), Pairs, Rest) :-
    '$in_order'(Left, Pairs, [Key-Value|Later]), '$in_order'(Right, Later, Rest).

assoc_to_keys(Tree, Keys) :- assoc_to_list(Tree, Pairs), pairs_keys(Pairs, Keys).
assoc_to_values(Tree, Values) :- assoc_to_list(Tree, Pairs), pairs_values(Pairs, Values).

gen_assoc(Key, Tree, Value) :-
    (   ground(Key) -> get_assoc(Key, Tree, Value)
    ;   assoc_to_list(Tree, Pairs), member(Key-Value, Pairs)
    ).
