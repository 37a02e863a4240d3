% Sets as sorted lists without duplicates.

is_ordset(Items) :- is_list(Items), sort(Items, Set), Set == Items.
ord_empty([]).
ord_seteq(Left, Right) :- Left == Right.
ord_memberchk(Item, Set) :- member(Other, Set), Other == Item, !.

ord_add_element(Set, Item, Larger) :- sort([Item|Set], Larger).
ord_del_element(Set, Item, Smaller) :- ord_subtract(Set, [Item], Smaller).
ord_selectchk(Item, Set, Others) :-
    (   is_list(Set) -> '$venn'(Set, [Item], Others, [_], _)
    ;   \+ ord_memberchk(Item, Others), ord_add_element(Others, Item, Set)
    ).

ord_union(Sets, Union) :- append(Sets, All), sort(All, Union).
ord_union(Left, Right, Both) :- append(Left, Right, All), sort(All, Both).
ord_union(Left, Right, Both, New) :- ord_union(Left, Right, Both), ord_subtract(Right, Left, New).

ord_intersection([First|Sets], Common) :- '$intersect_all'(Sets, First, Common).
ord_intersection(Left, Right, Common) :- '$venn'(Left, Right, _, Common, _).
ord_intersection(Left, Right, Common, OnlyRight) :- '$venn'(Left, Right, _, Common, OnlyRight).
'$intersect_all'([], Common, Common).
'$intersect_all'([Set|Sets], SoFar, Common) :-
    ord_intersection(SoFar, Set, Next), '$intersect_all'(Sets, Next, Common).

ord_intersect(Left, Right) :- \+ ord_disjoint(Left, Right).
ord_intersect(Left, Right, Common) :- ord_intersection(Left, Right, Common).
ord_disjoint(Left, Right) :- '$venn'(Left, Right, _, [], _).
ord_subset(Items, Set) :- '$venn'(Items, Set, [], _, _).
ord_subtract(Set, Unwanted, Kept) :- '$venn'(Set, Unwanted, Kept, _, _).
ord_symdiff(Left, Right, Either) :-
    '$venn'(Left, Right, OnlyLeft, _, OnlyRight), ord_union(OnlyLeft, OnlyRight, Either).

% '$venn'(Left, Right, OnlyLeft, Common, OnlyRight)
'$venn'([], Right, [], [], Right).
'$venn'([A|As], Right, OnlyLeft, Common, OnlyRight) :-
    (   Right = [] -> OnlyLeft = [A|As], Common = [], OnlyRight = []
    ;   Right = [B|Bs], compare(Order, A, B),
        (   Order == (<) -> OnlyLeft = [A|Ls], '$venn'(As, Right, Ls, Common, OnlyRight)
        ;   Order == (=) -> Common = [A|Cs], '$venn'(As, Bs, OnlyLeft, Cs, OnlyRight)
        ;   OnlyRight = [B|Rs], '$venn'([A|As], Bs, OnlyLeft, Common, Rs)
        )
    ).
