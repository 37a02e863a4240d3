import pytest
import trio

import sax
from tests.support.parsing import parser, trees

AMBIGUOUS = "S -> S S | 'a'"


class TaskLog(trio.abc.Instrument):
    def __init__(self):
        self.names, self.alive, self.most_alive = [], 0, 0

    def task_spawned(self, task):
        self.names.append(task.name)
        self.alive += task.name == "constituent"
        self.most_alive = max(self.most_alive, self.alive)

    def task_exited(self, task):
        self.alive -= task.name == "constituent"


def test_words_and_constituents_run_as_concurrent_tasks():
    each, log = (
        parser("S -> S S | A | B | C\nA -> 'a'\nB -> 'a'\nC -> 'a'", format="cfg"),
        TaskLog(),
    )
    forest = trio.run(each.parse_async, "a a a a", instruments=[log])
    assert trees(forest) == trees(each.parse("a a a a"))
    assert log.names.count("word") == 4 and log.names.count("constituent") >= 8
    assert log.most_alive >= 2 and log.alive == 0


def test_a_cancelled_parse_leaves_the_parser_usable():
    each = parser(AMBIGUOUS, format="cfg")

    async def main():
        with trio.CancelScope() as scope:

            async def words():
                for number in range(100):
                    if number == 50:
                        scope.cancel()
                    yield "a"

            await each.parse_async(words())
        return scope.cancelled_caught, (await each.parse_async("a a a")).count

    assert trio.run(main) == (True, 2)


def test_the_blocking_call_says_what_to_use_inside_trio():
    async def main():
        parser(AMBIGUOUS, backend="pax", format="cfg").parse("a")

    with pytest.raises(sax.Error, match="parse_async"):
        trio.run(main)
