"""The list predicates that are too slow or too awkward to write in Prolog."""

from __future__ import annotations

from itertools import count
from typing import TYPE_CHECKING

from sax.limits import ITEM, check_term, note_copying
from sax.logic.order import compare, standard_order
from sax.logic.terms import NIL, Struct, Term, Var, deref, is_struct, make_list, split_list
from sax.solver.builtins.registry import (
    CHOOSES,
    Answers,
    builtin,
    is_unbound,
    need_atom,
    need_int,
    need_list,
    optional_int,
)
from sax.solver.throwing import error, type_error

if TYPE_CHECKING:
    from sax.solver.machine import Machine


@builtin("length/2", kind=CHOOSES)
def length(machine: Machine, sequence: Term, size: Term) -> Answers:
    items, tail = split_list(sequence)
    wanted = optional_int(size)
    machine.steps += len(items) // 16
    if wanted is not None and wanted < 0:
        raise error("domain_error", "not_less_than_zero", wanted)
    if tail == NIL:
        yield None, len(items)
    elif not is_unbound(tail):
        raise type_error("list", sequence)
    elif wanted is None or wanted >= len(items):
        for total in count(len(items)) if wanted is None else (wanted,):
            check_term(ITEM * total)
            machine.steps += total
            note_copying(total if wanted is None else 0)  # Ever longer lists must stop a search.
            yield make_list(items + [Var() for _ in range(total - len(items))]), total


@builtin("$list_end/2")
def list_end(machine: Machine, sequence: Term, end: Term) -> bool:
    return machine.unify(end, split_list(sequence)[1])


@builtin("sort/4")
def sort_by(machine: Machine, key: Term, order: Term, sequence: Term, result: Term) -> bool:
    position, relation = need_int(key), need_atom(order)
    if relation not in ("@<", "@=<", "@>", "@>="):
        raise error("domain_error", "order", relation)
    pairs = [(_sort_key(item, position), item) for item in need_list(sequence)]
    pairs.sort(key=lambda pair: standard_order(pair[0]), reverse=">" in relation)
    if "=" not in relation:
        pairs = [p for i, p in enumerate(pairs) if i == 0 or compare(pairs[i - 1][0], p[0])]
    return machine.unify(result, make_list(item for _, item in pairs))


def _sort_key(item: Term, position: int) -> Term:
    if position == 0:
        return item
    if not isinstance(item, Struct) or len(item.args) < position:
        raise type_error("compound", item)
    return deref(item.args[position - 1])


@builtin("sort/2", "list_to_ord_set/2")
def sort(machine: Machine, sequence: Term, result: Term) -> bool:
    return sort_by(machine, 0, "@<", sequence, result)


@builtin("msort/2")
def msort(machine: Machine, sequence: Term, result: Term) -> bool:
    return sort_by(machine, 0, "@=<", sequence, result)


@builtin("keysort/2")
def keysort(machine: Machine, pairs: Term, result: Term) -> bool:
    for pair in need_list(pairs):
        if not is_struct(pair, "-", 2):
            raise type_error("pair", pair)
    return sort_by(machine, 1, "@=<", pairs, result)
