"""The result of parsing a sentence."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any, Generic, NamedTuple, Protocol, TypeAlias, TypeVar, overload

from sax.base.python_text import repr_of
from sax.errors import Error
from sax.forest.failure import Failure
from sax.forest.passes.scores import exponential, node_score
from sax.forest.tree import Tree
from sax.forest.tree_building import build_tree
from sax.forest.typed import TypedText, TypedToken
from sax.grammar.core import Notation, Start
from sax.grammar.python_values import Term, Token, token_to_python, wrap
from sax.limits import Within
from sax.logic import terms
from sax.logic.freezing import check_expansion, freeze
from sax.logic.primitives import Bindings
from sax.logic.terms import Struct, deref
from sax.logic.unify import match

# The logarithm of a parse's weight, and a function that makes its node.
Ranked: TypeAlias = tuple[float, Callable[[], Struct]]


class NoSuchParse(Error, IndexError):
    pass


class Readings(Protocol):
    """A sentence's parses, each as the node for `START(Goal)`."""

    @property
    def count(self) -> int | float: ...

    def exists(self) -> bool: ...

    def has(self, index: int) -> bool: ...

    def listable(self) -> int: ...

    def node(self, index: int) -> Struct: ...

    def known_goal(self, index: int) -> terms.Term:
        """The frozen goal of a parse, if it is at hand without its node. Otherwise None."""

    def ranked(self) -> Iterator[Ranked]:
        """The best first."""

    def total_score(self) -> float: ...


class Context(NamedTuple):
    """What reading a parse out needs of its parser."""

    start: Start
    notation: Notation
    within: Callable[..., Within]  # puts its limits in force


_Value = TypeVar("_Value")


class _Lazy(Generic[_Value]):
    """A property that is worked out once, within the limits.

    Unlike Python 3.11's `cached_property` it takes no lock, which all parses would share.
    """

    def __init__(self, method: Callable[[Any], _Value]) -> None:
        self._method = method
        self.__doc__ = method.__doc__

    def __get__(self, owner: Parse | Forest | None, _: object = None) -> _Value:
        if owner is None:
            return self  # type: ignore[return-value]
        with owner._context.within():  # noqa: SLF001
            value = self._method(owner)
        return vars(owner).setdefault(self._method.__name__, value)  # type: ignore[no-any-return]


class Parse:
    """One parse. Its parts are worked out when they are first read."""

    # Stored formats 1 and 2 lack these.
    _known_goal: terms.Term = None
    _typed: TypedText | None = None

    def __init__(
        self,
        node: Callable[[], Struct],
        context: Context,
        typed: TypedText | None,
        goal: terms.Term = None,
    ) -> None:
        self._typed = typed
        self._known_goal = goal
        self._make_node = node
        self._context = context
        self._notation = context.notation

    @_Lazy
    def _node(self) -> Struct:
        return self._make_node()

    @_Lazy
    def _goal(self) -> terms.Term:
        goal = self._known_goal
        if goal is None:
            head = deref(self._node.args[0])
            goal = freeze(head.args[0] if isinstance(head, Struct) else self._node.args[1].args[0])
        check_expansion([goal])
        return goal

    @property
    def term(self) -> Term:
        """The start goal, as this parse binds it."""
        return wrap(self._goal, self._notation)

    @cached_property
    def bindings(self) -> dict[str, Term]:
        """The value of each named variable of the start goal."""
        found = Bindings()
        match(self._context.start.term, self._goal, found)
        return {
            name: wrap(found[s], self._notation)
            for name, s in self._context.start.variables.items()
        }

    @_Lazy
    def tree(self) -> Tree:
        return build_tree(self._node, self._notation, self._typed)

    @cached_property
    def log_probability(self) -> float:
        """The natural logarithm of `probability`, which a long sentence cannot make too small."""
        return node_score(self._node)

    @property
    def probability(self) -> float:
        """The product of its rules' weights. A rule without one has the weight 1."""
        return exponential(self.log_probability)

    def _repr_svg_(self) -> str:
        return self.tree.svg()

    def __repr__(self) -> str:
        return f"<Parse {self._notation.show(self._goal, 200)}>"


@dataclass
class Result:
    """What is behind a `Forest`. The rest of sax gets at it through `result_of`."""

    readings: Readings
    tokens: Sequence[terms.Term]
    context: Context
    find_failure: Callable[[bool], Failure]  # If told to be brief, it need only say where.
    explain: Callable[[Forest], str]
    reduce: Callable[[Forest], tuple[Any, ...]]  # for a pickle
    lattice_edges: Callable[[], list[tuple[float, float, Token]]] | None = None
    failure: Failure | None = None  # once it is known
    error: Error | None = None
    typed: TypedText | None = None  # if the sentence was a string

    def brief_failure(self) -> Failure:
        with self.context.within(is_quiet=True):
            return self.find_failure(True)

    def best_first(self) -> Iterator[Parse]:
        ranked = self.readings.ranked()
        while True:
            with self.context.within():
                found = next(ranked, None)
            if found is None:
                return
            yield Parse(found[1], self.context, self.typed)


