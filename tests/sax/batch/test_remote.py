import signal

import sax
from sax.batch.remote import run_one


def test_a_timeout_interrupts_python_code_without_setitimer(monkeypatch):
    def spin(runner, sentence):
        while True:
            pass

    before = signal.getsignal(signal.SIGTERM)
    with monkeypatch.context() as windows:
        for name in ("setitimer", "SIGALRM", "ITIMER_REAL"):
            windows.delattr(signal, name)
        assert type(run_one(None, spin, "a", 0.01, may_use_signals=True)) is sax.TimeLimitError
        assert run_one(None, lambda _, same: same, "a", 3600, may_use_signals=True) == "a"
    assert signal.getsignal(signal.SIGTERM) is before
