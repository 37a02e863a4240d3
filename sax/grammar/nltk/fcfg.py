"""NLTK's feature grammars, `.fcfg`."""

from __future__ import annotations

from collections.abc import Hashable
from functools import cached_property, partial

from sax.grammar.core import CATEGORY, CONDITION, CoreGrammar, Element, Goal, Rule, by_category
from sax.grammar.nltk.cfg import undefined_categories
from sax.grammar.nltk.feature_layout import FeatureLayout
from sax.grammar.nltk.feature_syntax import SLASH, TYPE, Computed, FeatureReader, Features, Variable
from sax.grammar.nltk.feature_values import COMPUTED, computed
from sax.grammar.nltk.productions import Production, read_productions
from sax.grammar.source import Source
from sax.logic.freezing import freeze, freeze_all, fresh_values, thaw
from sax.logic.primitives import Bindings, Struct
from sax.logic.program import HIDDEN
from sax.logic.terms import RULE_SLOTS, Term, Var, args_of, key_of
from sax.logic.unify import match, matches


def read_fcfg(source: Source) -> CoreGrammar:
    productions, start = read_productions(source, FeatureReader().category)
    layout = FeatureLayout([[start], *map(_categories, productions)])
    rules: list[Rule] = []
    alike: dict[Hashable, list[tuple[Production, Rule]]] = {}
    for production in productions:
        rule = _rule(production, _terms(production, layout))
        group = alike.setdefault(_outline(production), [])
        if any(rule[:3] == other[:3] for _, other in group):
            continue
        earlier = [other for other, other_rule in group if _may_coincide(rule, other_rule)]
        group.append((production, rule))
        rules.append(_unless_coinciding(production, earlier, layout) if earlier else rule)
    if layout.computed:
        is_compared = any(_compares(production, layout) for production in productions)
        rules = [_computing(rule, is_compared) for rule in rules]
    grouped = by_category(rules)
    warnings = [] if source.has_hooks else undefined_categories(grouped, layout)
    return CoreGrammar(source.file.name, grouped, layout.start(start), layout, warnings=warnings)


def plain_rules(source: Source) -> list[Rule]:
    """Each production as it is written, for a parser that only recognises."""
    productions, start = read_productions(source, FeatureReader().category)
    layout = FeatureLayout([[start], *map(_categories, productions)])
    return [_rule(production, _terms(production, layout)) for production in productions]


def _terms(production: Production, layout: FeatureLayout) -> list[Term]:
    variables: dict[Variable, Var] = {}
    return [layout.term(features, variables) for features in _categories(production)]


def _categories(production: Production) -> list[Features]:
    """The body's categories, and then the head."""
    return [item for item in (*production.body, production.head) if type(item) is Features]


def _rule(production: Production, terms: list[Term], check: Goal | None = None) -> Rule:
    *children, head, together = freeze_all(
        [*terms, Struct(HIDDEN, tuple(terms)) if check else HIDDEN], RULE_SLOTS
    )
    elements = (Element(CATEGORY, child, key_of(child)) for child in children)
    body = [next(elements) if type(item) is Features else item for item in production.body]
    if check:
        body.append(Element(CONDITION, together, goal=check))
    return Rule(key_of(head), head, tuple(body), production.location)


def _compares(production: Production, layout: FeatureLayout) -> bool:
    """Whether the body unifies computed values with each other."""
    pairs = [pair for item in production.body if type(item) is Features for pair in item.items()]
    for _, value in pairs:
        if type(value) is Features:
            pairs += value.items()
    values = [value for name, value in pairs if name in layout.computed]
    variables = [value for value in values if type(value) is Variable]
    return len(set(variables)) < len(variables) or any(type(v) is Computed for v in values)


