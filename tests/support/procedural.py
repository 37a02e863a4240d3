"""Generates DCGs with cuts, conditions, plain predicates and arguments in both directions.

Prolog ends on the `plain` kind. The others add delayed conditions, or left recursion, which Prolog
may escape by a cut, or left recursion with `:- table`.
"""

KINDS = ("plain", "delays", "left recursion", "tables")

HELPERS = """
pair(a, 1). pair(b, 2). pair(b, 1). pair(f(_), 0).
first(X, Y) :- pair(X, Y), !.
with(P, X) --> call(P, X).
any(W, [W|Rest], Rest).
skip(Words, Words) :- !.
skip([_|Rest], Rest).
where(K, Words, Rest) :- ( Rest == [] -> K = a ; K = b ), Words = Rest.
"""

_CONDITIONS = (
    "{x} = {t}", "{x} = {t}", "var({x})", "nonvar({x})", "{x} == {t}", "{x} \\== {t}",
    "{x} \\= {t}", "member({x}, [a,b,1])", "memberchk({x}, [b,a])", "pair({x}, {y})",
    "first({x}, {y})", "atom({x})", "( integer({x}) -> {y} is {x} + 1 ; {y} = 0 )",
    "{y} is {x} + 1", "dif({x}, {t})", "( {x} = a ; {x} = b )", "\\+ {x} = a", "!",
    "findall(Q, pair({x}, Q), {y})", "( {x} = a *-> {y} = 1 ; {y} = 2 )", "copy_term({x}, {y})",
)  # fmt: skip


class Generator:
    def __init__(self, random, kind="plain"):
        self.random = random
        self.kind = kind
        self.arities = [random.choice([0, 1, 1, 2, 2]) for _ in range(random.randint(2, 5))]
        # Some grammars are nearly pure, so that most of them runs bottom-up.
        self.mischief = random.choice([0.1, 0.25, 0.5])

    def grammar(self):
        rules = []
        for number, arity in enumerate(self.arities):
            first = len(rules)
            for _ in range(self.random.randint(1, 3)):
                head = self.category(number)
                is_last = number == len(self.arities) - 1
                if is_last and self.random.random() < self.mischief / 3:
                    # Nothing that it reads leads back to it, so it cannot loop.
                    rules.append(f"{head}, [{self.random.choice('ab')}] --> [a], [{self.term()}].")
                else:
                    rules.append(f"{head} --> {self.body(number, 2)}.")
            if self.kind in ("left recursion", "tables") and self.random.random() < 0.5:
                rules.insert(self.random.randint(first, len(rules)), self.left_recursive(number))
                if self.kind == "tables":
                    rules.insert(first, f":- table c{number}//{arity}.")
        return "\n".join(rules) + HELPERS

    def left_recursive(self, number):
        word = self.random.choice(["[a]", "[b]", "[X]", "[_]"])
        rest = self.body(number, 0, has_read=True)
        return f"{self.category(number)} --> {self.category(number)}, {word}, {rest}."

    def condition(self):
        x, y = self.random.sample("XYZ", 2)
        return "{ " + self.random.choice(_CONDITIONS).format(x=x, y=y, t=self.term()) + " }"

    def start(self):
        args = [self.random.choice(["A", "B", "C", "a", "1"]) for _ in range(self.arities[0])]
        return f"c0({','.join(args)})" if args else "c0"

    def term(self):
        return self.random.choice(["X", "X", "Y", "Y", "Z", "Z", "_", "a", "b", "1", "f(X)"])

    def category(self, number):
        args = ",".join(self.term() for _ in range(self.arities[number]))
        return f"c{number}({args})" if args else f"c{number}"

    def body(self, owner, depth, has_read=False):
        items = []
        for _ in range(self.random.choice([0, 1, 1, 2, 2, 2, 3, 3, 4][: 5 + 2 * depth])):
            callees = range(0 if has_read else owner + 1, len(self.arities))
            if self.random.random() < self.mischief:
                items.append(self.mischievous(owner, depth, callees))
            elif callees and self.random.random() < 0.55:
                items.append(self.category(self.random.choice(callees)))
            else:
                items.append(f"[{self.random.choice(['a', 'b', 'X', 'Y', '_'])}]")
                has_read = True
            if self.kind == "delays" and self.random.random() < 0.2:
                items[-1] = f"( {items[-1]} & {self.condition()} )"
        return ", ".join(items) or "[]"

    def mischievous(self, owner, depth, callees):
        kind = self.random.randrange(14 if depth else 9)
        if kind < 2:
            return "!"
        if kind == 2 and callees:
            callee = self.category(self.random.choice(callees))
            name, _, args = callee.partition("(")
            by_name = f"with({name}, {args}" if args and "," not in args else callee
            late = f"{{ G{owner} = ({callee}, !) }}, {{ member(_, [1, 2]) }}, G{owner}"
            return self.random.choice(
                [f"call({callee})", f"{{ G{owner} = ({callee}) }}, G{owner}", by_name, late]
            )
        if kind == 3:
            return self.random.choice([f"any({self.term()})", "skip", f"where({self.term()})"])
        if kind < 9:
            return self.condition()
        a, b, c = (self.body(owner, depth - 1) for _ in range(3))
        forms = [f"( {a} ; {b} )", f"( {a} | {b} )", f"\\+ ( {a} )", f"( {a} -> {b} ; {c} )"]
        return self.random.choice([*forms, f"( {a} -> {b} )", f"( {a} *-> {b} ; {c} )"])
