"""`--format json`. By hand: `json` recurses over trees, and refuses very long integers."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any

from sax.forest.forest import Forest, Parse
from sax.forest.rendering import token_json, tree_json
from sax.forest.scores import NoTotal
from sax.suites import count_text


def json_line(
    sentence: str, forest: Forest, parses: Iterable[Parse], is_ranked: bool, explains: bool
) -> str:
    def scores(scored: Forest | Parse) -> dict[str, str]:
        names = ("probability", "log_probability") if is_ranked else ()
        try:
            return {name: token_json(getattr(scored, name)) for name in names}
        except NoTotal:
            return dict.fromkeys(names, "null")

    failure = "null"
    if why := forest.failure:
        failure = _object(
            position=str(why.position),
            token="null" if why.token is None else token_json(why.token),
            expected=_array(sorted(why.expected, key=token_json)),
            message=token_json(why.message),
        )
    shown = [
        _object(term=token_json(str(parse.term)), tree=tree_json(parse.tree), **scores(parse))
        for parse in parses
    ]
    return _object(
        input=token_json(sentence),
        tokens=_array(forest.tokens),
        count='"infinite"' if forest.count == math.inf else count_text(forest.count),
        parses=f"[{', '.join(shown)}]",
        failure=failure,
        **scores(forest),
        **({"explanation": token_json(forest.explain())} if explains else {}),
    )


def _object(**fields: str) -> str:
    return "{" + ", ".join(f'"{name}": {value}' for name, value in fields.items()) + "}"


def _array(tokens: Iterable[Any]) -> str:
    return f"[{', '.join(map(token_json, tokens))}]"
