"""Lists every derivation of a small grammar, with no code from the product.

A term is a variable (a capitalised str), an atom, or a tuple (name, *args). A rule is
(head, body); a category in it is a tuple, and a word is a one-item list.
"""

import itertools
from typing import NamedTuple

LIMIT = 400


class TooMany(Exception):
    pass


class Derivation(NamedTuple):
    rule: int
    children: tuple  # derivations, and words
    start: int
    end: int
    head: tuple  # the most general instance
    nodes: frozenset  # the identity of each node in it


def is_variable(term):
    return isinstance(term, str) and term[0].isupper()


def resolve(term, bindings):
    while is_variable(term) and term in bindings:
        term = bindings[term]
    return (term[0], *(resolve(a, bindings) for a in term[1:])) if type(term) is tuple else term


def variables(term):
    if type(term) is tuple:
        return [variable for arg in term[1:] for variable in variables(arg)]
    return [term] if is_variable(term) else []


def unify(a, b, bindings):
    a, b = resolve(a, bindings), resolve(b, bindings)
    if a == b:
        return True
    if is_variable(a) or is_variable(b):
        variable, value = (a, b) if is_variable(a) else (b, a)
        if variable in variables(value):
            raise TooMany  # A cyclic term: no two systems agree on these.
        bindings[variable] = value
        return True
    if type(a) is not tuple or type(b) is not tuple or (a[0], len(a)) != (b[0], len(b)):
        return False
    return all(unify(x, y, bindings) for x, y in zip(a[1:], b[1:]))


def rename(term, names):
    if type(term) is tuple:
        return (term[0], *(rename(arg, names) for arg in term[1:]))
    return names(term) if is_variable(term) else term


def lettering():
    """Names variables A, B, C... in the order in which it meets them."""
    seen = {}

    def name(variable):
        number, letter = divmod(seen.setdefault(variable, len(seen)), 26)
        return chr(ord("A") + letter) + (str(number) if number else "")

    return name


def text(term):
    if type(term) is list:
        return f"[{text(term[0])}]"
    if type(term) is not tuple:
        return term
    return f"{term[0]}({','.join(map(text, term[1:]))})" if term[1:] else term[0]


def enumerate_parses(rules, words, kept):
    """The (term, tree) of each cycle-free parse, and whether cycles allow endless others.

    A cycle repeats a category over the same words, with the same arguments at `kept` positions.
    """
    found, cyclic, tried = [], set(), set()
    while True:
        before = len(found)
        for number, (head, body) in enumerate(rules):
            for start in range(len(words) + 1):
                for children, end, bindings in list(_matches(body, start, words, found, {})):
                    key = (
                        number,
                        start,
                        *(id(c) if type(c) is Derivation else c for c in children),
                    )
                    if key in tried:
                        continue
                    tried.add(key)
                    instance = resolve(head, bindings)
                    positions = sorted(kept.get((head[0], len(head) - 1), ()))
                    essence = rename((head[0], *(instance[p + 1] for p in positions)), lettering())
                    below = frozenset().union(*(c.nodes for c in children if type(c) is Derivation))
                    if (essence, start, end) in below:
                        cyclic.add((essence, start, end))
                    else:
                        nodes = below | {(essence, start, end)}
                        instance = rename(instance, lettering())
                        found.append(Derivation(number, children, start, end, instance, nodes))
                    if len(tried) > LIMIT:
                        raise TooMany
        if len(found) == before:
            break
    whole = [d for d in found if (d.head[0], d.start, d.end) == (rules[0][0][0], 0, len(words))]
    return sorted(_describe(rules, d) for d in whole), any(d.nodes & cyclic for d in whole)


def _matches(body, start, words, found, bindings):
    if not body:
        yield (), start, bindings
        return
    if type(body[0]) is list:
        options = [(word, word, start + 1) for word in words[start : start + 1]]
    else:
        options = [
            (d, d.head, d.end) for d in found if d.start == start and d.head[0] == body[0][0]
        ]
    for child, term, end in options:
        extended = dict(bindings)
        apart = rename(term, lambda variable: f"{variable}_{len(body)}")
        if unify(body[0][0] if type(body[0]) is list else body[0], apart, extended):
            for rest, last, final in _matches(body[1:], end, words, found, extended):
                yield (child, *rest), last, final


def _describe(rules, root):
    bindings, copies = {}, itertools.count()

    def build(node, wanted):
        head, body = rules[node.rule]
        suffix = f"_{next(copies)}"
        own = lambda term: rename(term, lambda variable: variable + suffix)  # noqa: E731
        assert unify(own(head), wanted, bindings)
        children = []
        for element, child in zip(body, node.children):
            if type(element) is list:
                assert unify(own(element[0]), child, bindings)
            children.append(child if type(element) is list else build(child, own(element)))
        return wanted, node.start, node.end, children

    def show(node):
        if type(node) is str:
            return node
        term, start, end, children = node
        label = text(rename(resolve(term, bindings), names))
        return f"({label} {start}-{end} {' '.join(map(show, children))})"

    tree, names = build(root, "Root"), lettering()
    return text(rename(resolve("Root", bindings), lettering())), show(tree)
