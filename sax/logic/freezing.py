"""Conversion between live and frozen terms."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from sax.errors import LimitError
from sax.limits import ITEM, check_term, in_force, note_copying
from sax.logic.primitives import Bindings, Struct, Var, identity, new_struct, untrack
from sax.logic.terms import (
    CONS,
    FOUND_SLOTS,
    Bank,
    Ground,
    Pattern,
    Slot,
    Term,
    deref,
    new_frozen,
)

_TERMS_PER_CHECK = 32
_PLAINLY_SMALL = 4_000_000  # parts, at most
_UNFINISHED = object()
_NO_BINDINGS = Bindings()


class CyclicTermError(LimitError):
    """A term contains itself, as after `X = f(X)`."""


def _cyclic(term: Struct) -> CyclicTermError:
    what = "list" if term.name == CONS else f"{term.name}(...) term"
    return CyclicTermError(f"a unification made a cyclic {what}")


def freeze_all(
    terms: Iterable[Term],
    bank: Bank = FOUND_SLOTS,
    bindings: Bindings = _NO_BINDINGS,
    numbering: Bindings | None = None,
) -> tuple[Term, ...]:
    """Resolve the terms and number their variables in order, so that variants come out equal.

    The terms may be live, or frozen with `bindings` for their slots. Shared subterms stay shared.
    `numbering`, if given, is filled with the slot of each variable.
    """
    if numbering is None:
        numbering = Bindings()
    done = Bindings()  # what each compound part has become
    stack: list[tuple[Struct, list[Term], int, bool]] = []
    out = list(terms)  # the arguments in hand, of which those before `start` are frozen
    first, count = bank.first, len(numbering)
    start, has_slot, items = 0, False, 0
    while True:
        for index in range(start, len(out)):
            term = out[index]
            kind = type(term)
            if kind is str or kind is int:
                continue
            while kind is Slot or kind is Var:
                if kind is Slot:
                    value = bindings.get(term)
                else:
                    variable = term
                    value = variable.ref
                if value is None:
                    has_slot = True
                    value = numbering.get(term)
                    if value is None:
                        value = numbering[term] = (
                            first[count] if count < len(first) else bank[count]
                        )
                        count += 1
                    term = value
                    break
                term, kind = value, type(value)
            if kind is Pattern or kind is Struct:
                source = term
                term = done.get(identity(source))
                if term is None:
                    done[identity(source)] = _UNFINISHED
                    if source.name == CONS:
                        items += 1
                    if not len(done) % _TERMS_PER_CHECK:
                        _check_progress(len(done), items, stack)
                    entry = source, out, index, has_slot
                    stack.append(entry)
                    untrack(entry)  # A long list makes the stack deep.
                    untrack(out)
                    out, start, has_slot = list(source.args), 0, False
                    break
                if term is _UNFINISHED:
                    raise _cyclic(source)
                has_slot = has_slot or type(term) is Pattern
            out[index] = term
        else:
            args = tuple(out)
            if not stack:
                return args
            source, out, index, outer_has_slot = stack.pop()
            built = new_frozen(source.name, args, has_slot)
            out[index] = done[identity(source)] = built
            start, has_slot = index + 1, has_slot or outer_has_slot


def _check_progress(parts: int, items: int, stack: list[Any]) -> None:
    depth = 0
    if parts.bit_count() == 1:  # Measuring the depth takes as long as it is deep.
        depth = len([entry for entry in stack if entry[0].name != CONS])
    note_copying(_TERMS_PER_CHECK)
    check_term(parts - items + ITEM * items, depth)


def freeze(term: Term, bank: Bank = FOUND_SLOTS, bindings: Bindings = _NO_BINDINGS) -> Term:
    if type(term) is str or type(term) is Ground:
        return term
    return freeze_all((term,), bank, bindings)[0]


def check_expansion(terms: Iterable[Term]) -> None:
    """A term that shares its parts is small to hold, but may be too large to print."""
    stack = [root for root in map(deref, terms) if isinstance(root, Struct)]
    if _is_plainly_small(stack.copy()):
        return
    measures = Bindings()  # the size and depth of each compound part
    largest, deepest = 0.0, 0
    while stack:
        term = stack[-1]
        known = measures.get(identity(term))
        if known is None:
            measures[identity(term)] = _UNFINISHED
        elif known is not _UNFINISHED:
            stack.pop()
            continue
        is_item, height = term.name == CONS, len(stack)
        size, depth = ITEM if is_item else 1.0, 0
        for part in term.args:
            if type(part) is Var:
                part = deref(part)
            if isinstance(part, Struct):
                below = measures.get(identity(part))
                if below is None:
                    stack.append(part)
                elif below is _UNFINISHED:
                    raise _cyclic(part)
                else:
                    size, depth = size + below[0], max(depth, below[1])
        if len(stack) == height:  # All its parts were measured.
            measures[identity(stack.pop())] = size, depth if is_item else depth + 1
            if size > _TERMS_PER_CHECK and (size > largest or depth > deepest):
                check_term(size, depth)
                largest, deepest = max(largest, size), max(deepest, depth)


def _is_plainly_small(compounds: list[Struct]) -> bool:
    """Whether they are within both limits even if each part is a level deeper than the last."""
    within = in_force()
    most = min(within.limits.term_depth, within.limits.term_size) + within.spare
    room = int(min(most, _PLAINLY_SMALL))
    while compounds and room:
        room -= 1
        term = compounds.pop()
        for part in term.args:
            if type(part) is Var:
                part = deref(part)
            if isinstance(part, Struct):
                compounds.append(part)
    return not compounds


def instantiate(pattern: Pattern, values: Any) -> Struct:
    """The live term for a clause's pattern. `values` is indexed by slot; a None becomes a `Var`."""
    stack: Any = None
    out: list[Term] = []
    todo = iter(pattern.args)
    while True:
        for term in todo:
            if type(term) is Slot:
                slot = term
                value = values[slot.index]
                if value is None:
                    value = values[slot.index] = Var()
                out.append(value)
            elif type(term) is Pattern:
                stack = (pattern, out, todo, stack)
                pattern = term
                out, todo = [], iter(pattern.args)
                break
            else:
                out.append(term)
        else:
            built = new_struct(pattern.name, tuple(out))
            if stack is None:
                return built
            pattern, out, todo, stack = stack
            out.append(built)


