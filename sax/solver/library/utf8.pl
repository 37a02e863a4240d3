% UTF-8 in both directions, in its first form, which has sequences of up to six bytes.

utf8_codes([Code|Codes]) --> '$utf8_code'(Code), !, utf8_codes(Codes).
utf8_codes([]) --> [].

'$utf8_code'(Code) --> { var(Code) }, !, [Lead], '$utf8_decode'(Lead, Code).
'$utf8_code'(Code) --> { Code < 0x80 }, !, [Code].
'$utf8_code'(Code) -->
    {   '$utf8_form'(Following, Mark, Room), Code >> (6 * Following) < Room
    ->  Lead is Mark + (Code >> (6 * Following))
    },
    [Lead], '$utf8_write'(Following, Code).

'$utf8_decode'(Lead, Code) --> { Lead < 0x80 }, !, { Code = Lead }.
'$utf8_decode'(Lead, Code) -->
    { '$utf8_form'(Following, Mark, Room), High is Lead - Mark, High >= 0, High < Room }, !,
    '$utf8_read'(Following, High, Code).

% How many bytes follow the first, its fixed high bits, and how many values its other bits hold.
'$utf8_form'(1, 0xC0, 32).
'$utf8_form'(2, 0xE0, 16).
'$utf8_form'(3, 0xF0, 8).
'$utf8_form'(4, 0xF8, 4).
'$utf8_form'(5, 0xFC, 2).

'$utf8_write'(0, _) --> !.
'$utf8_write'(Count, Code) -->
    { Fewer is Count - 1, Byte is 0x80 + ((Code >> (6 * Fewer)) /\ 0x3F) },
    [Byte], '$utf8_write'(Fewer, Code).

'$utf8_read'(0, Code, Code) --> !.
'$utf8_read'(Count, High, Code) -->
    [Byte], { Byte /\ 0xC0 =:= 0x80, Next is 64 * High + Byte - 0x80, Fewer is Count - 1 },
    '$utf8_read'(Fewer, Next, Code).
