import pytest

import bup.goal_part
import sax
from tests.support.parsing import parse

GRAMMAR = """
    S -> NP VP | NP VP 'again' | NP Adv VP | NP Adv 'again' | 'so' Other
    VP -> V NP | V NP PP
    NP -> N | NP PP
    PP -> 'near' NP
    Other -> N NP
    Adv -> 'saw' 'then'
    N -> 'we' | 'ships' | 'docks'
    V -> 'saw'
"""


def work(monkeypatch, backend):
    """Goals searched, plus dictionary look-ups."""
    calls = []
    for name in ("goal", "begun_by_word"):
        method = getattr(bup.goal_part.Sentence, name)
        monkeypatch.setattr(
            bup.goal_part.Sentence, name, lambda *a, m=method: calls.append(1) or m(*a)
        )
    assert parse(GRAMMAR, "we saw ships near docks near ships", None, backend, "cfg").count == 4
    monkeypatch.undo()
    return len(calls)


@pytest.mark.parametrize("refinement", bup.goal_part.Refinements._fields)
def test_each_refinement_saves_work(refinement, monkeypatch):
    others = [] if refinement == "lookahead" else ["no-lookahead"]
    with_it = work(monkeypatch, ":".join(["bup", *others]))
    assert with_it < work(monkeypatch, "bup:" + ",".join([f"no-{refinement}", *others]))


def test_an_unknown_option_is_an_error():
    with pytest.raises(sax.Error, match="choose from no-link, no-success"):
        parse(GRAMMAR, "we", None, "bup:fast", "cfg")
