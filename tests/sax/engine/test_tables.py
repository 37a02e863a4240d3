import bup.backend
import sax.engine.sequential
from tests.support.parsing import parser, terms

SUM = "e(V) --> e(A), [+], [B], {V is A+B}.  e(V) --> [V], {number(V)}."


def test_tables_are_bounded(monkeypatch):
    monkeypatch.setattr(sax.engine.sequential, "_MAX_TABLE_SIZE", 500)
    monkeypatch.setattr(bup.backend, "_MAX_REMEMBERED", 500)
    by_sax, by_bup = parser(SUM), parser(SUM, backend="bup")
    first = by_sax.parse([1, "+", 1])
    for number in range(300):
        for each in (by_sax, by_bup):
            assert terms(each.parse([number, "+", 1])) == [f"e({number + 1})"]
        assert (
            by_sax._runner.setup.engine._learnt[0].size < 700
            and by_bup._runner.backend._rules.size < 700
        )
    assert terms(first) == ["e(2)"]


def test_more_values_than_a_signature_has_codes(backend):
    rules = "".join(f"n(f(v{n})) --> [w{n}].  " for n in range(200))
    each = parser("s --> n(X), n(X).  " + rules, backend=backend)
    for n in range(200):
        assert [each.parse([f"w{n}", f"w{m}"]).count for m in (n, (n + 64) % 200)] == [1, 0]
