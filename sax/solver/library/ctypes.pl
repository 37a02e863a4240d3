% The classes of characters, each under a name of its own.

is_alnum(Code) :- code_type(Code, alnum).
is_alpha(Code) :- code_type(Code, alpha).
is_ascii(Code) :- code_type(Code, ascii).
is_cntrl(Code) :- code_type(Code, cntrl).
is_csym(Code) :- code_type(Code, csym).
is_csymf(Code) :- code_type(Code, csymf).
is_digit(Code) :- code_type(Code, digit).
is_graph(Code) :- code_type(Code, graph).
is_lower(Code) :- code_type(Code, lower).
is_newline(Code) :- code_type(Code, newline).
is_period(Code) :- code_type(Code, period).
is_punct(Code) :- code_type(Code, punct).
is_quote(Code) :- code_type(Code, quote).
is_space(Code) :- code_type(Code, space).
is_upper(Code) :- code_type(Code, upper).
is_white(Code) :- code_type(Code, white).
is_print(Code) :- code_type(Code, graph).
is_endline(Code) :- code_type(Code, end_of_line).
is_endfile(-1).
is_newpage(0'\f).
is_paren(0'(, 0')).
is_paren(0'[, 0']).
is_paren(0'{, 0'}).

to_lower(Code, Lower) :- code_type(Lower, to_lower(Code)).
to_upper(Code, Upper) :- code_type(Upper, to_upper(Code)).
upper_lower(Upper, Lower) :- code_type(Upper, upper(Lower)).

is_digit(Code, Base, Weight) :-
    between(2, 36, Base), Highest is Base - 1,
    (   var(Code)
    ->  between(0, Highest, Weight),
        ( Weight < 10 -> Code is 0'0 + Weight ; Code is 0'a + Weight - 10 )
    ;   '$digit_weight'(Code, Weight), Weight =< Highest
    ).
'$digit_weight'(Code, Weight) :-
    (   between(0'0, 0'9, Code) -> Weight is Code - 0'0
    ;   between(0'a, 0'z, Code) -> Weight is Code - 0'a + 10
    ;   between(0'A, 0'Z, Code), Weight is Code - 0'A + 10
    ).
