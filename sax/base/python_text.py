"""`repr` and `str` for a user's values. Python's own refuse an integer of over 4,300 digits."""

from __future__ import annotations

from reprlib import recursive_repr


@recursive_repr()
def repr_of(value: object) -> str:
    try:
        return repr(value)
    except ValueError:
        return _spelt_out(value)


def str_of(value: object) -> str:
    try:
        return str(value)
    except ValueError:
        return _spelt_out(value)


def _spelt_out(value: object) -> str:
    from decimal import Decimal  # It has no such limit.

    if isinstance(value, int):
        return str(Decimal(value))
    if isinstance(value, BaseException):
        return ", ".join(map(repr_of, value.args))
    for kind, (opener, closer) in ((list, "[]"), (tuple, "()"), (set, "{}"), (frozenset, "{}")):
        if isinstance(value, kind):
            return opener + ", ".join(map(repr_of, value)) + closer
    return f"<{type(value).__name__}>"
