"""Our trees as NLTK's."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import nltk
from nltk import featstruct
from nltk.sem import Variable

from sax.forest.render.text import filler_text, trace_text
from sax.grammar.core import Notation
from sax.grammar.nltk import feature_values
from sax.grammar.nltk.feature_layout import FeatureLayout
from sax.grammar.nltk.feature_syntax import SLASH, TYPE
from sax.grammar.python_values import to_python
from sax.logic.syntax.writer import variable_name
from sax.logic.terms import Slot, Struct, Term, variable_occurrences

if TYPE_CHECKING:
    from sax.forest.tree import Tree

_SPECIAL = {TYPE: featstruct.TYPE, SLASH: featstruct.SLASH}
_SEQUENCES = {
    feature_values.TUPLE: featstruct.FeatureValueTuple,
    feature_values.CONCATENATION: featstruct.FeatureValueConcat,
    feature_values.SET: featstruct.FeatureValueSet,
    feature_values.UNION: featstruct.FeatureValueUnion,
}


def nltk_tree(root: Tree) -> Any:
    top: list[Any] = []
    stack: list[tuple[Any, list[Any]]] = [(root, top)]
    while stack:
        part, siblings = stack.pop()
        if type(part) is type(root):
            leaves = [trace_text(part)] if part.is_trace else []
            siblings.append(nltk.Tree(_label(part), leaves))
            stack += ((child, siblings[-1]) for child in reversed(part.children))
        else:
            siblings.append(part)
    return top[0]


def _label(tree: Tree) -> Any:
    term, notation = tree._frozen, tree._notation  # noqa: SLF001
    if not isinstance(notation, FeatureLayout):
        return notation.show(term) + filler_text(tree)
    occurrences = list(variable_occurrences(term))
    shared = {slot for slot in occurrences if occurrences.count(slot) > 1}
    label = _value(term, notation, shared) if isinstance(term, Struct) else None
    label = label or nltk.grammar.FeatStructNonterminal()
    label[featstruct.TYPE] = tree.label
    label.freeze()
    return label


def _value(term: Term, notation: Notation, shared: set[Term]) -> Any:
    if type(term) is Slot:
        return Variable("?" + variable_name(term.index).lower())
    if not isinstance(term, Struct) or term.name == feature_values.LOGIC:
        return to_python(term)
    if term.name in _SEQUENCES:
        return _SEQUENCES[term.name]([_value(part, notation, shared) for part in term.args[1:]])
    features = notation.features(term)
    if features is None:
        return featstruct.FeatList([_value(part, notation, shared) for part in term.args])
    structure = nltk.grammar.FeatStructNonterminal()
    for name, value in features.items():
        if type(value) is not Slot or value in shared or name == SLASH:
            structure[_SPECIAL.get(name, name)] = _value(value, notation, shared)
    return structure
