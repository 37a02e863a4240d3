"""Extraposition grammars (Pereira, 1981) and gapping grammars (Dahl and Abramson, 1984).

In `marker ... np --> [who].` the `np` is *owed*: it goes on a stack, and a later `np` may be
matched by popping it. `effects` finds what each category can do to that stack. If that has a bound,
`bounded` makes a variant for each effect. Otherwise `threaded` passes the stack itself along.
"""
