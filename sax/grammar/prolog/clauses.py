"""Turns a term that has been read into a clause."""

from __future__ import annotations

from typing import NamedTuple

from sax.errors import GrammarError, Location
from sax.grammar.dcg.weights import weighted
from sax.logic.modules import unqualified
from sax.logic.program import Clause, Program, make_clause
from sax.logic.syntax.reader import DOT
from sax.logic.syntax.writer import write_term
from sax.logic.terms import (
    CONS,
    NIL,
    Key,
    Struct,
    Term,
    Var,
    args_of,
    conjunction,
    deref,
    is_callable,
    is_struct,
    key_of,
    live_term,
    operands,
    variables_of,
)
from sax.solver.linking import map_leaves
from sax.solver.translation import MATCHES, REFUSE, terminals_of

_NOT_HEADS = {(",", 2), (";", 2), ("|", 2), ("!", 0), ("\\+", 1), (CONS, 2), (NIL, 0), ("{}", 1)}


class Defined(NamedTuple):
    clause: Clause
    module: str
    is_single_sided: bool  # whether it was written with `=>`


def read_clause(
    term: Term, module: str, location: Location, weights: Program | None, has_dot: bool = False
) -> Defined:
    """`weights` is the program, unless the file has its own meaning for `::`."""
    if _is_plain_fact(term) and not has_dot:  # A lexicon has thousands.
        return Defined(make_clause(term, "true", location), module, is_single_sided=False)
    term, body_module = unqualified(term, module)
    is_rule, is_single_sided = is_struct(term, "-->", 2), is_struct(term, "=>", 2)
    has_body = is_rule or is_single_sided or is_struct(term, ":-", 2)
    head, body = map(deref, term.args) if has_body else (term, "true")
    second = None  # after the head's comma: a rule's pushback, or the guard of `=>`
    if is_rule and is_struct(head, "::", 2) and weights is not None:
        head, body = deref(head.args[1]), weighted(body, head.args[0], location, weights)
    if (is_rule or is_single_sided) and is_struct(head, ",", 2):
        head, second = map(deref, head.args)
    head, module = unqualified(head, body_module)
    _check_head(head, location)
    head = live_term(key_of(head)[0], args_of(head))  # `f()` defines `f`.
    if has_dot:
        body = _refusing_dots(head, body, is_rule)
        head = live_term(key_of(head)[0], [Var() if _has_dot(a) else a for a in args_of(head)])
    if is_single_sided:
        head, body = _single_sided(head, second, body)
    elif second is not None and not _may_be_words(second):
        raise GrammarError("only a list of words may follow the head's comma", location)
    if module != body_module and body != "true":
        body = Struct(":", (body_module, body))
    pushback = second if is_rule else None
    clause = make_clause(head, body, location, is_rule=is_rule, pushback=pushback)
    return Defined(clause, module, is_single_sided)


def _is_plain_fact(term: Term) -> bool:
    return isinstance(term, Struct) and term.name.isidentifier() and bool(term.args)


def _may_be_words(pushback: Term) -> bool:
    return terminals_of(pushback) is not None or type(pushback) is Var or is_callable(pushback)


def _check_head(head: Term, location: Location) -> None:
    if is_struct(operands(head, ";", "|")[0], "->", 2):
        raise GrammarError("a rule's arrow is written -->, with two dashes", location)
    if not is_callable(head) or key_of(head) in _NOT_HEADS:
        raise GrammarError(f"{write_term(head, limit=40)} cannot be the head of a rule", location)


def _has_dot(term: Term) -> bool:
    parts = [term]
    for part in parts:
        parts += args_of(deref(part))
    return any(is_struct(deref(part), DOT, 2) for part in parts)


def _refusing_dots(head: Term, body: Term, is_rule: bool) -> Term:
    """A goal that looks into a dict becomes an error. The head's look-ups come after the body."""
    refusal: Term = Struct(REFUSE, ("operations on dicts, such as Dict.key, are not supported",))

    def goal(term: Term, module: str) -> Term:
        qualified = Struct(":", (module, term)) if module else term
        return refusal if _has_dot(term) else qualified

    def item(term: Term, module: str) -> Term:
        if is_struct(term, "{}", 1):
            return Struct("{}", (map_leaves(term.args[0], module, goal),))
        return Struct("{}", (refusal,)) if _has_dot(term) else goal(term, module)

    link = item if is_rule else goal
    body = map_leaves(body, "", link)
    return Struct(",", (body, link(head, ""))) if _has_dot(head) else body


def _single_sided(head: Term, guard: Term, body: Term) -> tuple[Term, Term]:
    """`head, guard => body` applies if the call is an instance of its head, and then commits."""
    guards = [] if guard is None else operands(guard, ",")
    patterns = list(args_of(head))
    args: list[Term] = [Var() for _ in patterns]
    matched = list(args)
    # As in SWI-Prolog, a guard that begins `Argument = term` is part of the head.
    while guards and is_struct(guards[0], "=", 2):
        variable, term = map(deref, guards[0].args)
        places = [at for at, arg in enumerate(args_of(head)) if deref(arg) is variable]
        if type(variable) is not Var or type(term) is Var or not places:
            break
        patterns.append(term)
        matched.append(args[places[0]])
        del guards[0]
    pattern = Struct("-", tuple(patterns))
    own = Struct("^", (live_term("-", variables_of(pattern)), pattern))
    match = Struct(MATCHES, (own, Struct("-", tuple(matched))))
    return live_term(key_of(head)[0], args), conjunction([match, *guards, "!", body])


def no_matching_rule(key: Key, location: Location | None) -> Clause:
    """The clause that ends a predicate of `=>` rules."""
    head = live_term(key[0], [Var() for _ in range(key[1])])
    missing = Struct("existence_error", ("matching_rule", head))
    return make_clause(head, Struct("throw", (Struct("error", (missing, Var())),)), location)
