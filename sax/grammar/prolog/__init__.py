"""Loads Prolog files as SWI-Prolog would: clauses, directives, expansions and modules."""
