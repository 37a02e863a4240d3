"""The kernel against the Python handlers, and what must hold inside it."""

import os
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings

import sax
from sax.engine.handlers import Stream
from sax.forest import arrays
from sax.forest.contract import RETRYABLE_ERRORS
from sax.limits import Within
from sax.runtime.routes import Attempt
from sax.workbench.suites import read_suite
from tests.support.any_grammar import cases
from tests.support.parsing import parser

pytestmark = pytest.mark.usefixtures("compiled")

PAIRS = "s --> s, s | [a]."
ROOMY = "sax.Limits(chart_mb=10**6)"


def _vertices(each, words):
    """Every vertex of the forest, those of no parse too, in the order of their making."""
    setup = each._runner.setup
    with Within(setup.limits):
        attempt = Attempt(setup, setup.marked(words))
        try:
            packed = setup.engine.parse(attempt.tokens, attempt.procedures)
        except (*RETRYABLE_ERRORS, sax.GrammarError) as setback:
            return str(setback)
    vertices = range(len(packed.labels))
    return packed.root, [
        (packed.labels[v], packed.width(v), packed.derivations(v)) for v in vertices
    ]


def _kernel_and_python(grammar, start=None, **options):
    kernel, python = (sax.Parser(grammar, start, **options) for _ in range(2))
    assert kernel._runner.setup.engine.new_stream is None
    python._runner.setup.engine.new_stream = Stream
    return kernel, python


@pytest.mark.filterwarnings("ignore::sax.GrammarWarning")
@settings(max_examples=int(os.environ.get("SAX_EXAMPLES", 500)))
@given(cases().filter(lambda case: case["way"] != "lattice"))
def test_it_builds_the_same_forest_vertex_for_vertex(case):
    try:
        grammar = sax.loads(case["text"], case["format"])
        both = _kernel_and_python(grammar, case["start"], limits=sax.Limits(**case["limits"]))
    except sax.GrammarError:
        return
    for words in (case["words"], case["words"][::-1]):
        assert _vertices(both[0], words) == _vertices(both[1], words)


def test_also_with_a_dictionary_and_movement():
    kernel, python = _kernel_and_python(sax.load("english"))
    suite = os.path.join(os.path.dirname(sax.load("english")._shared.core.file), "english.suite")
    for case in read_suite(suite):
        words = list(kernel.parse(case.sentence)._result.tokens)
        python.parse(case.sentence)  # What is known of an identifier can spare it a vertex.
        assert _vertices(kernel, words) == _vertices(python, words)


def test_more_categories_than_a_word_has_bits():
    rules = "".join(f"C{n} -> C{n + 1} | 'w{n}' C{n + 1} C{(7 * n) % 300}\n" for n in range(300))
    kernel, python = _kernel_and_python(sax.loads(rules + "C300 -> 'a'", "cfg"))
    words = ["w70", "w200", "a", "a", "a"]
    assert kernel.parse(words).count == python.parse(words).count == 1
    assert _vertices(kernel, words) == _vertices(python, words)


def test_a_timeout_stops_it():
    each = parser(PAIRS, limits=sax.Limits(chart_mb=10**6))
    slow, quick = each.parse_many([["a"] * 50_000, "a a a"], timeout=0.2)
    assert isinstance(slow.error, sax.TimeLimitError) and quick.count == 2


def _python(script, **options):
    pipe = subprocess.PIPE
    script = f"import sax; parser = sax.Parser(sax.loads({PAIRS!r}), limits={ROOMY})\n{script}"
    return subprocess.Popen([sys.executable, "-c", script], stdout=pipe, text=True, **options)


def test_ctrl_c_stops_it_and_another_thread_runs_meanwhile():
    """The thread can only speak if the kernel lets go of the interpreter."""
    script = """
import signal, sys, threading, time
signal.signal(signal.SIGINT, signal.default_int_handler)  # A background job ignores it.
def report():
    while sys._current_frames()[threading.main_thread().ident].f_code.co_name != "check_deadline":
        time.sleep(0.01)
    print("parsing", flush=True)
threading.Thread(target=report, daemon=True).start()
try:
    parser.parse(["a"] * 50_000)
except KeyboardInterrupt:
    print(parser.parse("a a a").count)
"""
    with _python(script) as child:
        try:
            assert child.stdout.readline() == "parsing\n"
            child.send_signal(signal.SIGINT)
            assert child.stdout.read() == "2\n"
        finally:
            child.kill()


@pytest.mark.caps_memory
@pytest.mark.parametrize("megabytes", [150, 230, 400])
def test_running_out_of_memory_is_an_error(megabytes):
    script = f"""
import resource
resource.setrlimit(resource.RLIMIT_AS, ({megabytes} << 20,) * 2)
try:
    parser.parse(["a"] * 50_000)
except sax.LimitError as error:
    print(error, parser.parse("a a a").count)
"""
    with _python(script) as child:
        assert child.stdout.read() == "stopped, because there is not enough memory 2\n"


@pytest.mark.parametrize("name", ["MAX_VERTICES", "MAX_WAYS"])
def test_running_out_of_numbers_is_an_error(name, backend, monkeypatch):
    each = parser(PAIRS, backend=backend)
    monkeypatch.setattr(arrays, name, 40)
    with pytest.raises(sax.LimitError, match="than can be numbered"):
        _ = each.parse(["a"] * 50).count
    assert each.parse("a a a").count == 2


def test_threads_share_tables_that_grow_and_start_afresh(monkeypatch):
    monkeypatch.setattr("sax.engine.sequential._MAX_TABLE_SIZE", 2000)
    each = parser("e(V) --> e(A), [+], e(B), {V is A+B}.  e(V) --> [V], {number(V)}.")
    start = threading.Barrier(4)

    def sums(_):
        start.wait()
        forests = (each.parse([n, "+", n + 1, "+", 2, "+", 3]) for n in range(150))
        return [(forest.count, forest[4].term.args[0]) for forest in forests]

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    try:
        with ThreadPoolExecutor(4) as threads:
            found = list(threads.map(sums, range(4)))
    finally:
        sys.setswitchinterval(interval)
    assert found == [[(5, 2 * n + 6) for n in range(150)]] * 4
