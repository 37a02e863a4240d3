"""Associations, as AVL trees of the shape that SWI-Prolog gives them, since an answer may hold one.

A tree is `t`, or `t(Key, Value, Lean, Left, Right)`. It leans `<` to the left, `>` or `-`.
"""

from __future__ import annotations

from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

from sax.logic.order import compare, standard_order
from sax.logic.terms import Struct, Term, deref, is_struct
from sax.solver.builtins.registry import builtin, need_list
from sax.solver.throwing import error, type_error

if TYPE_CHECKING:
    from sax.solver.machine import Machine

_EMPTY = "t"
_LEANS = {"<": -1, "-": 0, ">": 1}
_MAX_HEIGHT = 100  # No tree that fits in memory is higher, so a higher term is no tree.


class _Tree(NamedTuple):
    term: Term
    height: int


def _whole(term: Term) -> _Tree:
    height, part = 0, deref(term)
    while part != _EMPTY:
        is_node = is_struct(part, "t", 5) and deref(part.args[2]) in _LEANS
        if not is_node or height == _MAX_HEIGHT:
            raise type_error("btree", part)
        height, part = height + 1, deref(part.args[4 if deref(part.args[2]) == ">" else 3])
    return _Tree(deref(term), height)


def _parts(tree: _Tree) -> tuple[Term, Term, _Tree, _Tree]:
    if not is_struct(tree.term, "t", 5) or tree.height < 1:
        raise type_error("btree", tree.term)
    key, value, lean, left, right = map(deref, tree.term.args)
    left_height = tree.height - (2 if lean == ">" else 1)
    right_height = tree.height - (2 if lean == "<" else 1)
    return key, value, _Tree(left, left_height), _Tree(right, right_height)


def _node(key: Term, value: Term, left: _Tree, right: _Tree) -> _Tree:
    lean = "<->"[right.height - left.height + 1]
    term = Struct("t", (key, value, lean, left.term, right.term))
    return _Tree(term, 1 + max(left.height, right.height))


def _balanced(key: Term, value: Term, left: _Tree, right: _Tree) -> _Tree:
    """The two sides may differ in height by two."""
    if left.height > right.height + 1:
        top_key, top_value, outer, inner = _parts(left)
        if outer.height >= inner.height:
            return _node(top_key, top_value, outer, _node(key, value, inner, right))
        mid_key, mid_value, low, high = _parts(inner)
        sides = _node(top_key, top_value, outer, low), _node(key, value, high, right)
        return _node(mid_key, mid_value, *sides)
    if right.height > left.height + 1:
        top_key, top_value, inner, outer = _parts(right)
        if outer.height >= inner.height:
            return _node(top_key, top_value, _node(key, value, left, inner), outer)
        mid_key, mid_value, low, high = _parts(inner)
        sides = _node(key, value, left, low), _node(top_key, top_value, high, outer)
        return _node(mid_key, mid_value, *sides)
    return _node(key, value, left, right)


def _with(tree: _Tree, key: Term, value: Term) -> _Tree:
    if tree.term == _EMPTY:
        return _node(key, value, tree, tree)
    own_key, own_value, left, right = _parts(tree)
    order = compare(key, own_key)
    if order < 0:
        return _balanced(own_key, own_value, _with(left, key, value), right)
    if order > 0:
        return _balanced(own_key, own_value, left, _with(right, key, value))
    return _node(own_key, value, left, right)


def _without(tree: _Tree, key: Term) -> _Tree:
    """The key must be there."""
    own_key, own_value, left, right = _parts(tree)
    order = compare(key, own_key)
    if order < 0:
        return _balanced(own_key, own_value, _without(left, key), right)
    if order > 0:
        return _balanced(own_key, own_value, left, _without(right, key))
    if _EMPTY in (left.term, right.term):
        return right if left.term == _EMPTY else left
    if right.height > left.height:
        key, value = _outermost(right, is_left=True)
        return _balanced(key, value, left, _without(right, key))
    key, value = _outermost(left, is_left=False)
    return _balanced(key, value, _without(left, key), right)


def _outermost(tree: _Tree, is_left: bool) -> tuple[Term, Term]:
    while True:
        key, value, left, right = _parts(tree)
        tree = left if is_left else right
        if tree.term == _EMPTY:
            return key, value


def _value(tree: _Tree, key: Term) -> Term:
    """None if the key is not there."""
    while tree.term != _EMPTY:
        own_key, value, left, right = _parts(tree)
        order = compare(key, own_key)
        if order == 0:
            return value
        tree = left if order < 0 else right
    return None


def _of_sorted(pairs: list[Term]) -> _Tree:
    if not pairs:
        return _Tree(_EMPTY, 0)
    middle = len(pairs) // 2
    key, value = pairs[middle].args
    return _node(key, value, _of_sorted(pairs[:middle]), _of_sorted(pairs[middle + 1 :]))


@builtin("get_assoc/3")
def get_assoc(machine: Machine, key: Term, tree: Term, value: Term) -> bool:
    found = _value(_whole(tree), key)
    return found is not None and machine.unify(value, found)


@builtin("put_assoc/4")
def put_assoc(machine: Machine, key: Term, tree: Term, value: Term, result: Term) -> bool:
    return machine.unify(result, _with(_whole(tree), key, value).term)


@builtin("del_assoc/4")
def del_assoc(machine: Machine, key: Term, tree: Term, value: Term, result: Term) -> bool:
    is_there = get_assoc(machine, key, tree, value)
    return is_there and machine.unify(result, _without(_whole(tree), key).term)


@builtin("list_to_assoc/2")
def list_to_assoc(machine: Machine, given: Term, result: Term) -> bool:
    pairs = need_list(given)
    for pair in pairs:
        if not is_struct(pair, "-", 2):
            raise type_error("pair", pair)
    pairs.sort(key=lambda pair: standard_order(pair.args[0]))
    if any(compare(a.args[0], b.args[0]) == 0 for a, b in pairwise(pairs)):
        raise error("domain_error", "unique_key_pairs", given)
    return machine.unify(result, _of_sorted(pairs).term)
