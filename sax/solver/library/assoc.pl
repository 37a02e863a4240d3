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

get_assoc(Key, Tree, Old, Changed, New) :-
    get_assoc(Key, Tree, Old), put_assoc(Key, Tree, New, Changed).

ord_list_to_assoc(Pairs, Tree) :-
    pairs_keys(Pairs, Keys),
    ( is_ordset(Keys) -> list_to_assoc(Pairs, Tree) ; domain_error(key_ordered_pairs, Pairs) ).

min_assoc(t(K, V, _, Left, _), Key, Value) :-
    ( Left == t -> Key = K, Value = V ; min_assoc(Left, Key, Value) ).
max_assoc(t(K, V, _, _, Right), Key, Value) :-
    ( Right == t -> Key = K, Value = V ; max_assoc(Right, Key, Value) ).
del_min_assoc(Tree, Key, Value, Rest) :- min_assoc(Tree, Key, Value), del_assoc(Key, Tree, _, Rest).
del_max_assoc(Tree, Key, Value, Rest) :- max_assoc(Tree, Key, Value), del_assoc(Key, Tree, _, Rest).

map_assoc(Test, Tree) :- assoc_to_values(Tree, Values), maplist(Test, Values).
map_assoc(_, t, t).
map_assoc(Do, t(Key, Old, Lean, Left, Right), t(Key, New, Lean, NewLeft, NewRight)) :-
    map_assoc(Do, Left, NewLeft), call(Do, Old, New), map_assoc(Do, Right, NewRight).

is_assoc(Tree) :- '$avl_height'(Tree, _), assoc_to_keys(Tree, Keys), ground(Keys), is_ordset(Keys).
'$avl_height'(Tree, Height) :-
    (   Tree == t -> Height = 0
    ;   nonvar(Tree), Tree = t(_, _, Lean, Left, Right), atom(Lean),
        '$avl_height'(Left, LeftHeight), '$avl_height'(Right, RightHeight),
        Difference is RightHeight - LeftHeight, '$avl_lean'(Difference, Lean),
        Height is 1 + max(LeftHeight, RightHeight)
    ).
'$avl_lean'(-1, <).
'$avl_lean'(0, -).
'$avl_lean'(1, >).