def result_of(forest: Forest) -> Result:
    return forest._result  # noqa: SLF001


class Forest:
    """All parses of one sentence, packed. It is true if there is at least one.

    Iteration is lazy, and `forest[n]` or a slice builds no other parses than those. If a cycle in
    the grammar makes the count infinite, all three give the parses that contain no cycle.
    """

    def __init__(self, result: Result) -> None:
        self._result = result
        self._readings = result.readings
        self._context = result.context

    @property
    def count(self) -> int | float:
        """The exact number of parses, or `math.inf`."""
        with self._context.within():
            return self._readings.count

    @property
    def tokens(self) -> list[Any]:
        """The sentence as it was parsed, or the edges of a lattice."""
        if self._result.lattice_edges is not None:
            return self._result.lattice_edges()
        return [token_to_python(token) for token in self._result.tokens]

    @property
    def typed(self) -> list[TypedToken] | None:
        """For each of `tokens`: its `text` as typed, and its `start` and `end` in the sentence.

        None if the sentence was not a string.
        """
        typed = self._result.typed
        return None if typed is None else [typed.typed(place) for place in typed.places]

    @property
    def failure(self) -> Failure | None:
        """None if the sentence parsed. It is worked out when it is first read."""
        result = self._result
        if result.failure is None and not self:
            with self._context.within(is_quiet=True):
                failure = result.find_failure(False)
            if result.typed is not None:
                failure = replace(failure, span=result.typed.span(failure.position, failure.token))
            result.failure = failure
        return result.failure

    @property
    def error(self) -> Error | None:
        """From `parse_many`: what stopped this sentence. Its empty forest proves nothing."""
        return self._result.error

    @_Lazy
    def log_probability(self) -> float:
        """The natural logarithm of `probability`."""
        return self._readings.total_score()

    @property
    def probability(self) -> float:
        """The sum over all parses, those with cycles too, found without listing them."""
        return exponential(self.log_probability)

    def best(self, k: int = 1) -> list[Parse]:
        """The `k` most probable parses, the best first. No others are built."""
        if type(k) is not int or k < 0:
            raise Error(f"best takes a number of parses, not {repr_of(k)}")
        return [parse for _, parse in zip(range(k), self._result.best_first())]

    def explain(self) -> str:
        """Why there is no parse, or where the parses differ. This may parse the sentence again."""
        with self._context.within(is_quiet=True):
            return self._result.explain(self)

    def _repr_svg_(self) -> str:
        from sax.forest.render.notebook import forest_picture

        return forest_picture(self)

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        from sax.forest.render.notebook import forest_bundle

        return forest_bundle(self)

    def __bool__(self) -> bool:
        with self._context.within():
            return self._readings.exists()

    def __iter__(self) -> Iterator[Parse]:
        index = 0
        while self._has(index):
            yield self._parse(index)
            index += 1

    def _parse(self, index: int) -> Parse:
        readings = self._readings
        node, goal = partial(readings.node, index), readings.known_goal(index)
        return Parse(node, self._context, self._result.typed, goal)

    def _has(self, index: int) -> bool:
        with self._context.within():
            return self._readings.has(index)

    @overload
    def __getitem__(self, index: int) -> Parse: ...

    @overload
    def __getitem__(self, index: slice) -> list[Parse]: ...

    def __getitem__(self, index: int | slice) -> Parse | list[Parse]:
        if isinstance(index, slice):
            return list(map(self._parse, self._indexes(index)))
        index = operator.index(index)
        if index < 0:
            with self._context.within():
                index += self._readings.listable()
        if index < 0 or not self._has(index):
            raise NoSuchParse("there is no parse with this index")
        return self._parse(index)

    def _indexes(self, part: slice) -> range:
        """The parses are only counted if the slice needs to know where they end."""
        stop = part.stop
        is_from_front = all(bound is None or bound >= 0 for bound in (part.start, stop, part.step))
        if is_from_front and stop and self._has(stop - 1):
            return range(stop)[part]
        with self._context.within():
            return range(self._readings.listable())[part]

    def __copy__(self) -> Forest:
        return Forest(self._result)

    def __deepcopy__(self, memo: object) -> Forest:
        return Forest(self._result)  # Nothing that it holds can be changed.

    def __reduce__(self) -> tuple[Any, ...]:
        return self._result.reduce(self)

    def __repr__(self) -> str:
        return f"<Forest: {'parsed' if self else 'no parse'}>"
