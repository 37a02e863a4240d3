import subprocess
import sys

import pytest

from sax.logic.primitives import Bindings, Var, bindings_of, identity
from sax.logic.terms import Ground


@pytest.mark.parametrize("size", [0, 1, 64, 65, 1000])
def test_bindings_keep_their_order_at_any_size(size):
    variables = [Var() for _ in range(size)]
    bindings = bindings_of(variables, range(1, size + 1))
    for variable in variables[::3]:
        bindings[variable] = -bindings[variable]
    expected = [(v, -n if n % 3 == 1 else n) for n, v in enumerate(variables, 1)]
    assert list(bindings.items()) == expected and len(bindings) == size
    assert bindings.get(Var()) is None


def test_equal_terms_have_different_identities():
    terms, known = [Ground("f", ("a",)) for _ in range(200)], Bindings()
    for number, term in enumerate(terms):
        known[identity(term)] = number
    assert [known[identity(term)] for term in terms] == list(range(200))


CHAINS = {
    "variables": "x = None\nfor _ in N:\n v = Var(); v.ref = x; x = v\ndel v",
    "a live list": "x = make_list(N)",
    "a frozen list": "x = ground_list(N)",
    "a list through variables": "x = NIL\nfor n in N:\n v = Var(); v.ref = x\n"
    " x = Struct(CONS, (n, v))\ndel v",
    "a parse": "x = sax.Parser(sax.loads('l([a|T]) --> [a], l(T).  l([]) --> [].'))"
    ".parse(['a'] * 30_000)[0]; x.tree",
    "a session": "x = sax.Parser(sax.loads('l --> l, [a] | [].')).session()\n"
    "for _ in range(30_000): x.feed('a')",
}


@pytest.mark.parametrize("making", CHAINS.values(), ids=CHAINS)
def test_freeing_a_long_chain_does_not_recurse(making):
    """In a thread with a small stack, where recursion would soon be a crash."""
    script = f"""
import threading, sax
from sax.logic.terms import *
N = range(300_000)
threading.stack_size(1 << 20)
thread = threading.Thread(target=exec, args=({making!r} + "\\ndel x\\nprint('freed')", globals()))
thread.start()
thread.join()
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "freed\n"
