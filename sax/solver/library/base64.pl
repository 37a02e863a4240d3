% Base 64, in both directions. Each character of the plain text is one byte.

base64(Plain, Encoded) :-
    (   nonvar(Plain)
    ->  string_bytes(Plain, Bytes, iso_latin_1), '$to_base64'(Bytes, Codes),
        atom_codes(Encoded, Codes)
    ;   string_codes(Encoded, Codes), '$from_base64'(Codes, Bytes), atom_codes(Plain, Bytes)
    ).

'$to_base64'([], []).
'$to_base64'([A|Bytes], [W, X, Y, Z|Codes]) :-
    (   Bytes = [B, C|Rest] -> '$base64_group'(A, B, C, [W, X, Y, Z])
    ;   Bytes = [B] -> '$base64_group'(A, B, 0, [W, X, Y, _]), Z = 0'=, Rest = []
    ;   '$base64_group'(A, 0, 0, [W, X, _, _]), Y = 0'=, Z = 0'=, Rest = []
    ),
    '$to_base64'(Rest, Codes).
'$base64_group'(A, B, C, Codes) :-
    Bits is A << 16 + B << 8 + C, maplist('$base64_digit'(Bits), [18, 12, 6, 0], Codes).
'$base64_digit'(Bits, Shift, Code) :-
    '$base64_digits'(Digits), Place is 1 + ((Bits >> Shift) /\ 63),
    string_code(Place, Digits, Code).

'$from_base64'([], []).
'$from_base64'([W, X, Y, Z|Codes], Bytes) :-
    (   Y == 0'=, Z == 0'= -> Group = [W, X, 0'A, 0'A], Bytes = [A|Rest]
    ;   Z == 0'= -> Group = [W, X, Y, 0'A], Bytes = [A, B|Rest]
    ;   Group = [W, X, Y, Z], Bytes = [A, B, C|Rest]
    ),
    foldl('$add_base64_digit', Group, 0, Bits),
    A is Bits >> 16, B is (Bits >> 8) /\ 255, C is Bits /\ 255,
    '$from_base64'(Codes, Rest).
'$add_base64_digit'(Code, High, Bits) :-
    '$base64_digits'(Digits), char_code(Char, Code),
    (   sub_string(Digits, Weight, 1, _, Char) -> Bits is 64 * High + Weight
    ;   syntax_error(base64_char(_, Code))
    ).

'$base64_digits'("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/").
