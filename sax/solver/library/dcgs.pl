% What Scryer Prolog's library(dcgs) has beyond the standard.

seq([]) --> [].
seq([Word|Words]) --> [Word], seq(Words).

seqq([]) --> [].
seqq([Words|Lists]) --> seq(Words), seqq(Lists).

'...' --> [].
'...' --> [_], '...'.

phrase(Category, A, Words, Rest) :- phrase(call(Category, A), Words, Rest).
phrase(Category, A, B, Words, Rest) :- phrase(call(Category, A, B), Words, Rest).
