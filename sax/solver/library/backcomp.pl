% Older names, from earlier SWI-Prologs, and from Edinburgh and Quintus Prolog.

'C'([Word|Words], Word, Words).

checklist(Test, Items) :- maplist(Test, Items).
sublist(Test, Items, Passed) :- include(Test, Items, Passed).
proper_list(Items) :- is_list(Items).
merge_set(Left, Right, Both) :- ord_union(Left, Right, Both).
merge(Left, Right, Merged) :- '$merge_by'(Left, Right, '$left_unless_greater', Merged).
'$left_unless_greater'(Order, A, B) :- ( A @=< B -> Order = (<) ; Order = (>) ).

concat(Left, Right, Whole) :- atom_concat(Left, Right, Whole).
concat_atom(Parts, Atom) :- atomic_list_concat(Parts, Atom).
concat_atom(Parts, Glue, Atom) :- atomic_list_concat(Parts, Glue, Atom).
string_to_list(String, Codes) :- string_codes(String, Codes).
substring(String, Start, Length, Part) :-
    Before is Start - 1, sub_string(String, Before, Length, _, Part).
sformat(String, Template) :- format(string(String), Template, []).
sformat(String, Template, Args) :- format(string(String), Template, Args).

free_variables(Term, Variables) :- term_variables(Term, Variables).
genarg(Place, Term, Arg) :- arg(Place, Term, Arg).
simple(Term) :- \+ compound(Term).
on_exception(Ball, Goal, Recovery) :- catch(Goal, Ball, Recovery).
raise_exception(Ball) :- throw(Ball).
