"""Reads one of NLTK's grammar objects, whose symbols may be more than its files can spell."""

from __future__ import annotations

from typing import Any

from nltk import featstruct, grammar
from nltk.sem import logic

from sax.base.python_text import repr_of, str_of
from sax.errors import GrammarError, Location
from sax.files.includes import File, IncludedFiles
from sax.grammar.core import TERMINAL, Element, category
from sax.grammar.nltk import feature_values
from sax.grammar.nltk.feature_syntax import Computed, Features, Variable, logic_value
from sax.grammar.nltk.feature_values import NONE
from sax.grammar.nltk.productions import Production
from sax.grammar.source import Source

_FILE = "<nltk>"  # Its lines are the productions.
_SEQUENCES = (
    (featstruct.FeatureValueTuple, feature_values.TUPLE),
    (featstruct.FeatureValueConcat, feature_values.CONCATENATION),
    (featstruct.FeatureValueSet, feature_values.SET),
    (featstruct.FeatureValueUnion, feature_values.UNION),
)


def object_source(given: Any) -> Source:
    has_features = isinstance(given, grammar.FeatureGrammar)
    is_weighted = isinstance(given, grammar.PCFG)

    def symbol(item: Any, location: Location) -> Any:
        if not isinstance(item, grammar.Nonterminal):
            if type(item) not in (str, int):
                raise GrammarError(f"a word must be a str or an int, not {repr_of(item)}", location)
            return Element(TERMINAL, item)
        if not has_features:
            return category(str_of(item.symbol()))
        if not isinstance(item, featstruct.FeatDict) or type(item.get(featstruct.TYPE)) is not str:
            raise GrammarError("a category in a rule must have a name", location)
        return _value(item, {}, location)

    productions = []
    for number, production in enumerate(given.productions(), 1):
        location = Location(_FILE, number)
        head, *body = (symbol(item, location) for item in (production.lhs(), *production.rhs()))
        weight = production.prob() if is_weighted else None
        productions.append(Production(head, tuple(body), location, weight))
    text = "\n".join(str_of(production).replace("\n", " ") for production in given.productions())
    if has_features:
        format = "fcfg"
    elif is_weighted:
        format = "pcfg"
    else:
        format = "cfg"
    ready = productions, symbol(given.start(), Location(_FILE))
    return Source(File(_FILE, _FILE, text), IncludedFiles(), format, "string", productions=ready)


def _value(value: Any, made: dict[int, Any], location: Location) -> Any:
    if isinstance(value, str | int):
        return value
    if value is None:
        return NONE
    if isinstance(value, logic.Variable):
        return Variable(value.name)
    if isinstance(value, logic.Expression):
        return logic_value(str(value))
    for kind, name in _SEQUENCES:
        if isinstance(value, kind):
            return Computed(name, "", tuple(_value(part, made, location) for part in value))
    if made.get(id(value), True) is None:
        raise GrammarError("a feature structure may not contain itself", location)
    if id(value) not in made:
        made[id(value)] = None
        if isinstance(value, featstruct.FeatDict):
            pairs = ((str_of(name), _value(part, made, location)) for name, part in value.items())
            made[id(value)] = Features(pairs)
        elif isinstance(value, featstruct.FeatList):
            made[id(value)] = [_value(part, made, location) for part in value]
        else:
            raise GrammarError(f"{repr_of(value)} is not supported as a feature's value", location)
    return made[id(value)]
