"""The arguments of sax's own predicates that are goals, as `meta_predicate` would declare them.

A number says how many more arguments the goal is called with. `//` is a rule's body, `^` a goal of
`bagof`, and `:` any other term whose meaning depends on the module.
"""

from __future__ import annotations

from sax.logic.terms import Key, Term

_DECLARED = """
    not(0) once(0) ignore(0) forall(0,0) assertion(0) catch(0,?,0) apply(:,?) ^(?,0)
    findall(?,0,?) findall(?,0,?,?) bagof(?,^,?) setof(?,^,?) aggregate_all(?,0,?)
    setup_call_cleanup(0,0,0) call_cleanup(0,0) with_mutex(?,0) time(0)
    phrase(//,?) phrase(//,?,?) call_dcg(//,?,?) freeze(?,0) when(?,0)
    maplist(1,?) maplist(2,?,?) maplist(3,?,?,?) maplist(4,?,?,?,?) convlist(2,?,?)
    foldl(3,?,?,?) foldl(4,?,?,?,?) include(1,?,?) exclude(1,?,?) partition(1,?,?,?) predsort(3,?,?)
    optional(//,//,?,?) sequence(3,?,?,?) sequence(3,//,?,?,?) sequence(//,3,//,//,?,?,?)
    catch_with_backtrace(0,?,0) on_exception(?,0,0) foreach(0,0) with_output_to(?,0)
    with_output_to_codes(0,?) with_output_to_codes(0,?,?) with_output_to_chars(0,?)
    with_output_to_chars(0,?,?) aggregate_all(?,?,0,?) aggregate(?,^,?) aggregate(?,?,^,?)
    limit(?,0) offset(?,0) call_nth(0,?) distinct(0) distinct(?,0) order_by(?,0) group_by(?,?,0,?)
    maplist(5,?,?,?,?,?) maplist(6,?,?,?,?,?,?) foldl(5,?,?,?,?,?) foldl(6,?,?,?,?,?,?)
    scanl(3,?,?,?) scanl(4,?,?,?,?) scanl(5,?,?,?,?,?) scanl(6,?,?,?,?,?,?) partition(2,?,?,?,?)
    checklist(1,?) sublist(1,?,?) max_member(2,?,?) min_member(2,?,?) map_list_to_pairs(2,?,?)
    map_assoc(1,?) map_assoc(2,?,?) mapargs(2,?,?) mapsubterms(2,?,?) mapsubterms_var(2,?,?)
    foldsubterms(3,?,?,?) foldsubterms(4,?,?,?,?) foreach(0,//,?,?) foreach(0,//,//,?,?)
    phrase(3,?,?,?) phrase(4,?,?,?,?) if_(1,0,0) ,(1,1,?) ;(1,1,?) cond_t(1,0,?) tfilter(2,?,?)
    tpartition(2,?,?,?) tmember(2,?) tmember_t(2,?,?)
    assert(:) asserta(:) assertz(:) assert(:,?) asserta(:,?) assertz(:,?) retract(:) retractall(:)
    abolish(:) clause(:,?) clause(:,?,?) dynamic(:) current_predicate(:) current_predicate(?,:)
    predicate_property(:,?) strip_module(:,?,?) expand_term(:,?)
"""


def _read(declaration: str) -> tuple[Key, tuple[Term, ...]]:
    name, _, listed = declaration.removesuffix(")").partition("(")
    kinds = tuple([int(kind) if kind.isdigit() else kind for kind in listed.split(",")])
    return (name, len(kinds)), kinds


META_ARGUMENTS = dict(map(_read, _DECLARED.split()))
# Lambdas. A call's further arguments go to the body, or in part to its parameters.
for _count in range(8):
    _further = ("?",) * _count
    META_ARGUMENTS[">>", 2 + _count] = ("?", ":", *_further)
    META_ARGUMENTS["\\", 1 + _count] = (":", *_further)
    META_ARGUMENTS["+\\", 2 + _count] = ("?", ":", *_further)
    META_ARGUMENTS.setdefault(("^", 2 + _count), ("?", ":", *_further))
