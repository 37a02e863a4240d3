"""Private: Prolog's data. Terms, their unification and order, and a program's clauses."""
