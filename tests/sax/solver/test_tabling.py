"""Generated tabled programs, with recursion and stratified negation, against SWI-Prolog."""

import random

from tests.support.parsing import solve


def _program(chance):
    """Predicates in three layers. Each calls its own layer freely, and negates only lower ones."""
    lines = ["d(1). d(2). d(3)."]
    for number in range(7):
        lines.append(f":- table p{number}/2.")
        lower, usable = range(number // 3 * 3), range(min(7, number // 3 * 3 + 3))
        lines.append(f"p{number}({chance.randint(1, 3)}, {chance.randint(1, 3)}).")
        for _ in range(chance.randint(1, 3)):
            a, b = chance.choice(usable), chance.choice(usable)
            bodies = [f"p{a}(Y, X)", f"p{a}(X, Z), p{b}(Z, Y)", f"p{a}(Z, Y), p{b}(Z, X), X < Y"]
            if lower:
                bodies.append(f"p{a}(X, _), d(Y), \\+ p{chance.choice(lower)}(X, Y)")
            lines.append(f"p{number}(X, Y) :- {chance.choice(bodies)}.")
    return "\n".join(lines) + "\n"


def test_tables_hold_prologs_answers(swipl):
    chance = random.Random(0)
    programs = [_program(chance) for _ in range(150)]
    goal = "findall(N-X-Y, (member(N-G, [6-p6(X,Y), 4-p4(X,Y), 0-p0(X,Y)]), G), Xs), msort(Xs, L)"
    queries = [(f"m{number}:({goal})", "L") for number in range(len(programs))]
    for program, expected in zip(programs, swipl(queries, programs, inferences=2_000_000)):
        assert solve(goal, "L", program) == expected, program
