% library(record): `:- record point(x:integer=0, y)` defines predicates for terms with named fields.

record(Specs) :- forall('$record_spec'(Specs, Spec), '$define_record'(Spec)).

'$record_spec'((A, B), Spec) :- !, ( '$record_spec'(A, Spec) ; '$record_spec'(B, Spec) ).
'$record_spec'(Spec, Spec).

'$define_record'(Spec) :-
    Spec =.. [Name|Written],
    maplist('$record_field', Written, Fields),
    findall(Clause, '$record_clause'(Name, Fields, Clause), Clauses),
    call(compile_aux_clauses, Clauses).

'$record_field'(Written, field(Name, Type, Default)) :-
    ( Written = (Typed = Default) -> true ; Typed = Written ),
    ( Typed = Name:Type -> true ; Name = Typed, Type = any ).

% The goal that is named by joining the parts.
'$joined'(Parts, Args, Goal) :- atomic_list_concat(Parts, Name), Goal =.. [Name|Args].

% A record with the value of one field, and a copy with another value there.
'$record_slot'(Name, Fields, Field, Old-Record, New-Changed) :-
    same_length(Fields, Values), nth1(At, Fields, Field),
    nth1(At, Values, Old, Others), nth1(At, NewValues, New, Others),
    Record =.. [Name|Values], Changed =.. [Name|NewValues].

'$record_clause'(Name, Fields, Head) :-
    findall(Default, member(field(_, _, Default), Fields), Defaults),
    Record =.. [Name|Defaults], '$joined'([default_, Name], [Record], Head).
'$record_clause'(Name, Fields, (Head :- nonvar(Term), Term = Record, maplist(is_of_type, Types, Values))) :-
    findall(Type, member(field(_, Type, _), Fields), Types), same_length(Fields, Values),
    Record =.. [Name|Values], '$joined'([is_, Name], [Term], Head).
'$record_clause'(Name, Fields, Clause) :-
    '$record_slot'(Name, Fields, field(Field, Type, _), Old-Record, New-Changed),
    ( Type == any -> Check = true ; Check = must_be(Type, New) ),
    (   '$joined'([Name, '_', Field], [Record, Old], Clause)
    ;   '$joined'([Name, '_data'], [Field, Record, Old], Clause)
    ;   '$joined'([set_, Field, '_of_', Name], [New, Record, Changed], Head), Clause = (Head :- Check)
    ;   Setting =.. [Field, New],
        '$joined'([set_, Name, '_field'], [Setting, Record, Changed], Head), Clause = (Head :- Check)
    ).
'$record_clause'(Name, _, Clause) :-
    '$joined'([default_, Name], [Default], GetDefault),
    '$joined'([set_, Name, '_field'], [Setting, Old, Next], SetOne),
    (   '$joined'([make_, Name], [Settings, New], Head),
        '$joined'([make_, Name], [Settings, New, []], Body)
    ;   '$joined'([make_, Name], [Settings, New, Rest], Head),
        '$joined'([set_, Name, '_fields'], [Settings, Default, New, Rest], Set),
        Body = (GetDefault, Set)
    ;   '$joined'([set_, Name, '_fields'], [Settings, Old, New], Head),
        '$joined'([set_, Name, '_fields'], [Settings, Old, New, []], Body)
    ;   '$joined'([set_, Name, '_fields'], [[], Old, Old, []], Head), Body = true
    ;   '$joined'([set_, Name, '_fields'], [[Setting|Settings], Old, New, Rest], Head),
        '$joined'([set_, Name, '_fields'], [Settings, Next, New, More], SetOthers),
        Body = (( SetOne -> Rest = More ; Next = Old, Rest = [Setting|More] ), SetOthers)
    ),
    Clause = (Head :- Body).

