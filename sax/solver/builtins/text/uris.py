"""Taking URIs apart and putting them together, as SWI-Prolog's `library(uri)` does."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from sax.logic.terms import Struct, Term, Var, is_struct, make_list
from sax.solver.builtins.frequent import atomic_text, text_of
from sax.solver.builtins.registry import builtin, is_unbound, need_atom, need_list
from sax.solver.throwing import error, type_error

if TYPE_CHECKING:
    from sax.solver.machine import Machine

# The patterns are compiled on first use, since few grammars need them.
_COMPONENTS = r"(?s)(?:([^:/?#]+):)?(?://([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?"
_SPELLINGS = ("{}:", "//{}", "{}", "?{}", "#{}")
_QUERY_PAIR = r"([^=]*)=([^&;]*)[&;]?"
_ESCAPES = r"(?:%[0-9a-fA-F]{2})+"
# What each component may hold without an escape, besides ASCII letters and digits.
_UNESCAPED = {
    "query_value": "!$'()*,-./?@_~",
    "fragment": "!$&'()*+,-./:;=?@_~",
    "path": "!$&'()*+,-./;=@_~",
    "segment": "!$&'()*+,-.;=@_~",
}
_UNESCAPED_IN_NAMES = "!$&'()*+,-.:;=@_~"


def _encode(value: Term, unescaped: str) -> str:
    return "".join(
        char
        if (char.isascii() and char.isalnum()) or char in unescaped
        else "".join(f"%{byte:02X}" for byte in char.encode())
        for char in atomic_text(value)
    )


def _decode(text: str, component: str) -> str:
    return re.sub(
        _ESCAPES, _unescape, text.replace("+", " ") if component == "query_value" else text
    )


def _unescape(escapes: re.Match[str]) -> str:
    """A byte that is not part of any UTF-8 sequence is read as Latin-1."""
    text = bytes.fromhex(escapes[0].replace("%", "")).decode(errors="surrogateescape")
    return re.sub("[\udc80-\udcff]", lambda stray: chr(ord(stray[0]) - 0xDC00), text)


@builtin("uri_encoded/3")
def uri_encoded(machine: Machine, component: Term, value: Term, encoded: Term) -> bool:
    if need_atom(component) not in _UNESCAPED:
        raise error("domain_error", "uri_component", component)
    if is_unbound(value):
        return machine.unify(value, _decode(text_of(encoded), component))
    return machine.unify(encoded, _encode(value, _UNESCAPED[component]))


@builtin("uri_components/2")
def uri_components(machine: Machine, uri: Term, components: Term) -> bool:
    if not is_unbound(uri):
        found = re.match(_COMPONENTS, text_of(uri))
        assert found, "every part is optional"
        given = tuple(Var() if part is None else part for part in found.groups())
        return machine.unify(components, Struct("uri_components", given))
    if not is_struct(components, "uri_components", 5):
        raise type_error("uri_components", components)
    parts = zip(_SPELLINGS, components.args)
    known = [spelling.format(text_of(part)) for spelling, part in parts if not is_unbound(part)]
    return machine.unify(uri, "".join(part for part in known if part != "?"))  # no empty query


@builtin("uri_query_components/2")
def uri_query_components(machine: Machine, query: Term, pairs: Term) -> bool:
    if is_unbound(query):
        return machine.unify(query, "&".join(map(_query_pair, need_list(pairs))))
    text, start, found = text_of(query), 0, []
    while start < len(text):
        pair = re.compile(_QUERY_PAIR).match(text, start)
        if pair is None:
            raise error("syntax_error", "illegal_uri_query")
        found.append(Struct("=", (_decode(pair[1], "path"), _decode(pair[2], "query_value"))))
        start = pair.end()
    return machine.unify(pairs, make_list(found))


def _query_pair(pair: Term) -> str:
    if is_struct(pair, "=", 2) or is_struct(pair, "-", 2):
        name, value = pair.args
    elif isinstance(pair, Struct) and len(pair.args) == 1:
        name, value = pair.name, pair.args[0]
    else:
        raise type_error("name_value", pair)
    return _encode(name, _UNESCAPED_IN_NAMES) + "=" + _encode(value, _UNESCAPED["query_value"])
