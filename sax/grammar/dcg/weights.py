"""Weights on DCG rules: `0.3 :: head --> body`.

A weight becomes an empty category at the end of the body. So every lowering carries it along, and a
top-down parse records it in its tree.
"""

from __future__ import annotations

from sax.errors import GrammarError, Location
from sax.grammar.dcg.bodies import TESTS, shape
from sax.grammar.dcg.rewriting import either, items_of, sequence
from sax.logic.program import Program, make_clause
from sax.logic.terms import NIL, Float, Struct, Term, Var, operands
from sax.solver.translation import WEIGHT


def weighted(body: Term, weight: Term, location: Location, program: Program) -> Term:
    value = weight.value if type(weight) is Float else weight
    if not isinstance(value, int | float) or not 0 <= value < 1e300:
        raise GrammarError("the weight before :: must be a number, and not negative", location)
    if (WEIGHT, 1) not in program.categories:
        program.add(make_clause(Struct(WEIGHT, (Var(),)), NIL, None, is_rule=True))
    mark = Struct(WEIGHT, (Float(float(value)),))
    options = operands(body, ";", "|")
    if any(shape(option) in TESTS for option in options):
        return sequence([body, mark])
    return either([sequence([*items_of(option), mark]) for option in options])
