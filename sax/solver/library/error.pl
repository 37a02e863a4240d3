% Raising the standard errors, and checking types.

type_error(Type, Culprit) :- throw(error(type_error(Type, Culprit), _)).
domain_error(Domain, Culprit) :- throw(error(domain_error(Domain, Culprit), _)).
existence_error(Kind, Culprit) :- throw(error(existence_error(Kind, Culprit), _)).
existence_error(Kind, Culprit, Set) :- throw(error(existence_error(Kind, Culprit, Set), _)).
permission_error(Action, Kind, Culprit) :- throw(error(permission_error(Action, Kind, Culprit), _)).
instantiation_error(_) :- throw(error(instantiation_error, _)).
uninstantiation_error(Culprit) :- throw(error(uninstantiation_error(Culprit), _)).
representation_error(What) :- throw(error(representation_error(What), _)).
resource_error(What) :- throw(error(resource_error(What), _)).
syntax_error(What) :- throw(error(syntax_error(What), _)).
syntax_error(What, _, _) :- syntax_error(What).

must_be(Type, Value) :- ( is_of_type(Type, Value) -> true ; '$reject'(Type, Value) ).

'$reject'(Type, Value) :-
    (   Type == var -> uninstantiation_error(Value)
    ;   Type == cyclic -> domain_error(cyclic_term, Value)
    ;   Type == acyclic -> domain_error(acyclic_term, Value)
    ;   ( var(Value) ; Type == ground ) -> instantiation_error(Value)
    ;   Type == chars -> '$reject'(list(char), Value)
    ;   Type == codes -> '$reject'(list(code), Value)
    ;   Type == list_or_partial_list -> type_error(list, Value)
    ;   Type = list(Each), is_list(Value) -> maplist('$must_be'(Each), Value)
    ;   ( Type == list ; Type = list(_) ), '$list_end'(Value, End), var(End)
    ->  instantiation_error(Value)
    ;   memberchk(Type, [rational, string, text, oneof(_)]), \+ ground(Value)
    ->  instantiation_error(Value)
    ;   type_error(Type, Value)
    ).
'$must_be'(Type, Value) :- must_be(Type, Value).

is_of_type(Type, Value) :-
    (   var(Type) -> instantiation_error(Type)
    ;   '$type_test'(Type, Value, Test) -> \+ \+ Test
    ;   '$unsupported_type'(Type)
    ).

% A goal that is made at run time sees the file's predicates first, so the tests use helpers.
'$type_test'(any, _, true).
'$type_test'(var, X, var(X)).
'$type_test'(nonvar, X, nonvar(X)).
'$type_test'(atom, X, atom(X)).
'$type_test'(symbol, X, atom(X)).
'$type_test'(atomic, X, atomic(X)).
'$type_test'(constant, X, atomic(X)).
'$type_test'(number, X, number(X)).
'$type_test'(integer, X, integer(X)).
'$type_test'(rational, X, integer(X)).
'$type_test'(float, X, float(X)).
'$type_test'(string, X, string(X)).
'$type_test'(compound, X, compound(X)).
'$type_test'(callable, X, callable(X)).
'$type_test'(ground, X, ground(X)).
'$type_test'(cyclic, X, cyclic_term(X)).
'$type_test'(acyclic, X, acyclic_term(X)).
'$type_test'(boolean, X, '$is_one_of'([true, false], X)).
'$type_test'(oneof(Values), X, '$is_one_of'(Values, X)).
'$type_test'(pair, X, '$is_one_of'([_-_], X)).
'$type_test'(nonneg, X, '$is_between'(0, inf, X)).
'$type_test'(positive_integer, X, '$is_between'(1, inf, X)).
'$type_test'(negative_integer, X, '$is_negative_integer'(X)).
'$type_test'(between(Low, High), X, '$is_between'(Low, High, X)).
'$type_test'(code, X, '$is_between'(0, 0x10FFFF, X)).
'$type_test'(char, X, '$is_char'(X)).
'$type_test'(codes, X, '$is_list_of'(code, X)).
'$type_test'(chars, X, '$is_list_of'(char, X)).
'$type_test'(text, X, '$is_text'(X)).
'$type_test'(list, X, '$list_ends_in_nil'(X)).
'$type_test'(proper_list, X, '$list_ends_in_nil'(X)).
'$type_test'(list(Each), X, '$is_list_of'(Each, X)).
'$type_test'(list_or_partial_list, X, '$list_end'(X, [])).
'$type_test'(type, X, '$is_type'(X)).

'$is_one_of'(Values, X) :- nonvar(X), memberchk(X, Values).
'$is_negative_integer'(X) :- integer(X), X < 0.
'$is_between'(Low, High, X) :-
    (   integer(Low), ( integer(High) ; High == inf ; High == infinite )
    ->  integer(X), between(Low, High, X)
    ;   number(X), Low =< X, X =< High
    ).
'$is_char'(X) :- atom(X), atom_length(X, 1).
'$is_text'(X) :- ( atom(X) ; string(X) ; '$is_list_of'(char, X) ; '$is_list_of'(code, X) ).
'$list_ends_in_nil'(X) :- is_list(X).
'$is_list_of'(Type, X) :- is_list(X), \+ ( member(Item, X), \+ is_of_type(Type, Item) ).
'$is_type'(X) :- nonvar(X), '$type_test'(X, _, _).
