"""Generated DCGs on every backend and every route, against a real SWI-Prolog and each other."""

import itertools
import os
import random
from collections import Counter

import pytest

import sax
import sax.grammar.dcg.lowering
import sax.topdown.tables
from tests.support.parsing import parser, terms
from tests.support.procedural import KINDS, Generator
from tests.support.routes import ROUTES, forced

SEEDS = range(*map(int, os.environ.get("SAX_SEEDS", "0,1").split(",")))
GRAMMARS = 60  # for each seed and kind
SENTENCES = [list(words) for size in range(5) for words in itertools.product("ab", repeat=size)]
LIMITS = sax.Limits(steps=100_000, solutions=2000, instances=200)

# The limit on inferences must not interrupt the loading of a library.
PLAIN = ":- use_module(library(lists)).  parse(Start, Words) :- phrase(Start, Words).\n"
# In Prolog, `&` notes its goal in a variable that backtracking restores, to be run at the end.
DELAYS = """:- use_module(library(apply)), use_module(library(lists)), op(1150, xfx, &).
parse(Start, Words) :-
    b_setval(delayed, []), phrase(Start, Words),
    b_getval(delayed, Goals), reverse(Goals, InOrder), maplist(call, InOrder).
term_expansion((Head --> Old), (Plain :- Body)) :-
    inline(Old, New), dcg_translate_rule((Head --> New), (Plain :- Noting)), noted(Noting, Body).
noted(Old, Old) :- var(Old), !.
noted(note(G, Rest, Rest), (b_getval(delayed, Gs), b_setval(delayed, [G|Gs]))) :- !.
noted(Old, New) :- parts(Old, F, As), !, maplist(noted, As, Bs), New =.. [F|Bs].
noted(Old, Old).
parts(Term, F, As) :- Term =.. [F|As], memberchk(F, [',', ;, '|', ->, *->, \\+]).
inline(Old, Old) :- var(Old), !.
inline(A & {G}, (B, note(G))) :- !, inline(A, B).
inline(Old, New) :- parts(Old, F, As), !, maplist(inline, As, Bs), New =.. [F|Bs].
inline(Old, Old).
"""


def _cases(seed, kind, swipl):
    """Each grammar and start, with Prolog's answers for some sentences: mostly ones that parse."""
    chance = random.Random(f"{seed} {kind}")
    generators = [Generator(chance, kind) for _ in range(GRAMMARS)]
    grammars = [(each.grammar(), each.start()) for each in generators]
    prelude = DELAYS if kind == "delays" else PLAIN
    setting = "abolish_all_tables, set_prolog_flag(occurs_check, error)"
    queries = [
        (f"{setting}, m{n}:parse({start}, [{','.join(words)}])", start)
        for n, (_, start) in enumerate(grammars)
        for words in SENTENCES
    ]
    answers = iter(swipl(queries, [prelude + text for text, _ in grammars], inferences=20_000))
    for text, start in grammars:
        rows = [(words, next(answers)) for words in SENTENCES]
        if not any(found == "occurs_check" for _, found in rows):
            rows = [row for row in rows if len(row[1]) <= 60]
            parsing = [row for row in rows if row[1] and not isinstance(row[1], str)]
            yield text, start, chance.sample(parsing, min(5, len(parsing))) + rows[::11]


class _Stopped:
    """Which of several errors is met first may depend on the route."""

    def __init__(self, error):
        self.error = error

    def __eq__(self, other):
        return isinstance(other, _Stopped)

    def __repr__(self):
        return repr(str(self.error))


def _outcome(each, words):
    """Each parse's term and tree, in order. Or else the error."""
    try:
        forest = each.parse(words)
        if forest.count > 500:
            return forest.count
        return [(str(parse.term), str(parse.tree)) for parse in forest]
    except sax.Error as error:
        return _Stopped(error)


def _unordered(outcome, kind):
    """With `:- table`, any one tree may stand for several with the same answer."""
    if not isinstance(outcome, list):
        return outcome
    return sorted(term for term, _ in outcome) if kind == "tables" else sorted(outcome)


def _is_stopped(*outcomes):
    return any(isinstance(outcome, _Stopped) for outcome in outcomes)


def _terms(outcome):
    return [term for term, _ in outcome] if isinstance(outcome, list) else outcome


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("seed", SEEDS)
def test_every_backend_and_route_gives_prologs_answers(seed, kind, swipl, monkeypatch):
    monkeypatch.setattr(sax.topdown.tables, "_MAX_CALLS", 1000)  # so that endless ones stop soon
    seen = Counter()
    for text, start, rows in _cases(seed, kind, swipl):
        grammar = sax.loads(text, limits=LIMITS)
        parsers = {
            name: sax.Parser(grammar, start, name) for name in ("sax", "pax", "bup", "topdown")
        }
        setup = parsers["sax"]._runner.setup
        for words, expected in rows:
            where = f"{start} on {words}: {expected}\n{text}"
            found = {}
            for route in ROUTES:
                with forced(route):
                    found[route] = _outcome(parsers["sax"], words)
                    if route == "backend":
                        found |= {name: _outcome(parsers[name], words) for name in ("pax", "bup")}
            usual = found["usual"]
            for route, outcome in found.items():
                may_stop = isinstance(expected, str) or kind == "tables"
                if route == "bup" and may_stop and _is_stopped(outcome, usual):
                    continue  # Its look-ahead may skip other rules, and so other errors.
                assert _unordered(outcome, kind) == _unordered(usual, kind), f"{route}: {where}"
                if route != "bup" and not (
                    "tables" in route and setup.evaluator.may_loop(setup.plan)
                ):
                    assert _terms(outcome) == _terms(usual), f"{route}: {where}"
            assert found["pax"] == found["backend"], where
            top_down = _outcome(parsers["topdown"], words)
            if isinstance(expected, str):
                if expected != "endless" and kind != "tables":
                    assert isinstance(getattr(top_down, "error", None), sax.ConditionError), where
            elif kind == "tables" and _is_stopped(usual, top_down):
                seen["refused"] += 1  # as for a cut that chooses among a table's answers
            else:
                assert sorted(_terms(usual)) == sorted(expected), where
                assert _unordered(top_down, kind) == _unordered(usual, kind), where
                assert kind == "tables" or _terms(top_down) == expected, where
                seen[bool(expected), setup.plan.is_top_down, setup.plan.has_procedures] += 1
    assert seen[True, True, True] and seen[True, False, True] + seen[True, False, False], seen
    assert seen["refused"] < seen.total() / 3, seen


@pytest.mark.parametrize("seed", SEEDS)
def test_alternatives_may_get_a_hidden_category(seed, swipl, monkeypatch):
    monkeypatch.setattr(sax.grammar.dcg.lowering, "_MAX_COPIES", 1)
    compared = 0
    for text, start, rows in _cases(seed, "plain", swipl):
        each = parser(text, start)
        for (words, expected), route in itertools.product(rows, ("backend", "tables")):
            if not isinstance(expected, str):
                with forced(route):
                    assert terms(each.parse(words)) == sorted(expected), f"{start} {words}\n{text}"
                compared += bool(expected)
    assert compared > 40
