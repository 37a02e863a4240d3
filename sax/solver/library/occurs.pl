% Finding the parts of a term. The `term` predicates unify, and the `var` predicates compare.

sub_term(Term, Term).
sub_term(Part, Term) :- compound(Term), arg(_, Term, Arg), sub_term(Part, Arg).
sub_var(Part, Term) :- sub_term(Found, Term), Found == Part.

contains_term(Part, Term) :- sub_term(Part, Term), !.
contains_var(Part, Term) :- sub_var(Part, Term), !.
free_of_term(Part, Term) :- \+ sub_term(Part, Term).
free_of_var(Part, Term) :- \+ sub_var(Part, Term).

occurrences_of_term(Part, Term, Count) :- aggregate_all(count, '$sub_term'(Part, Term), Count).
occurrences_of_var(Part, Term, Count) :- aggregate_all(count, '$sub_var'(Part, Term), Count).

% A goal that is passed on sees the file's predicates first, and a file may have its own sub_term/2.
'$sub_term'(Part, Term) :- sub_term(Part, Term).
'$sub_var'(Part, Term) :- sub_var(Part, Term).
