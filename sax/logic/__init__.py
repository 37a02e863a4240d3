"""Private: terms, unification, the Prolog reader and writer, and the solver."""
