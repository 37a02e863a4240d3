"""Terms as text and text as terms, with the options of `write_term/2` and `read_term/2`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Container
from functools import partial
from typing import TYPE_CHECKING

from sax.logic.freezing import check_expansion
from sax.logic.syntax.lexer import BadSyntax, is_symbol_char
from sax.logic.syntax.operators import Operators
from sax.logic.syntax.reader import Clause, Reader
from sax.logic.syntax.writer import Style, variable_name, write_term
from sax.logic.terms import (
    NIL,
    Struct,
    Term,
    Var,
    deref,
    is_struct,
    make_list,
    variable_occurrences,
    variables_of,
)
from sax.solver.builtins.frequent import as_form, text_of
from sax.solver.builtins.registry import builtin, is_unbound, need_atom, need_int, need_list
from sax.solver.throwing import Refused, error, type_error

if TYPE_CHECKING:
    from sax.solver.machine import Machine

_WRITE_OPTIONS = frozenset(
    "quoted ignore_ops numbervars spacing priority variable_names fullstop nl max_depth portray "
    "cycles".split()
)
_READ_OPTIONS = frozenset(("variable_names", "variables", "double_quotes"))
_TRUTH = {"true": True, "on": True, "false": False, "off": False}


def plain(machine: Machine, term: Term) -> str:
    return write_term(term, machine.database.program.operators, quoted=False)


def quoted(machine: Machine, term: Term) -> str:
    return write_term(term, machine.database.program.operators)


def without_operators(machine: Machine, term: Term) -> str:
    return write_term(term, style=Style(numbervars=False, ignore_ops=True))


def canonical(machine: Machine, term: Term) -> str:
    counts = occurrences(term)
    shared = [variable for variable, count in counts.items() if count > 1]
    names = dict.fromkeys(counts, "_") | {var: variable_name(n) for n, var in enumerate(shared)}
    style = Style(numbervars=False, ignore_ops=True, ignore_braces=True, names=names)
    return write_term(term, style=style)


def occurrences(term: Term) -> Counter[Var]:
    check_expansion([term])
    return Counter(variable_occurrences(term))


def with_options(machine: Machine, term: Term, options: Term, is_quoted: bool = False) -> str:
    given = _options(options, _WRITE_OPTIONS)
    if need_int(given.get("max_depth", 0)):
        raise Refused("the option max_depth is not supported")
    portrays = _flag(given, "portray")
    if portrays and ("portray", 1) in machine.database.program.predicates:
        raise Refused("portray/1 is not supported")
    style = Style(
        numbervars=_flag(given, "numbervars", portrays),
        ignore_ops=_flag(given, "ignore_ops"),
        comma=", " if _choice(given, "spacing", "standard", "next_argument") != "standard" else ",",
        names=_variable_names(given.get("variable_names", NIL)),
    )
    text = write_term(
        term,
        machine.database.program.operators,
        _flag(given, "quoted", is_quoted),
        priority=need_int(given.get("priority", 1200)),
        style=style,
    )
    if not _flag(given, "fullstop"):
        return text + "\n" if _flag(given, "nl") else text
    stop = " ." if text and is_symbol_char(text[-1]) else "."
    return text + stop + ("\n" if _flag(given, "nl") else " ")


def _options(options: Term, supported: Container[str]) -> dict[str, Term]:
    given = {}
    for option in need_list(options):
        if is_struct(option, "=", 2):
            name, value = need_atom(option.args[0]), option.args[1]
        elif isinstance(option, Struct) and len(option.args) == 1:
            name, value = option.name, option.args[0]
        else:
            name, value = need_atom(option), "true"
        if name not in supported:
            raise Refused(f"the option {name} is not supported")
        given[name] = deref(value)
    return given


def _flag(given: dict[str, Term], name: str, default: bool = False) -> bool:
    if name not in given:
        return default
    if given[name] not in _TRUTH:
        raise type_error("bool", given[name])
    return _TRUTH[given[name]]


def _choice(given: dict[str, Term], name: str, default: str, *others: str) -> str:
    value = need_atom(given.get(name, default))
    if value not in (default, *others):
        raise error("domain_error", name, value)
    return value


def _variable_names(pairs: Term) -> dict[Var, str]:
    names: dict[Var, str] = {}
    for pair in need_list(pairs):
        if not is_struct(pair, "=", 2):
            raise type_error("variable_assignment", pair)
        names.setdefault(deref(pair.args[1]), need_atom(pair.args[0]))
    return names


@builtin("write_length/3")
def write_length(machine: Machine, term: Term, length: Term, options: Term) -> bool:
    return machine.unify(length, len(with_options(machine, term, options)))


def _first_term(text: str, operators: Operators, double_quotes: str) -> Clause:
    """Whatever follows its full stop is left unread, and the full stop may be missing."""
    try:
        # The new line ends any comment, and the full stop is spare if the text has its own.
        reader = Reader(text + "\n.", operators, double_quotes)
        clause = reader.read_clause() if text.strip() else None
    except BadSyntax as bad:
        raise error("syntax_error", bad.cause) from None
    return clause or Clause("end_of_file", {}, 0)


@builtin("read_term_from_atom/3")
def read_term(machine: Machine, text: Term, term: Term, options: Term) -> bool:
    given, program = _options(options, _READ_OPTIONS), machine.database.program
    form = _choice(
        given, "double_quotes", program.double_quotes, "codes", "chars", "atom", "string"
    )
    read = _first_term(text_of(text), program.operators, form)
    found = {
        "variable_names": make_list(Struct("=", pair) for pair in read.variables.items()),
        "variables": make_list(variables_of(read.term)),
    }
    return machine.unify(term, read.term) and all(
        machine.unify(given[name], found[name]) for name in found if name in given
    )


@builtin("atom_to_term/3")
def atom_to_term(machine: Machine, text: Term, term: Term, bindings: Term) -> bool:
    return read_term(machine, text, term, make_list([Struct("variable_names", (bindings,))]))


def _convert(form: str, machine: Machine, term: Term, text: Term, options: Term = NIL) -> bool:
    if is_unbound(text):
        written = with_options(machine, term, options, is_quoted=True)
        return machine.unify(text, as_form(form, written))
    return read_term(machine, text, term, options)


builtin("term_to_atom/2")(partial(_convert, "atom"))
builtin("term_string/2", "term_string/3")(partial(_convert, "string"))
