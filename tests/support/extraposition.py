"""Generates extraposition grammars, each with a plain translation to Prolog.

The translation is Pereira's. Each category gets the words and the stack, before and after it.
"""

from itertools import count

KINDS = ("plain", "islands", "cuts", "left recursion", "gaps")

RUNTIME = """
word(W, S, S, [x(_, word, W)|X], X).
word(W, [W|S], S, X, X) :- may_read(X).
may_read([]).
may_read([x(later, _, _)|_]).
owed(C, S, S, [x(_, category, C)|X], X).
gap([], S, S, X, X).
gap([Top|More], S0, S, [Top|X0], X) :- gap(More, S0, S, X0, X).
gap([x(next, word, W)|More], [W|S0], S, X0, X) :- may_read(X0), gap(More, S0, S, X0, X).
put_back([], X, X).
put_back([Top|More], X0, [Top|X]) :- put_back(More, X0, X).
"""


class Extraposition:
    """A category is `(name, feature, tree)`. The tree tells one derivation from another."""

    def __init__(self, random, kind):
        self.random, self.kind = random, kind
        self.names = [f"c{number}" for number in range(random.randint(3, 4))]
        self.rules = []  # each a head, what it owes, and a body
        for number, name in enumerate(self.names):
            for is_last in [False] * random.randint(1, 2) + [True]:
                self._add_rule(number, name, is_last)
        if kind == "islands":
            self.rules.append((("open", "_", "o"), [("later", ("close", "_", "c"))], []))

    def _add_rule(self, number, name, is_last):
        random, self._trees, body, has_read = self.random, [], [], False
        later = self.names[number + 1 :]
        if self.kind == "left recursion" and not is_last and random.random() < 0.4:
            body, has_read = [self._category([name]), self._word()], True
        for _ in range(random.randint(0 if is_last else 1, 3 - len(body))):
            callees = self.names if has_read and not is_last else later
            body.append(self._item(callees))
            has_read |= body[-1][0] == "word"
        owed = []
        if number and (has_read or is_last) and random.random() < 0.2:
            owed = [self._owed() for _ in range(random.choice([1, 1, 1, 2, 3]))]
        is_island = self.kind == "islands" and not is_last and random.random() < 0.6
        if is_island or (not number and not is_last):
            marker = (f"m{len(self.rules)}", self._feature(), "m")
            fronted = [self._owed() for _ in range(random.choice([1, 1, 2]))]
            self.rules.append((marker, fronted, [self._word()]))
            clause = self._category(self.names if is_island else later)
            body = [("call", marker), clause, *body[:2]]
        if is_island:
            body = [("call", ("open", "_", "_")), *body, ("call", ("close", "_", "_"))]
        if self.kind == "gaps" and number and has_read and random.random() < 0.5:
            body.append(("gap",))
            owed.insert(random.randint(0, len(owed)), ("next", "gap"))
        tree = f"r{len(self.rules)}({', '.join(['x', *self._trees])})"
        self.rules.append(((name, self._feature(), tree), owed, body))

    def _feature(self):
        return self.random.choice(["_", "_", "F", "F", "p", "q"])

    def _word(self):
        return "word", self.random.choice("ab")

    def _category(self, names):
        self._trees.append(f"T{len(self._trees)}")
        return "call", (self.random.choice(names), self._feature(), self._trees[-1])

    def _owed(self):
        when = self.random.choice(["later", "later", "next"])
        if self.random.random() < 0.3:
            return when, self.random.choice(["[a]", "[b]"])
        return when, (self.random.choice(self.names[1:]), self._feature(), f"owed{len(self.rules)}")

    def _item(self, callees, depth=1):
        choice = self.random.random()
        if depth and choice < 0.3 and self.kind == "cuts":
            form = self.random.choice(["cut", "cut", "not", "if", "or"])
            return form, *(
                self._item(callees, 0) for _ in range({"cut": 0, "not": 1, "if": 3, "or": 2}[form])
            )
        if depth and choice < 0.1:
            return "or", self._item(callees, 0), self._item(callees, 0)
        return self._category(callees) if callees and self.random.random() < 0.6 else self._word()

    @property
    def text(self):
        lines = []
        for head, owed, body in self.rules:
            shown = [_term(head)]
            for when, symbol in owed:
                shown += " ... " if when == "later" else ", ", _symbol(symbol)
            lines.append(f"{''.join(shown)} --> {', '.join(map(_written, body)) or '[]'}.")
        return "\n".join(lines)

    @property
    def for_prolog(self):
        lines, names = [RUNTIME], {head[0] for head, _, _ in self.rules} | {"close"}
        for name in sorted(names):
            if self.kind == "left recursion":
                lines.append(f":- table {name}_/6.")
            lines.append(f"{name}_(F, T, S0, S, X0, X) :- owed({name}(F, T), S0, S, X0, X).")
            lines += (_clause(*rule) for rule in self.rules if rule[0][0] == name)
        return "\n".join(lines)


def _term(category):
    return "{}({}, {})".format(*category)


def _symbol(symbol):
    return "gap(G)" if symbol == "gap" else symbol if type(symbol) is str else _term(symbol)


def _written(item):
    kind, *parts = item
    if kind in ("word", "call"):
        return f"[{parts[0]}]" if kind == "word" else _term(parts[0])
    forms = {
        "cut": "!",
        "gap": "gap(G)",
        "not": "\\+ {}",
        "or": "({} ; {})",
        "if": "({} -> {} ; {})",
    }
    return forms[kind].format(*map(_written, parts))


def _clause(head, owed, body):
    fresh = count(1)

    def place():
        number = next(fresh)
        return f"S{number}", f"X{number}"

    def goal(item, before, after):
        kind, *parts = item
        state = f"{before[0]}, {after[0]}, {before[1]}, {after[1]}"
        same = f"{after[0]} = {before[0]}, {after[1]} = {before[1]}"
        if kind in ("word", "gap"):
            return f"{kind}({parts[0] if parts else 'G'}, {state})"
        if kind == "call":
            return "{}_({}, {}, {})".format(*parts[0], state)
        if kind in ("cut", "not"):
            return (
                f"!, {same}" if kind == "cut" else f"\\+ {goal(parts[0], before, place())}, {same}"
            )
        if kind == "or":
            return f"({goal(parts[0], before, after)} ; {goal(parts[1], before, after)})"
        middle = place()
        test, then = goal(parts[0], before, middle), goal(parts[1], middle, after)
        return f"({test} -> {then} ; {goal(parts[2], before, after)})"

    goals, here = [], ("S0", "X0")
    for item in body:
        goals.append(goal(item, here, here := place()))
    stack = here[1]
    for when, symbol in reversed(owed):
        if symbol == "gap":
            goals.append(f"put_back(G, {stack}, Back)")
            stack = "Back"
        else:
            entry = f"word, {symbol[1]}" if type(symbol) is str else f"category, {_term(symbol)}"
            stack = f"[x({when}, {entry})|{stack}]"
    goals += f"S = {here[0]}", f"X = {stack}"
    return "{}_({}, {}, S0, S, X0, X) :- {}.".format(*head, ", ".join(goals))
