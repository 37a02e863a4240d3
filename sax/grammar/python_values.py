"""Terms as users see them, and their conversion to and from plain Python values."""

from __future__ import annotations

from collections.abc import Sequence, Set
from functools import lru_cache
from itertools import count
from typing import Any, TypeAlias

from sax.base.python_text import repr_of
from sax.errors import Error
from sax.grammar.core import Notation
from sax.grammar.lexicon.dictionary import unmarked
from sax.grammar.nltk.feature_values import COMPUTED, LOGICS, NONE, evaluated
from sax.logic import pickling, terms
from sax.logic.freezing import freeze
from sax.logic.program import HIDDEN
from sax.logic.syntax.writer import variable_name, write_term
from sax.logic.terms import CONS, NIL, Float, Slot, String, Struct, frozen_term, split_list
from sax.tasks.trampoline import Task, run

_new_indexes = count(1 << 40)  # far past the slots of any term


class Var:
    """An unbound variable. Occurrences of the same variable are equal."""

    __slots__ = ("_slot",)

    def __init__(self) -> None:
        self._slot = Slot(next(_new_indexes))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Var) and self._slot is other._slot

    def __hash__(self) -> int:
        return hash(self._slot)

    def __repr__(self) -> str:
        return f"<Var {variable_name(self._slot.index)}>"


class Term:
    """An immutable term: `Term("np", "dogs", 3)` is `np(dogs,3)`.

    `str()` gives what Prolog's `writeq` prints, or NLTK's notation for a feature structure. Terms
    that differ only in the names of variables are equal. An atom, number or list also equals its
    plain Python value.
    """

    __slots__ = ("_frozen", "_notation")

    def __init__(self, name: str, *args: object) -> None:
        if not isinstance(name, str):
            raise Error(f"a term's name is a str, not {repr_of(name)}")
        self._frozen: terms.Term = frozen_term(name, [from_python(arg) for arg in args])
        self._notation: Notation | None = None

    @property
    def name(self) -> str:
        """The functor of a compound term, and the text of any other."""
        if isinstance(self._frozen, Struct):
            return "" if self._frozen.name.startswith(HIDDEN) else self._frozen.name
        return write_term(self._frozen, quoted=False)

    @property
    def args(self) -> tuple[Term, ...]:
        """The arguments. A feature structure has none: see `to_python`."""
        if self._notation and self._notation.features(self._frozen) is not None:
            return ()
        return tuple(wrap(arg, self._notation) for arg in terms.args_of(self._frozen))

    def to_python(self) -> Any:
        """A `str`, `int`, `float`, `list`, `dict` of features or `Var`; else the term itself."""
        return to_python(self._frozen, self._notation)

    def __reduce__(self) -> tuple[Any, ...]:
        flat = pickling.flatten([self._frozen])
        # The whole notation would bring the grammar with it.
        notation = self._notation and self._notation.narrowed(pickling.names_in(flat))
        return _unpickle, (flat, notation) if notation else (flat,)

    def __deepcopy__(self, memo: object) -> Term:
        return self  # Nothing that it holds can be changed.

    def __str__(self) -> str:
        return show(self._frozen, self._notation)

    def __repr__(self) -> str:
        return f"<Term {show(self._frozen, self._notation, 200)}>"

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Term):
            return bool(freeze(self._frozen) == freeze(other._frozen))
        value = self.to_python()
        return not isinstance(value, Term) and bool(value == other)

    def __hash__(self) -> int:
        frozen = freeze(self._frozen)
        return hash(frozen.value if type(frozen) in (Float, String) else frozen)


# A token as users see it. A list stands for a Prolog list, and a `Term` for any other compound.
Token: TypeAlias = str | int | float | Term | list[Any]


class QuotedText(str):
    """A token that is a Prolog string. Unlike any other `str`, it goes back in as a string."""


def wrap(frozen: terms.Term, notation: Notation | None) -> Term:
    term = Term.__new__(Term)
    term._frozen, term._notation = frozen, notation  # noqa: SLF001
    return term


