"""Definite clause grammars: reads Prolog files, and lowers their rules to the core."""

from sax.base.moved_names import moved_from

__getattr__ = moved_from(__name__)  # Old pickles know this name as a module.
