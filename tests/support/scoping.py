"""Generates DCGs that thread a list of names through their categories, as declarations do."""

KINDS = ("unification", "conditions", "cuts", "left recursion")
WORDS = ("a", "b", "c", "unheard")  # No grammar names the last.

_NAMES = "name(a) --> [a].  name(b) --> [b].  known(b).  known(c).  only(a) --> [c]."
_UNIFYING = ("{{{env} = [{x}|_]}}", "{{{env} = []}}", "{{{x} = a}}", "only({x})", "{{known({x})}}")
_TESTING = (
    "{{member({x}, {env})}}", "{{memberchk({x}, {env})}}", "{{\\+ member({x}, {env})}}",
    "{{{x} \\== a}}", "{{{x} \\= b}}", "{{atom({x})}}", "{{{env} \\== []}}", "{{{x} == c}}",
)  # fmt: skip


class Scoping:
    """`text` is for sax. `for_prolog` is the same, with loops in place of left recursion."""

    start = "c0([], _)"

    def __init__(self, random, kind):
        self.random, self.kind, self.size = random, kind, random.randint(2, 4)
        ours, prologs = [_NAMES], [_NAMES]
        for number in range(self.size):
            # The last rule calls only later categories, or sax would drop them all as useless.
            rules = [self.rule(number, False, True) for _ in range(random.randint(0, 2))]
            rules.append(self.rule(number, False, False))
            ours += (f"c{number}{rule}" for rule in rules)
            if kind == "left recursion" and random.random() < 0.6:
                loop = f"more{number}{self.rule(number, True, True)}"
                head = f"c{number}(A, C) --> "
                ours += [loop, f"{head}c{number}(A, B), more{number}(B, C)."]
                prologs += [loop, *(f"base{number}{rule}" for rule in rules)]
                prologs.append(f"{head}base{number}(A, B), loop(more{number}, B, C).")
            else:
                prologs += (f"c{number}{rule}" for rule in rules)
        self.text = "\n".join(ours)
        prologs.append("loop(_, A, A) --> [].  loop(P, A, C) --> call(P, A, B), loop(P, B, C).")
        self.for_prolog = "\n".join(prologs)

    def rule(self, owner, reads_first, recurs):
        random, items, env, names, has_read = self.random, [], "E0", [], False
        for place in range(random.randint(int(reads_first), 4)):
            choice = random.random() * (0.5 if reads_first and not place else 1)
            callees = range(0 if has_read and recurs else owner + 1, self.size)
            if choice < 0.2:
                items.append(f"[{random.choice('abc')}]")
            elif choice < 0.5:
                names.append(f"X{place}")
                items.append(random.choice(["name({})", "name({})", "[{}]"]).format(names[-1]))
                if random.random() < 0.5:
                    env = f"[{names[-1]}|{env}]"
            elif choice < 0.75 and names:
                tests = _UNIFYING if self.kind == "unification" else _UNIFYING + _TESTING * 2
                older = random.choice([env, "E0", "E0"])
                items.append(random.choice(tests).format(x=random.choice(names), env=older))
            elif choice > 0.9 and self.kind == "cuts":
                items.append("!")
            elif callees:
                items.append(f"c{random.choice(callees)}({env}, E{place + 1})")
                env = f"E{place + 1}"
            has_read |= choice < 0.5
        return f"(E0, {env}) --> {', '.join(items) or '[]'}."