def fresh_values() -> dict[int, Term]:
    """Values for `thaw` that make a new variable for each slot."""
    return defaultdict(Var)


def thaw(term: Term, values: dict[int, Term] | None = None) -> Term:
    """The live copy of a frozen term. Shared subterms stay shared."""
    if type(term) is not Slot and type(term) is not Pattern:
        return term
    if values is None:
        values = fresh_values()
    if type(term) is Slot:
        return values[term.index]
    done = Bindings()  # the copy of each pattern
    stack: list[Term] = [term]
    while stack:
        pattern, height = stack[-1], len(stack)
        args = list(pattern.args)
        for index, arg in enumerate(args):
            if type(arg) is Slot:
                args[index] = values[arg.index]
            elif type(arg) is Pattern:
                args[index] = done.get(identity(arg))
                if args[index] is None:
                    stack.append(arg)
        if len(stack) == height:  # All its parts have been copied.
            stack.pop()
            if done.get(identity(pattern)) is None:
                done[identity(pattern)] = new_struct(pattern.name, tuple(args))
    return done[identity(term)]


def copy_term(term: Term) -> Term:
    return thaw(freeze(term))


def truncated(frozen: Term, depth: int) -> Term:
    """The term with a new variable for each compound part below this small depth."""

    def cut(term: Term, levels: int) -> Term:
        if not isinstance(term, Struct):
            return term
        return (
            Struct(term.name, tuple(cut(arg, levels - 1) for arg in term.args)) if levels else Var()
        )

    return freeze(cut(frozen, depth))
