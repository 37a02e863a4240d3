"""Predicates for workers, which must be able to import them."""

import os
import signal
import time

GRAMMAR = "s(W) --> [W], {act(W)}.  s(A+B) --> s(A), s(B)."


def act(word):
    if word == "die":
        os.kill(os.getpid(), signal.SIGKILL)
    if word == "hang":
        time.sleep(600)
    return 1 / (word != "raise") > 0