def _unpickle(flat: pickling.Flat, notation: Notation | None = None) -> Term:
    return wrap(pickling.restore(flat)[0], notation)


def show(frozen: terms.Term, notation: Notation | None, limit: int | None = None) -> str:
    return notation.show(frozen, limit) if notation else write_term(frozen, limit=limit)


def to_python(frozen: terms.Term, notation: Notation | None = None) -> Any:
    if isinstance(frozen, Struct):
        return run(_compound_to_python(frozen, notation))
    if type(frozen) is Slot:
        variable = Var.__new__(Var)
        variable._slot = frozen  # noqa: SLF001
        return variable
    if type(frozen) in (Float, String):
        return frozen.value
    if frozen == NIL:
        return []
    return None if frozen == NONE else frozen


def token_to_python(token: terms.Term) -> Token:
    if type(token) is String:
        return QuotedText(token.value)
    return token if type(token) is str else to_python(unmarked(token))


def hashable_tokens(tokens: Set[terms.Term]) -> frozenset[Token]:
    return _hashable_tokens(tokens) if isinstance(tokens, frozenset) else _converted(tokens)


def _converted(tokens: Set[terms.Term]) -> frozenset[Token]:
    if {str, int}.issuperset(map(type, tokens)):
        return frozenset(tokens)
    return frozenset(map(_hashable_token, tokens))


_hashable_tokens = lru_cache(4096)(_converted)  # Completion gives the same large sets many times.


def _hashable_token(token: terms.Term) -> Token:
    value = token_to_python(token)
    return wrap(token, None) if type(value) is list else value


def token_from_python(value: object) -> terms.Term:
    token = from_python(value)
    if terms.is_open(token):
        raise Error(f"a token cannot have a variable in it: {repr_of(value)}")
    return token


def _compound_to_python(frozen: Struct, notation: Notation | None) -> Task[Any]:
    if frozen.name in LOGICS:
        from sax.grammar.nltk.logic_values import expression_of

        return expression_of((yield evaluated(frozen)))
    features = notation.features(frozen) if notation else None
    if features is not None:
        features = {name: value for name, value in features.items() if type(value) is not Slot}
        items = list(features.values())
    elif frozen.name.startswith(HIDDEN):
        items = list(frozen.args[1:] if frozen.name in COMPUTED else frozen.args)
    else:
        items, tail = split_list(frozen)
        if tail != NIL:
            return wrap(frozen, notation)
    values = []
    for item in items:
        is_compound = isinstance(item, Struct)
        values.append(
            (yield _compound_to_python(item, notation)) if is_compound else to_python(item)
        )
    if frozen.name in COMPUTED:
        return tuple(values)
    return values if features is None else dict(zip(features, values))


def from_python(value: object) -> terms.Term:
    """The frozen term for a Python value. A bool becomes the atom `true` or `false`."""
    if type(value) is str or type(value) is int:
        return value
    if isinstance(value, Term):
        return value._frozen  # noqa: SLF001
    if isinstance(value, Var):
        return value._slot  # noqa: SLF001
    if isinstance(value, list | tuple):
        return run(_list_from_python(value, set()))
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, str):
        return String(str.__str__(value)) if type(value) is QuotedText else str.__str__(value)
    if isinstance(value, int | float):
        return int(value) if isinstance(value, int) else Float(float(value))
    raise Error(
        f"{repr_of(value)} has no Prolog form: use str, int, float, list, sax.Term or sax.Var"
    )


def _list_from_python(values: Sequence[object], outer: set[int]) -> Task[terms.Term]:
    if id(values) in outer:
        raise Error("a list that contains itself has no Prolog form")
    outer.add(id(values))
    result: terms.Term = NIL
    for value in reversed(values):
        if isinstance(value, list | tuple):
            item = yield _list_from_python(value, outer)
        else:
            item = from_python(value)
        result = frozen_term(CONS, (item, result))
    outer.remove(id(values))
    return result
