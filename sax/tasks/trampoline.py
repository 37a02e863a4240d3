"""Recursion that does not use Python's stack, and that can be put aside and resumed."""

from __future__ import annotations

from collections.abc import Awaitable, Callable, Generator
from typing import Any, TypeAlias, TypeVar

from sax.errors import Error
from sax.tasks.deadline import check_deadline

_Result = TypeVar("_Result")

# A generator that calls another by yielding it, and gets back what that one returns.
Task: TypeAlias = Generator[Any, Any, _Result]


class Interrupt:
    """What a task yields to wait for `function()`, or without one, to offer a pause."""

    def __init__(
        self, function: Callable[[], Awaitable[Any]] | None = None, name: str = ""
    ) -> None:
        self.function = function
        self.name = name


PAUSE = Interrupt()


class Job:
    """A task on its way. When `is_done`, it has a `result` or an `error`."""

    __slots__ = ("_stack", "error", "interrupt", "is_done", "result")

    def __init__(self, task: Task[Any]) -> None:
        self._stack = [task]
        self.is_done = False
        self.interrupt = PAUSE
        self.result: Any = None
        self.error: Exception | None = None

    def resume(self, result: Any = None, error: Exception | None = None) -> None:
        """Run to the next interrupt. An exception passes from a callee to its caller, as usual."""
        stack = self._stack
        while stack:
            try:
                callee = stack[-1].send(result) if error is None else stack[-1].throw(error)
            except StopIteration as stop:
                stack.pop()
                result, error = stop.value, None
            except Exception as raised:
                stack.pop()
                error = raised
            else:
                if type(callee) is Interrupt:
                    self.interrupt = callee
                    return
                stack.append(callee)
                result = error = None
        self.is_done, self.result, self.error = True, result, error

    def outcome(self) -> Any:
        if self.error is not None:
            raise self.error
        return self.result


def needs_pax(name: str) -> Error:
    return Error(f"the predicate {name} is async: use parse_async, or the pax backend")


def run(task: Task[_Result]) -> _Result:
    """Run a task to its end."""
    job = Job(task)
    job.resume()
    while not job.is_done:
        if job.interrupt.function is not None:
            raise needs_pax(job.interrupt.name)
        check_deadline()
        job.resume()
    return job.outcome()  # type: ignore[no-any-return]
