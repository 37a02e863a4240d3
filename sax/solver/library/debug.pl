% No topic can be turned on, so these do nothing.

debug(_, _, _).
debugging(_) :- fail.
nodebug(_).
