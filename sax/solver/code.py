"""Prolog as the machine runs it: procedures, their indexed clauses, and their instructions."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from sax.logic import primitives
from sax.logic.primitives import Struct
from sax.logic.program import Clause
from sax.logic.terms import CONS, Key, Slot, Term, args_of, deref

# The kinds of operand.
(
    CONSTANT,  # `term`, as it is
    SEEN,  # the variable in slot `index`, which has been set
    NEW,  # the first occurrence of the variable for slot `index`
    VOID,  # a variable that occurs only here
    COMPOUND,  # the name `term` with the operands `parts`
    DEEP,  # the pattern `term`, too deep for recursion. `parts` has its slots, by their index.
    ARGUMENT,  # in a head: the argument in slot `index` must match the operand `term`
) = range(7)

# The kinds of instruction.
(
    CALL,  # run the clauses of `procedure` on `operands`
    RETURN,  # the clause has succeeded
    UNIFY,  # the two operands
    BUILT_IN,  # call the function of `procedure`, which returns a bool or an iterator of answers
    ARITHMETIC,  # the same, but small integers are handled at once; `slot` says which predicate
    CUT,  # drop the choice points made since the clause was called
    MARK,  # note the number of choice points in `slot`
    OR,  # leave `otherwise` as a choice point
    CUT_TO,  # drop the choice points made since `slot` was marked
    SOFT_CUT,  # drop only the first of those
    FAIL,
    META,  # call the function of `procedure`, and run the goal that it returns
    CATCH,
    END_CATCH,  # the way out of a `catch/3`, which is active while this is ahead
    LEAVE,  # the way out of a supervised category
    UNDEFINED,
    SOLVED,  # the way out of the whole goal
) = range(17)

ARITHMETIC_PREDICATES = ("is", "<", ">", "=<", ">=", "=:=", "=\\=")

_REMEMBERED = 256  # constants that no clause has, such as most characters
_INDEX_DEPTH = 2  # An argument and its own first argument, so that `[new,york]` is found by `new`.


class Operand:
    """A term in a clause, ready to be built or matched."""

    __slots__ = ("index", "kind", "parts", "term")

    def __init__(
        self, kind: int, term: Term = None, index: int = 0, parts: tuple[Any, ...] = ()
    ) -> None:
        self.kind = kind
        self.term = term
        self.index = index
        self.parts = parts


class Instruction:
    """One step of a body. `clause` is the clause that errors here are blamed on."""

    __slots__ = ("clause", "is_users", "next", "op", "operands", "otherwise", "procedure", "slot")
    next: Instruction
    otherwise: Instruction
    procedure: Procedure

    def __init__(self, op: int, clause: Clause | None = None, slot: int = 0) -> None:
        self.op = op
        self.clause = clause
        self.is_users = clause is not None and clause.location is not None  # not the library's
        self.slot = slot
        self.operands: tuple[Operand, ...] = ()


_RETURN = Instruction(RETURN)


class Code:
    """A clause. It is compiled when it is first tried, and until then `body` is None."""

    __slots__ = ("body", "clause", "head", "number", "size", "words_at")

    def __init__(self, clause: Clause, number: int, words_at: int = 0) -> None:
        self.words_at = words_at  # which argument has the words, in a rule
        self.clause = clause
        self.number = number
        self.head: tuple[Operand, ...] = ()  # each is ARGUMENT
        self.size = 0  # of its frame
        self.body: Instruction | None = None

    def compile_if_fact(self) -> Instruction | None:
        """A lexicon has thousands of facts without variables, and they need no compiler."""
        clause = self.clause
        if clause.size or clause.body != "true":
            return None
        args = args_of(clause.head)
        head = [Operand(ARGUMENT, Operand(CONSTANT, arg), at) for at, arg in enumerate(args)]
        self.head, self.size, self.body = tuple(head), len(args), _RETURN
        return _RETURN


class Index:
    """Finds the clauses whose heads may match one argument. `terms` has that of each clause."""

    __slots__ = (
        "_atomic",
        "_compound",
        "_depth",
        "_every",
        "_keyed",
        "_lists",
        "_terms",
        "_unkeyed",
    )

    def __init__(self, codes: list[Code], terms: list[Term], depth: int) -> None:
        self._every = codes
        self._terms = terms
        self._depth = depth
        self._keyed: dict[Any, list[int]] = {}  # by a constant, or by a name in a tuple
        self._unkeyed: list[Code] = []  # those with a variable here
        for place, term in enumerate(terms):
            if type(term) is Slot:
                self._unkeyed.append(codes[place])
            else:
                key = (term.name,) if isinstance(term, Struct) else term
                places = self._keyed.setdefault(key, [])
                places.append(place)
                primitives.untrack(places)
        # These two also have the unkeyed clauses, so they are only filled in as they are asked for.
        self._atomic: dict[Term, list[Code]] = {}
        self._compound: dict[str, Index] = {}
        self._lists: Index | None = None  # that for `CONS`, near at hand

    def candidates(self, term: Term) -> list[Code]:
        """`term` is dereferenced, and not a variable."""
        if isinstance(term, Struct):
            compound = term
            inner = self._lists if compound.name is CONS else self._compound.get(compound.name)
            if inner is None:
                if (compound.name,) not in self._keyed:
                    return self._unkeyed
                inner = self._compound.get(compound.name) or self._inner(compound.name)
                self._compound[compound.name] = inner
                if compound.name == CONS:
                    self._lists = inner
            return inner.by_first_argument(compound)
        codes = self._atomic.get(term)
        if codes is None:
            if term in self._keyed:
                codes = self._atomic[term] = self._merged(term)
            else:
                codes = self._unkeyed
                if len(self._atomic) < _REMEMBERED:
                    self._atomic[term] = codes
        return codes

    def by_first_argument(self, compound: Struct) -> list[Code]:
        if not self._keyed or not compound.args:
            return self._every
        first = compound.args[0]
        if type(first) is primitives.Var:
            first = deref(first)
        return self._every if type(first) is primitives.Var else self.candidates(first)

    def _merged(self, key: Any) -> list[Code]:
        keyed = [self._every[place] for place in self._keyed[key]]
        return sorted(keyed + self._unkeyed, key=_number_of) if self._unkeyed else keyed

    def _inner(self, name: str) -> Index:
        """The index on the first argument of the compound terms with this name."""
        firsts = {}
        if self._depth > 1:
            for place in self._keyed[name,]:
                if self._terms[place].args:
                    firsts[self._every[place]] = self._terms[place].args[0]
        codes = self._merged((name,))
        return Index(codes, [firsts.get(code, _ANY) for code in codes], self._depth - 1)


_ANY = Slot(-1)


def _number_of(code: Code) -> int:
    return code.number


class Procedure:
    """What a goal's name stands for. `op` is the kind of instruction that calls it."""

    __slots__ = (
        "_indexes",
        "apply",
        "codes",
        "function",
        "is_supervised",
        "is_system",
        "key",
        "load",
        "op",
        "positions",
    )

    def __init__(self, key: Key, op: int, is_system: bool) -> None:
        self.key = key
        self.op = op
        self.is_system = is_system  # whether it is not the user's own
        self.is_supervised = False  # whether the machine's supervisor sees each call
        self.function: Callable[..., Any] = bool
        self.load: Callable[[], Sequence[Clause]] = tuple
        self.codes: list[Code] | None = None
        self.positions: tuple[int, ...] = ()  # the arguments that tell some clauses apart
        self.apply: Instruction | None = None  # calls it on the first slots of a frame
        self._indexes: list[Any] = []

    def prepare(self) -> list[Code]:
        codes = [Code(clause, number, self.key[1]) for number, clause in enumerate(self.load())]
        for code in codes:
            if code.clause.body == "true":  # A fact calls nothing, so it is in no cycle.
                primitives.untrack(code)
        heads = [args_of(code.clause.head) for code in codes]
        arity = len(heads[0]) if len(heads) > 1 else 0
        positions = []
        # A category's words come after its own arguments, and are the likeliest to be known.
        for position in [*range(self.key[1], arity), *range(min(self.key[1], arity))]:
            for head in heads:
                if type(head[position]) is not Slot:
                    positions.append(position)
                    break
        self.positions, self._indexes = tuple(positions), [None] * arity
        self.codes = codes  # last, since another thread may be looking
        return codes

    def index(self, position: int) -> Index:
        index: Index | None = self._indexes[position]
        if index is None:
            codes = self.codes or []
            terms = [code.clause.head.args[position] for code in codes]
            index = self._indexes[position] = Index(codes, terms, _INDEX_DEPTH)
        return index
