"""The predicates and categories that are written in Prolog, in the files beside this one."""

from __future__ import annotations

import os
from functools import cache

from sax.logic.program import Program, make_clause
from sax.logic.syntax.reader import Reader
from sax.logic.terms import is_struct, operands

_FILES = ("control.pl", "lists.pl", "apply.pl", "assoc.pl", "dcg_basics.pl", "dcg_high_order.pl")


@cache
def library() -> Program:
    program = Program()
    for name in _FILES:
        with open(os.path.join(os.path.dirname(__file__), name), encoding="utf-8") as file:
            reader = Reader(file.read())
        while read := reader.read_clause():
            is_rule = is_struct(read.term, "-->", 2)
            head, body = read.term.args if is_rule else [*operands(read.term, ":-"), "true"][:2]
            program.add(make_clause(head, body, None, is_rule=is_rule))
    return program
