"""The arguments of sax's own predicates that are goals, as `meta_predicate` would declare them.

A number says how many more arguments the goal is called with. `//` is a rule's body, `^` a goal of
`bagof`, and `:` any other term whose meaning depends on the module.
"""

from __future__ import annotations

from sax.logic.terms import Key, Term

_DECLARED = """
    not(0) once(0) ignore(0) forall(0,0) assertion(0) catch(0,?,0) apply(:,?) ^(?,0)
    findall(?,0,?) findall(?,0,?,?) bagof(?,^,?) setof(?,^,?) aggregate_all(?,0,?)
    phrase(//,?) phrase(//,?,?) call_dcg(//,?,?) freeze(?,0) when(?,0)
    maplist(1,?) maplist(2,?,?) maplist(3,?,?,?) maplist(4,?,?,?,?) convlist(2,?,?)
    foldl(3,?,?,?) foldl(4,?,?,?,?) include(1,?,?) exclude(1,?,?) partition(1,?,?,?) predsort(3,?,?)
    optional(//,//,?,?) sequence(3,?,?,?) sequence(3,//,?,?,?) sequence(//,3,//,//,?,?,?)
    >>(?,:) >>(?,:,?) >>(?,:,?,?) >>(?,:,?,?,?) >>(?,:,?,?,?,?) >>(?,:,?,?,?,?,?)
    >>(?,:,?,?,?,?,?,?) >>(?,:,?,?,?,?,?,?,?)
    assert(:) asserta(:) assertz(:) assert(:,?) asserta(:,?) assertz(:,?) retract(:) retractall(:)
    abolish(:) clause(:,?) clause(:,?,?) dynamic(:) current_predicate(:) current_predicate(?,:)
    predicate_property(:,?) strip_module(:,?,?)
"""


def _read(declaration: str) -> tuple[Key, tuple[Term, ...]]:
    name, _, listed = declaration.removesuffix(")").partition("(")
    kinds = tuple([int(kind) if kind.isdigit() else kind for kind in listed.split(",")])
    return (name, len(kinds)), kinds


META_ARGUMENTS = dict(map(_read, _DECLARED.split()))
