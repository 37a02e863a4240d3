"""Generates grammars with gaps or idioms, and lists their parses with no code from the product.

No generated category derives itself over the same words, so plain recursion over spans ends.
"""

import itertools
import operator
import re
from functools import cache

NAMES = ("s", "p", "q")
WORDS = ("a", "b")


def _bodies(rng, name, item):
    """Any rule that may call an earlier category, or its own, also reads a word."""
    later = NAMES[NAMES.index(name) + 1 :]
    for number in range(rng.randint(2, 3)):
        is_free = number or not later
        names = NAMES if is_free and number else later
        body = [item(names) for _ in range(rng.randint(1, 2))] if names else []
        if is_free:
            body.insert(rng.randint(0, len(body)), ("word", rng.choice(WORDS)))
        yield body


def _splits(start, end, count):
    for cuts in itertools.combinations_with_replacement(range(start, end + 1), count - 1):
        yield zip((start, *cuts), (*cuts, end))


def _combinations(body, start, end, words, results):
    """For each way to read the body: each item's result."""
    for spans in map(list, _splits(start, end, len(body))):
        pairs = list(zip(body, spans))
        if all(words[a:b] == [item[1]] for item, (a, b) in pairs if item[0] == "word"):
            yield from itertools.product(*(results(item, a, b) for item, (a, b) in pairs))


# XGS. A category is (name, feature). A result is a tree, and the traces that leave it.


def xgs_grammar(rng):
    def category(names):
        return rng.choice(names), rng.choice("xxy")

    def item(names):
        found = ("call", category(names))
        for _ in range(rng.choice([0, 0, 0, 1, 1, 2])):
            found = ("slash", found, category(NAMES[1:]))
        if rng.random() < 0.15:
            found = ("either", found, ("call", category(names)))
        return ("island", found) if rng.random() < 0.2 else found

    rules = [(category([name]), body) for name in NAMES for body in _bodies(rng, name, item)]
    s, p, q = ((name, "x") for name in NAMES)
    return [
        (s, [("call", p), ("call", q)]),
        (s, [("word", "a"), ("slash", ("call", s), rng.choice([p, q]))]),
        (p, [("word", "a"), ("call", q)]),
        (q, [("word", "b")]),
        *rules,
    ]


def xgs_text(rules):
    def show(item):
        kind, *parts = item
        if kind in ("word", "call"):
            return f"[{parts[0]}]" if kind == "word" else "{}({})".format(*parts[0])
        if kind == "slash":
            return "{} ../ {}({})".format(show(parts[0]), *parts[1])
        return f"<{show(parts[0])}>" if kind == "island" else f"({' ; '.join(map(show, parts))})"

    return "\n".join(f"{show(('call', h))} --> {', '.join(map(show, b))}." for h, b in rules)


def xgs_parses(rules, words):
    def results(item, start, end):
        kind, *parts = item
        if kind == "word":
            return [(parts[0], ())]
        if kind == "call":
            return derive(parts[0], start, end)
        found = results(parts[0], start, end)
        if kind == "either":
            return found + results(parts[1], start, end)
        if kind == "island":
            return [(tree, traces) for tree, traces in found if not traces]
        return [(tree, traces[1:]) for tree, traces in found if traces[:1] == (parts[1],)]

    @cache
    def derive(category, start, end):
        label = "{}({})".format(*category)
        found = [(f"({label} *T*)", (category,))] if start == end and category[0] != "s" else []
        for body in (body for head, body in rules if head == category):
            for children in _combinations(body, start, end, words, results):
                trees, traces = zip(*children)
                found.append((f"({label} {' '.join(trees)})", sum(traces, ())))
        if len(found) > 3000:
            raise OverflowError
        return found

    return sorted(tree for tree, traces in derive(("s", "x"), 0, len(words)) if not traces)


# GBLG. A trace is (feature, bounding node crossed, place in the tree).


def gblg_grammar(rng):
    def item(names):
        kind = rng.choice(["call", "call", "call", "trace", "trace", "left", "right"])
        return (kind, rng.choice(names), rng.choice("xxy"))

    rules = [(name, body) for name in NAMES for body in _bodies(rng, name, item)]
    movers = rng.choice([["left"], ["right"], ["left", "right"], ["left", "left"]])
    body = [("call", "p", "")]
    for side in movers:
        body.insert(0 if side == "left" else len(body), (side, "q", rng.choice("xxy")))
    rules += [("s", body), ("q", [("word", "b")]), ("q", [("word", "a"), ("trace", "", "x")])]
    rules += [("p", [("word", "a")]), ("p", [("trace", "", "x"), ("call", "q", "")])]
    for _, body in rules:
        for place, (kind, *rest) in enumerate(body):
            sisters = {"left": body[place + 1 :], "right": body[:place]}.get(kind)
            if sisters is not None and all(sister[0] == "word" for sister in sisters):
                body[place] = ("call", *rest)
    return rules, rng.sample(NAMES, rng.randint(0, 2))