def _computing(rule: Rule, is_compared: bool) -> Rule:
    """Each computed value gives way to a variable, and a condition works it out."""
    values, conditions = fresh_values(), []
    goal = Goal(function=partial(computed, is_compared, rule.location))

    def lifted(term: Term) -> Term:
        if not isinstance(term, Struct):
            return term
        if term.name not in COMPUTED:
            return Struct(term.name, tuple(map(lifted, term.args)))
        conditions.append(Element(CONDITION, Struct(HIDDEN, (term, Var())), goal=goal))
        return conditions[-1].term.args[1]

    body = []
    for element in rule.body:
        term = thaw(element.term, values)
        term = lifted(term) if element.kind == CATEGORY else term
        body += [*conditions, element._replace(term=term)]
        conditions.clear()
    head = lifted(thaw(rule.head, values))
    body += conditions
    head, *terms = freeze_all([head, *(element.term for element in body)], RULE_SLOTS)
    return rule._replace(head=head, body=tuple(e._replace(term=t) for e, t in zip(body, terms)))


# NLTK counts a rule once for each way that its variables come out. So `NP[NUM=?n] -> N[NUM=?n]`
# and `NP[NUM=pl] -> N[NUM=pl]` give one tree over a plural noun, but two over a noun without
# number. Only the children can tell, so the later rule gets a condition that looks at them.


def _outline(production: Production) -> Hashable:
    return tuple(
        (item[TYPE], frozenset(item)) if type(item) is Features else item
        for item in (production.head, *production.body)
    )


def _may_coincide(rule: Rule, other: Rule) -> bool:
    if _have_clashing_constants(rule.head, other.head):
        return False
    mine, theirs = ([r.head, *(element.term for element in r.body)] for r in (rule, other))
    if any(_have_clashing_constants(a, b) for a, b in zip(mine, theirs)):
        return False
    whole = freeze_all([Struct(HIDDEN, tuple(mine))], RULE_SLOTS)[0]
    return matches(whole, freeze(Struct(HIDDEN, tuple(theirs))))


def _have_clashing_constants(one: Term, other: Term) -> bool:
    mine, theirs = args_of(one), args_of(other)
    for index in range(len(mine)):
        x, y = mine[index], theirs[index]
        if x is not y and type(x) in (str, int) and type(y) in (str, int) and x != y:
            return True
    return False


def _unless_coinciding(
    production: Production, earlier: list[Production], layout: FeatureLayout
) -> Rule:
    """The production's rule, with a condition that fails where an earlier one gives the same tree.

    The condition does the unifying. The body keeps only the constants that all the productions
    share, to filter early.
    """
    blanks = []
    for forms in zip(*map(_categories, (production, *earlier))):
        common = Features(
            (name, value)
            for name, value in forms[0].items()
            if isinstance(value, str | int) and all(other[name] == value for other in forms)
        )
        if SLASH in forms[0]:
            common.setdefault(SLASH, Variable(SLASH))
        blanks.append(layout.term(common, {}))
    versions = [_Version(each, layout) for each in (production, *earlier)]
    return _rule(production, blanks, Goal(function=partial(_apply, versions[0], versions[1:])))


class _Version:
    def __init__(self, production: Production, layout: FeatureLayout) -> None:
        self._production = production
        self._layout = layout

    @cached_property
    def terms(self) -> tuple[Term, ...]:
        """Two copies of its categories, which share only the variables that are written."""
        variables: dict[Variable, Var] = {}
        categories = _categories(self._production)
        copies = [tuple(self._layout.term(each, variables) for each in categories) for _ in "12"]
        return freeze_all([Struct(HIDDEN, copy) for copy in copies], RULE_SLOTS)


def _apply(version: _Version, earlier: list[_Version], call: Term) -> list[Term]:
    """Apply the production to the call's children, unless an earlier one comes out the same."""
    mine = Bindings()
    if not match(version.terms[0], call, mine):
        return []
    for other in earlier:
        theirs = Bindings()
        if match(other.terms[0], call, theirs):
            if freeze(other.terms[1], bindings=theirs) == freeze(version.terms[1], bindings=mine):
                return []
    return [freeze(version.terms[0], bindings=mine)]
