"""Recursion that does not use Python's stack."""

from __future__ import annotations

from collections.abc import Generator
from typing import Any, TypeAlias, TypeVar

_Result = TypeVar("_Result")

# A generator that calls another by yielding it, and gets back what that one returns.
Task: TypeAlias = Generator[Any, Any, _Result]


def run(task: Task[_Result]) -> _Result:
    """Run a task to its end. An exception passes from a callee to its caller, as usual."""
    stack: list[Task[Any]] = [task]
    result: Any = None
    error: Exception | None = None
    while True:
        try:
            callee = stack[-1].send(result) if error is None else stack[-1].throw(error)
        except StopIteration as stop:
            stack.pop()
            result, error = stop.value, None
            if not stack:
                return result  # type: ignore[no-any-return]
        except Exception as raised:
            stack.pop()
            if not stack:
                raise
            error = raised
        else:
            stack.append(callee)
            result = error = None
