"""Finds async generators that were left open."""

import sys
from contextlib import contextmanager


class Repeating:
    """An iterable whose generator is made by whoever iterates over it."""

    def __init__(self, item, at_fifth):
        self.item, self.at_fifth = item, at_fifth

    async def __aiter__(self):
        for number in range(10_000):
            if number == 5:
                self.at_fifth()
            yield self.item


@contextmanager
def generators_started():
    """They are kept alive, so that the collector cannot close one that sax left open."""
    started, hooks = [], sys.get_asyncgen_hooks()
    sys.set_asyncgen_hooks(firstiter=started.append)
    try:
        yield started
    finally:
        sys.set_asyncgen_hooks(*hooks)


def still_open(generators):
    return [each.__qualname__ for each in generators if each.ag_frame is not None]
