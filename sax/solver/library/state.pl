% The clauses, records and global variables. The primitives are in builtins/changes.py.

assert(Clause) :- '$assert'(z, Clause, _).
assert(Clause, Ref) :- '$assert'(z, Clause, Ref).
assertz(Clause) :- '$assert'(z, Clause, _).
assertz(Clause, Ref) :- '$assert'(z, Clause, Ref).
asserta(Clause) :- '$assert'(a, Clause, _).
asserta(Clause, Ref) :- '$assert'(a, Clause, Ref).

clause(Head, Body) :- clause(Head, Body, _).
clause(Qualified, Body, Ref) :-
    strip_module(Qualified, Module, Head), '$clause'(Module, Head, Body, Ref).

retract(Qualified) :-
    strip_module(Qualified, Module, Clause),
    ( nonvar(Clause), Clause = (Head :- Body) -> true ; Head = Clause, Body = true ),
    strip_module(Module:Head, Owner, Plain), '$is_own'(Owner, Plain),
    clause(Owner:Plain, Body, Ref),
    ignore('$erase'(Ref)).

retractall(Head) :- '$make_dynamic'(Head), forall(clause(Head, _, Ref), '$erase'(Ref)).
erase(Ref) :- ( '$erase'(Ref) -> true ; throw(error(existence_error(db_reference, Ref), _)) ).
abolish(Spec) :- forall('$spec_head'(Spec, Head), retractall(Head)).
dynamic(Spec) :- forall('$spec_head'(Spec, Head), '$make_dynamic'(Head)).

'$spec_head'(Qualified, Head) :-
    strip_module(Qualified, Module, Spec),
    (   var(Spec) -> throw(error(instantiation_error, _))
    ;   is_list(Spec) -> member(Each, Spec), '$spec_head'(Module:Each, Head)
    ;   Spec = (A, B) -> ( '$spec_head'(Module:A, Head) ; '$spec_head'(Module:B, Head) )
    ;   Spec = Name//Fewer -> Arity is Fewer + 2, '$spec_head'(Module:Name/Arity, Head)
    ;   Spec = Name/Arity -> functor(Plain, Name, Arity), Head = Module:Plain
    ;   throw(error(type_error(predicate_indicator, Spec), _))
    ).

current_predicate(Qualified) :-
    '$each_module'(Qualified, Outer, Spec, Wanted),
    (   nonvar(Spec), Spec = Name0//Fewer -> Arity is Fewer + 2
    ;   Spec = Name0/Arity
    ),
    '$each_module'(Outer:Name0, Module, Name, Wanted),
    '$defined'(Module, Name, Arity),
    '$only_own'(Wanted, Module, Name, Arity).
current_predicate(Name, Qualified) :-
    '$each_module'(Qualified, Module, Head, Wanted),
    ( var(Head) -> true ; functor(Head, Name, Arity) ),
    '$defined'(Module, Name, Arity),
    '$only_own'(Wanted, Module, Name, Arity),
    functor(Head, Name, Arity).

% An unbound module stands for each, and then only its own predicates are wanted.
'$each_module'(Qualified, Module, Plain, Wanted) :-
    strip_module(Qualified, Outer, Term),
    (   nonvar(Term), Term = Module:Plain -> Wanted = own, current_module(Module)
    ;   Module = Outer, Plain = Term
    ).
'$only_own'(Wanted, Module, Name, Arity) :-
    ( Wanted == own -> functor(Head, Name, Arity), '$is_own'(Module, Head) ; true ).

predicate_property(Qualified, Property) :-
    strip_module(Qualified, Module, Head),
    (   nonvar(Property),
        \+ memberchk(Property, [defined, visible, static, dynamic, built_in, system, exported,
            imported_from(_), implementation_module(_), number_of_clauses(_)])
    ->  '$unsupported'(predicate_property(Head, Property))
    ;   '$property'(Module, Head, Property)
    ).

recorda(Key, Value) :- recorda(Key, Value, _).
recorda(Key, Value, Ref) :-
    '$record_key'(Key, Name), '$without_waiting_goals'(Value), asserta(user:'$record'(Name, Value), Ref).
recordz(Key, Value) :- recordz(Key, Value, _).
recordz(Key, Value, Ref) :-
    '$record_key'(Key, Name), '$without_waiting_goals'(Value), assertz(user:'$record'(Name, Value), Ref).
recorded(Key, Value) :- recorded(Key, Value, _).
recorded(Key, Value, Ref) :-
    ( var(Key) -> Name = Key ; '$record_key'(Key, Name) ),
    clause(user:'$record'(Name, Value), true, Ref).

% Of a compound key, only the name and arity count.
'$record_key'(Key, General) :- functor(Key, Name, Arity), functor(General, Name, Arity).

nb_setval(Name, Value) :- must_be(atom, Name), '$set_lasting'(Name, Value).
nb_current(Name, Value) :- must_be(atom, Name), '$value'(Name, Value).
b_getval(Name, Value) :- nb_getval(Name, Value).
nb_getval(Name, Value) :-
    (   nb_current(Name, Found) -> Value = Found
    ;   throw(error(existence_error(variable, Name), _))
    ).

get_flag(Key, Value) :-
    '$record_key'(Key, Name), ( '$value'(flag(Name), Found) -> Value = Found ; Value = 0 ).
set_flag(Key, Value) :- '$record_key'(Key, Name), '$set_lasting'(flag(Name), Value).
flag(Key, Old, New) :-
    get_flag(Key, Old), ( atom(New) -> Value = New ; Value is New ), set_flag(Key, Value).

gensym(Base, Atom) :-
    ( '$value'(gensym(Base), Last) -> Next is Last + 1 ; Next = 1 ),
    '$set_lasting'(gensym(Base), Next),
    atomic_list_concat([Base, Next], Atom).
reset_gensym(Base) :- '$set_lasting'(gensym(Base), 0).

current_op(Priority, Type, Name) :- '$operator'(Priority, Type, Name).
current_prolog_flag(Name, Value) :- '$flag'(Name, Value).

expand_term(Qualified, Expanded) :-
    strip_module(Qualified, Module, Term),
    (   current_predicate(Module:term_expansion/2), Module:term_expansion(Term, New) -> true
    ;   New = Term
    ),
    ( is_list(New) -> maplist('$translated', New, Expanded) ; '$translated'(New, Expanded) ).
'$translated'(Term, Clause) :-
    ( nonvar(Term), Term = (_ --> _) -> dcg_translate_rule(Term, Clause) ; Clause = Term ).
