"""GBLG's `merge`, `cut_trace` and `bound` (section 3), run at the end of a rule.

An x-list holds `x(Trace, Crossed, Index)` for each trace without a filler yet, from left to right.
The paper's `cut_trace` commits to the first trace that fits, though its text counts every way of
co-indexing. Here each way is a parse.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from operator import ge

from sax.logic.program import HIDDEN
from sax.logic.terms import NIL, Key, Struct, Term, deref, key_of, make_list, split_list
from sax.solver.throwing import Refused

# The steps of a rule's body. A list among them holds those of the alternative that was taken.
HAS = "has"  # (XList)
LEFT, RIGHT = "left", "right"  # (Trace, Index): a mover

COMBINE = HIDDEN + "combine"  # (Steps, BoundingNode, Most, XList): Most may be NIL, for no bound

MAX_TRACES = 12  # in one x-list
SENTENCE = "s"  # A trace may cross any number of these, if it crosses no other bounding node.


def of_trace(trace: Term, index: Term) -> Term:
    return make_list([Struct("x", (trace, NIL, index))])


def combine(steps: Term, node: Term, most: Term, _: Term) -> Iterator[tuple[Term, ...]]:
    flat = _flattened(steps)
    traces = [
        (place, trace)
        for place, step in enumerate(flat)
        if step.name == HAS
        for trace in split_list(step.args[0])[0]
    ]
    movers = [(place, step) for place, step in enumerate(flat) if step.name != HAS]
    for filled, left in _cut_traces(movers, traces):
        xlist = _bound(deref(node), [trace for _, trace in left])
        if xlist is not None and (most == NIL or len(xlist) <= most):
            if len(xlist) > MAX_TRACES:
                raise Refused(
                    f"more than {MAX_TRACES} traces wait for a mover, so they may be endless"
                )
            yield _replaced(steps, filled), None, None, make_list(xlist)


def _flattened(steps: Term) -> list[Term]:
    found, stack = [], [steps]
    while stack:
        step = deref(stack.pop())
        if step != NIL and step.name in (HAS, LEFT, RIGHT):
            found.append(step)
        else:
            stack += reversed(split_list(step)[0])
    return found


def _cut_traces(
    movers: list[tuple[int, Term]], traces: list[tuple[int, Term]]
) -> Iterator[tuple[dict[int, Term], list[tuple[int, Term]]]]:
    """Each way to give the movers traces that they c-command; and the traces that are left."""
    if not movers:
        yield {}, traces
        return
    (place, mover), *others = movers
    for number, (where, trace) in enumerate(traces):
        is_named = key_of(deref(mover.args[0])) == key_of(deref(trace.args[0]))
        if is_named and (where > place) == (mover.name == LEFT):
            for filled, left in _cut_traces(others, traces[:number] + traces[number + 1 :]):
                yield filled | {id(mover): Struct(mover.name, trace.args[::2])}, left
    if mover.name == LEFT:
        yield from _cut_traces(others, traces)


def _replaced(steps: Term, filled: dict[int, Term]) -> Term:
    """The steps with each mover's trace in its place, for the solver to unify with them."""
    steps = deref(steps)
    if steps == NIL or steps.name in (HAS, LEFT, RIGHT):
        return filled.get(id(steps), steps)
    return make_list([_replaced(step, filled) for step in split_list(steps)[0]])


def _bound(node: Term, traces: list[Term]) -> list[Term] | None:
    """Subjacency: record the bounding node that the traces cross, or give None if one may not."""
    if node == NIL:
        return traces
    allowed = (NIL, SENTENCE) if node == SENTENCE else (NIL,)
    if any(deref(trace.args[1]) not in allowed for trace in traces):
        return None
    return [Struct("x", (trace.args[0], node, trace.args[2])) for trace in traces]


def most_traces(calls: list[tuple[Key, int, Key]], bounding: Mapping[Key, str]) -> dict[Key, int]:
    """How many traces can leave each category and still find movers, where that has a bound.

    Without that bound, `vp --> vp, trace` would add traces for ever. Each of `calls` is a rule's
    head, the number of movers in that rule, and a category in its body.
    """
    # The movers above a category are counted in three groups, by the bounding nodes in between:
    # none (`free`), only sentences (`within`), or one of another kind (`beyond`). Each path from
    # the top has its own counts, which are added unless an earlier path's are all as high.
    waiting = {key: {(0, 0, 0)} for call in calls for key in call[::2]}

    def crossed(key: Key) -> list[tuple[int, int, int]]:
        if key not in bounding:
            return list(waiting[key])
        if bounding[key] == SENTENCE:
            return [(0, min(free + within, MAX_TRACES + 1), 0) for free, within, _ in waiting[key]]
        return [(0, 0, free) for free, _, _ in waiting[key]]

    is_settled = False
    while not is_settled:
        is_settled = True
        for head, movers, child in calls:
            for free, within, beyond in crossed(head):
                counts = min(free + movers, MAX_TRACES + 1), within, beyond
                if not any(all(map(ge, known, counts)) for known in waiting[child]):
                    waiting[child].add(counts)
                    is_settled = False
    most = {key: max(map(sum, crossed(key))) for key in waiting}
    return {key: count for key, count in most.items() if count <= MAX_TRACES}
