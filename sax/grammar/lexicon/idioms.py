"""The dictionary's cut, which commits to an idiom wherever all its words are there.

That takes a look at later words, which no backend has. So the first token of each such idiom is
marked before the parse, and only entries as long as the idiom can take a marked token. A word
that the next one's sound rules out, as `an` before `dog`, is marked so that no entry can take it.
"""

from __future__ import annotations

from collections.abc import Sequence, Set
from typing import TypeAlias, TypeVar

from sax.grammar.lexicon.dictionary import MISFIT, ONLY_IN_IDIOM, Dictionary, unmarked
from sax.grammar.lexicon.english import first_sounds
from sax.grammar.lexicon.patterns import text_of
from sax.logic.terms import Ground, Term

_Words = TypeVar("_Words", bound=Set[Term])
_Edge: TypeAlias = tuple[Term, int]
_State: TypeAlias = tuple[int, tuple[_Edge, ...]]  # a node, and the edges promised after it


def _may_begin_idiom(dictionary: Dictionary, token: Term) -> bool:
    return any(base in dictionary.cut_words for base, _ in dictionary.word(token).analyses)


def is_undecided(dictionary: Dictionary, tokens: Sequence[Term]) -> bool:
    """Whether the first token's mark depends on words after these."""
    if len(tokens) == 1 and unmarked(tokens[0]) in dictionary.next_sounds:
        return True
    return _may_begin_idiom(dictionary, tokens[0]) and dictionary.may_go_on(tokens)


def may_precede(dictionary: Dictionary, word: Term, following: Term) -> bool:
    """False for `an` before `dog`."""
    sound = dictionary.next_sounds.get(word)
    return sound is None or sound in first_sounds(text_of(following) or "")


def that_may_follow(
    dictionary: Dictionary | None, word: Term, others: _Words
) -> _Words | set[Term]:
    if dictionary is None or word not in dictionary.next_sounds:
        return others
    return {other for other in others if may_precede(dictionary, word, other)}


def as_misfit(word: Term) -> Term:
    return Ground(ONLY_IN_IDIOM, (word, MISFIT))


def marked_at(dictionary: Dictionary, tokens: Sequence[Term], start: int) -> Term:
    word, length, end = unmarked(tokens[start]), 0, start + 1
    if end < len(tokens) and not may_precede(dictionary, word, unmarked(tokens[end])):
        return as_misfit(word)
    while end < len(tokens) and is_undecided(dictionary, tokens[start:end]):
        end += 1
        if any(r.entry.has_cut for r in dictionary.readings([word, *tokens[start + 1 : end]])):
            length = end - start
    return Ground(ONLY_IN_IDIOM, (word, length)) if length else word


def marked(dictionary: Dictionary | None, tokens: list[Term]) -> list[Term]:
    """The tokens, with each idiom's first word marked. If there is none, the very same list."""
    if dictionary is None or not dictionary.cut_words:
        return tokens
    result = [marked_at(dictionary, tokens, start) for start in range(len(tokens))]
    return tokens if result == tokens else result


def marked_lattice(
    dictionary: Dictionary, edges: Sequence[Sequence[_Edge]]
) -> tuple[list[list[_Edge]], list[int]]:
    """A lattice with the same paths, each marked; and the old node that each new one copies.

    Where a mark depends on the path, an edge leads to copies of its node that allow one path each.
    """
    last = len(edges) - 1
    outgoing: dict[_State, list[tuple[Term, _State]]] = {}
    todo: list[_State] = [(node, ()) for node in range(len(edges))]
    while todo:
        state = node, promised = todo.pop()
        if state in outgoing:
            continue
        outgoing[state] = []
        paths: list[tuple[_Edge, ...]] = [promised] if promised else [(e,) for e in edges[node]]
        for path in paths:
            words = [word for word, _ in path]
            if path[-1][1] != last and is_undecided(dictionary, words):
                paths += ((*path, edge) for edge in edges[path[-1][1]])
            else:
                todo.append((path[0][1], path[1:]))
                outgoing[state].append((marked_at(dictionary, words, 0), todo[-1]))
    states = sorted(outgoing, key=lambda state: (state[0], bool(state[1])))
    numbers = {state: number for number, state in enumerate(states)}
    new_edges = [[(word, numbers[end]) for word, end in outgoing[state]] for state in states]
    return new_edges, [node for node, _ in states]
