"""Predicates for workers, which must be able to import them."""

import asyncio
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


async def sleeps_in_asyncio(number):
    await asyncio.sleep(0.001)
    return number % 2 == 1