def gblg_text(grammar):
    forms = {"word": "[{}]", "call": "{}", "trace": "t({1})"}
    forms |= {"left": "{} <<< t({})", "right": "t({1}) >>> {0}"}
    lines = [f":- bounding {name}." for name in grammar[1]]
    for name, body in grammar[0]:
        lines.append(f"{name} --> {', '.join(forms[kind].format(*r) for kind, *r in body)}.")
    return "\n".join(lines)


def gblg_parses(grammar, words):
    """A tree is a label, the path from each filler among the children to its trace, and those."""
    rules, bounding = grammar

    def results(item, start, end):
        if item[0] == "word":
            return [(item[1], ())]
        if item[0] == "trace":
            return [((f"t({item[2]})", None), ((item[2], None, ()),))] if start == end else []
        return derive(item[1], start, end)

    def bindings(body, traces):
        movers = [(place, item) for place, item in enumerate(body) if item[0] in ("left", "right")]
        sides = {"left": operator.gt, "right": operator.lt}
        options = [
            [t for t in traces if t[0] == feature and sides[side](t[2][0], place)]
            + [None] * (side == "left")
            for place, (side, _, feature) in movers
        ]  # fmt: skip
        for chosen in itertools.product(*options):
            taken = [trace for trace in chosen if trace]
            if len(set(taken)) == len(taken):
                links = tuple((place, t[2]) for (place, _), t in zip(movers, chosen) if t)
                yield links, [trace for trace in traces if trace not in taken]

    @cache
    def derive(name, start, end):
        found = []
        for body in (body for head, body in rules if head == name):
            for children in _combinations(body, start, end, words, results):
                traces = [(f, b, (n, *p)) for n, (_, ts) in enumerate(children) for f, b, p in ts]
                for links, left in bindings(body, traces):
                    if name in bounding:
                        if any(b is not None and (b, name) != ("s", "s") for _, b, _ in left):
                            continue
                        left = [(feature, name, path) for feature, _, path in left]
                    found.append(((name, links, *(tree for tree, _ in children)), tuple(left)))
        if len(found) > 3000:
            raise OverflowError
        return found

    return sorted(_indexed(tree) for tree, traces in derive("s", 0, len(words)) if not traces)


def _indexed(root):
    chains, numbers = {}, {}

    def show(tree, path):
        if type(tree) is str:
            return tree
        label, links, *children = tree
        index = numbers.setdefault(chains[path], len(numbers) + 1) if path in chains else None
        if links is None:
            return f"({label} *T*-{index})"
        for filler, trace in links:
            chains[(*path, filler)] = chains[(*path, *trace)] = (*path, filler)
        inside = " ".join(show(child, (*path, n)) for n, child in enumerate(children))
        return f"({label}{f'-{index}' if index else ''} {inside})"

    return show(root, ())


# A dictionary: sentences are runs of entries, and of `w`, a word named by a rule.

IDIOM_RULES = """
s --> e(_) | f(_) | w | e(_), s | f(_), s | w, s.
w --> [b].
e(past(N)) --> e(base(N)) + d.
"""


def idiom_grammar(rng):
    entries = []
    for number in range(rng.randint(3, 7)):
        words = [rng.choice(WORDS) for _ in range(rng.choice([1, 1, 2, 2, 3]))]
        has_slot = rng.random() < 0.15
        entry = rng.choice("eef"), number, words, rng.randrange(len(words)), rng.random() < 0.35
        entries.append((*entry, has_slot))
    return [("e", 9, ["a"], 0, False, False), *entries], rng.random() < 0.5


def idiom_text(grammar):
    lines = ["e(ref(a, d)) --> [x]."] * grammar[1]
    for name, number, words, head, has_cut, has_slot in grammar[0]:
        marked = ["+" * (0 < place == head) + word for place, word in enumerate(words)]
        rest = ", !" * has_cut + ", w" * has_slot
        lines.append(f"{name}(base({number})) --> [{', '.join(marked)}]{rest}.")
    return "\n".join(lines)


def idiom_parses(grammar, words):
    forms = []
    for name, number, listed, head, has_cut, has_slot in grammar[0]:
        forms.append((f"{name}(base({number}))", listed, has_cut, has_slot))
        if name == "e":
            past = "x" if grammar[1] and listed[head] == "a" else listed[head] + "d"
            spelt = [*listed[:head], past, *listed[head + 1 :]]
            forms.append((f"e(past({number}))", spelt, has_cut, has_slot))

    def shortest(start):
        """The fewest words that an entry here may have."""
        return max([1, *(len(w) for _, w, cut, _ in forms if cut and words[start:][: len(w)] == w)])

    def is_w(start):
        return words[start : start + 1] == ["b"] and shortest(start) == 1

    def parses(start):
        firsts = [("(w b)", start + 1)] * is_w(start)
        for label, listed, _, has_slot in forms:
            end = start + len(listed)
            if words[start:end] == listed and len(listed) >= shortest(start):
                if not has_slot or is_w(end):
                    firsts.append(
                        (f"({label} {' '.join(listed)}{' (w b)' * has_slot})", end + has_slot)
                    )
        for tree, end in firsts:
            yield from (
                [f"(s {tree})"] if end == len(words) else (f"(s {tree} {r})" for r in parses(end))
            )

    return sorted(parses(0))


def without_indexes(tree):
    return re.sub(r"-\d+", "", tree)
