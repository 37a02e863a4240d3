% The categories of library(dcg/basics), for reading lists of character codes.

eos([], []).
remainder(Rest, Rest, []).

string([]) --> [].
string([Code|Codes]) --> [Code], string(Codes).

string_without(Stops, Codes) -->
    { string(Stops) -> string_codes(Stops, List) ; List = Stops },
    '$until'(List, Codes).
'$until'(Stops, [Code|Codes]) --> [Code], { \+ memberchk(Code, Stops) }, !, '$until'(Stops, Codes).
'$until'(_, []) --> [].

% One character of a class, and the longest run of them.
'$one'(Class, Code) --> [Code], { code_type(Code, Class) }.
'$run'(Class, [Code|Codes]) --> '$one'(Class, Code), !, '$run'(Class, Codes).
'$run'(_, []) --> [].

blank --> '$one'(space, _).
blanks --> '$run'(space, _).
white --> '$one'(white, _).
whites --> '$run'(white, _).
nonblank(Code) --> '$one'(graph, Code).
nonblanks(Codes) --> '$run'(graph, Codes).
digit(Code) --> '$one'(digit, Code).
digits(Codes) --> '$run'(digit, Codes).

blanks_to_nl --> ( "\n" -> [] ; blank -> blanks_to_nl ; eos ).
eol --> ( "\n" -> [] ; "\r\n" -> [] ; eos ).

alpha_to_lower(Lower) -->
    '$one'(alpha, Code), { code_type(Code, upper(Small)) -> Lower = Small ; Lower = Code }.

'$sign'(Codes, Rest) --> ( "-" -> { Codes = [0'-|Rest] } ; ( "+" -> [] ; [] ), { Codes = Rest } ).
'$signed_digits'(Codes) --> '$sign'(Codes, [First|Digits]), digits([First|Digits]).

integer(Integer) -->
    (   { integer(Integer) } -> atom(Integer)
    ;   '$signed_digits'(Codes), { number_codes(Read, Codes), Integer = Read }
    ).

number(Number) -->
    (   { nonvar(Number) } -> atom(Number)
    ;   '$signed_digits'(Whole),
        ( ".", digits([D|Ds]) -> { Fraction = [0'., D|Ds] } ; { Fraction = [] } ),
        (   ( "e" ; "E" ) -> '$signed_digits'(Power), { Exponent = [0'e|Power] }
        ;   { Exponent = [] }
        ),
        { append([Whole, Fraction, Exponent], Codes), number_codes(Number, Codes) }
    ).

float(Float) --> ( { float(Float) } -> atom(Float) ; number(Float), { float(Float) } ).

atom(Atom, Codes, Rest) :-
    nonvar(Atom), format(codes(Text), '~w', [Atom]), append(Text, Rest, Codes).

xdigit(Weight) --> [Code], { code_type(Code, xdigit(Weight)) }.
xdigits([Weight|Weights]) --> xdigit(Weight), !, xdigits(Weights).
xdigits([]) --> [].
xinteger(Integer) -->
    (   { integer(Integer) } -> { format(atom(Digits), '~16r', [Integer]) }, atom(Digits)
    ;   xdigit(First), xdigits(Weights), { '$base16'(Weights, First, Integer) }
    ).
'$base16'([], Value, Value).
'$base16'([Weight|Weights], High, Value) :- Next is 16 * High + Weight, '$base16'(Weights, Next, Value).

csym(Code) --> '$one'(csym, Code).
csymf(Code) --> '$one'(csymf, Code).

prolog_var_name(Name) -->
    ( '$one'(upper, First) -> [] ; "_", { First = 0'_ } ),
    '$run'(csym, Codes), { atom_codes(Name, [First|Codes]) }.
