% Predicates on text, terms and numbers that SWI-Prolog has without any library.

with_output_to(Sink, Goal) :- '$open_capture'(Sink), Goal, !, '$close_capture'(Sink).

atomic_concat(Left, Right, Atom) :- atomic_list_concat([Left, Right], Atom).
atomics_to_string(Parts, String) :- atomics_to_string(Parts, '', String).
atomics_to_string(Parts, Glue, String) :-
    atomic_list_concat(Parts, Glue, Atom), atom_string(Atom, String).
sub_atom_icasechk(Atom, Start, Part) :-
    downcase_atom(Atom, Text), downcase_atom(Part, Wanted), sub_atom(Text, Start, _, _, Wanted), !.
get_string_code(Index, String, Code) :-
    (   string_code(Index, String, Found) -> Code = Found
    ;   string_length(String, Length), domain_error(range(1, Length), Index)
    ).
blob(Term, Type) :- ( Term == [] -> Type = reserved_symbol ; atom(Term), Type = text ).

cyclic_term(Term) :- \+ acyclic_term(Term).
nonground(Term, Variable) :- term_variables(Term, [First|_]), Variable = First.
term_variables(Term, Variables, Tail) :- term_variables(Term, All), append(All, Tail, Variables).
duplicate_term(Term, Copy) :- copy_term(Term, Copy).
copy_term(Renamed, Term, NewVariables, Copy) :-
    '$other_variables'(Term, Renamed, Kept), copy_term(Kept-Renamed-Term, Kept-NewVariables-Copy).
var_number(Term, Number) :- nonvar(Term), Term = '$VAR'(Number).

numbervars(Term, First, End, Options) :-
    (   option(singletons(true), Options)
    ->  term_singletons(Term, Singletons), maplist('$name_variable'(Options, '_'), Singletons)
    ;   true
    ),
    term_variables(Term, Variables), foldl('$number_variable'(Options), Variables, First, End).
'$name_variable'(Options, Name, Variable) :-
    option(functor_name(Functor), Options, '$VAR'), Variable =.. [Functor, Name].
'$number_variable'(Options, Variable, Number, Next) :-
    '$name_variable'(Options, Number, Variable), Next is Number + 1.

rational(Integer, Integer, 1) :- integer(Integer).

% For the ~@ of format/2, which keeps none of the goal's bindings.
'$output_of'(Goal, Text) :- findall(Written, '$capture'(Goal, Written), [Text]).
'$capture'(Goal, Text) :- with_output_to(string(Text), Goal).
