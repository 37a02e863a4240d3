"""Made-up input for the DCGs that compute a value: JSON, CSV, and questions with their lexicon."""

from __future__ import annotations

import csv
import io
import json
from random import Random
from string import ascii_lowercase

_LEMMAS = 5000  # of each part of speech
_FRAMES = ("intransitive", "transitive", "saying")


def _word(chance: Random) -> str:
    return "".join(chance.choices(ascii_lowercase, k=chance.randint(3, 10)))


def _phrase(chance: Random) -> str:
    words = " ".join(_word(chance) for _ in range(chance.randint(1, 4)))
    return f'{words}, "{_word(chance)}"\n' if chance.random() < 0.1 else words


def json_text(size: int) -> str:
    """An array of records, of about this many characters."""
    chance, records, length = Random(0), list[str](), 0
    while length < size:
        record = {
            "id": chance.randrange(10**6),
            "name": _phrase(chance),
            "price": chance.randrange(-1000, 10**5) / 100,
            "tags": [_word(chance) for _ in range(chance.randrange(4))],
            "stock": {"open": chance.random() < 0.5, "note": None, "bins": [1, 22, 333]},
        }
        records.append(json.dumps(record))
        length += len(records[-1]) + 2
    return "[" + ",\n".join(records) + "]"


def csv_text(size: int) -> str:
    chance, text = Random(0), io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    while text.tell() < size:
        price = chance.randrange(10**5) / 100
        writer.writerow([chance.randrange(10**6), _phrase(chance), price, _word(chance), "yes"])
    return text.getvalue()


def lexicon_text() -> str:
    """The facts for `questions.dcg`. Those of one predicate stand together."""
    nouns, verbs, adjectives, names = list[str](), list[str](), list[str](), list[str]()
    for n in range(_LEMMAS):
        frame = _FRAMES[n % 3]
        nouns += [f"noun(noun{n}, n{n}, singular).", f"noun(noun{n}s, n{n}, plural)."]
        verbs += [
            f"verb(verb{n}, v{n}, base, {frame}).",
            f"verb(verb{n}, v{n}, finite(plural), {frame}).",
            f"verb(verb{n}s, v{n}, finite(singular), {frame}).",
        ]
        adjectives.append(f"adjective(adjective{n}, a{n}).")
        names.append(f"name(name{n}).")
    return "\n".join([*nouns, *verbs, *adjectives, *names, ""])


def questions(count: int) -> list[list[str]]:
    """Sentences of `questions.dcg`. A preposition after a nested clause makes one ambiguous."""
    chance = Random(0)

    def verb(frame: str, ending: str) -> str:
        return f"verb{3 * chance.randrange(_LEMMAS // 3) + _FRAMES.index(frame)}{ending}"

    def np(depth: int) -> list[str]:
        if chance.random() < 0.25:
            return [f"name{chance.randrange(_LEMMAS)}"]
        words = [chance.choice(["the", "a", "every"])]
        words += (f"adjective{chance.randrange(_LEMMAS)}" for _ in range(chance.randrange(3)))
        words.append(f"noun{chance.randrange(_LEMMAS)}")
        if depth and chance.random() < 0.25:
            words += ["that", *vp("s", depth - 1)]
        elif depth and chance.random() < 0.3:
            words += ["that", *np(depth - 1), verb("transitive", "s")]
        return words

    def vp(ending: str, depth: int) -> list[str]:
        frame = chance.choice(_FRAMES if depth else _FRAMES[:2])
        words = [verb(frame, ending)]
        if frame == "transitive":
            words += np(depth)
        elif frame == "saying":
            words += ["that", *np(depth - 1), *vp("s", depth - 1)]
        if chance.random() < 0.3:
            words += [chance.choice(["in", "with", "near"]), *np(0)]
        return words

    def sentence(kind: int) -> list[str]:
        if kind == 0:
            return [*np(2), *vp("s", 2), "."]
        if kind == 1:
            return ["does", *np(2), *vp("", 2), "?"]
        said = [verb("saying", ""), "that", *np(1), verb("transitive", "s")]
        return ["which", f"noun{chance.randrange(_LEMMAS)}", "does", *np(2), *said, "?"]

    return [sentence(number % 3) for number in range(count)]
