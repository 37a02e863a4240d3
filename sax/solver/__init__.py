"""Private: runs Prolog. The machine, its built-in predicates, and its library."""
