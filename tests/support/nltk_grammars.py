"""Generates grammars in NLTK's notation, over the words `a` and `b`."""


def random_grammar(chance, with_features):
    def category(name):
        if not with_features:
            return name
        options = [
            ["F=x", "F=y", "F=?f", "F=?f"],
            ["+B", "-B", "B=?b"],
            ["AGR=?a", "AGR=?a", "AGR=[N=sg]", "AGR=[N=?f]", "AGR=[N=pl, P=3]", "AGR=[P=1]"],
        ]
        features = [chance.choice(values) for values in options if chance.random() < 0.35]
        slash = chance.choice(["/A", "/?s"]) if chance.random() < 0.07 else ""
        return name + (f"[{', '.join(features)}]" if features else "") + slash

    lines = ["%start S", "S -> A 'b' 'a' 'b' 'b' 'a' | 'b' 'b' 'b' 'b' 'b'"]
    for name in "SAB":
        lines.append(f"{category(name)} -> '{chance.choice('ab')}'")
        for _ in range(chance.randint(1, 3)):
            symbols = chance.choices(
                ["S", "A", "B", "A", "B", "'a'", "'b'"], k=chance.choice([0, 1, 1, 2, 2, 2, 3])
            )
            for _ in range(chance.choice([1, 1, 2])):  # Twins may come out as the same rule.
                body = " ".join(symbol if "'" in symbol else category(symbol) for symbol in symbols)
                lines.append(f"{category(name)} -> {body}")
    return "\n".join(lines)
