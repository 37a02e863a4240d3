"""`--format json`. By hand: `json` recurses over trees, and refuses very long integers."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Iterable
from typing import Any

from sax.errors import Error
from sax.forest.forest import Forest, Parse
from sax.forest.passes.scores import NoTotal
from sax.forest.render.counts import count_text
from sax.forest.render.text import token_json, tree_json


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
            span="null" if why.span is None else _array(why.span),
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


def error_line(sentence: str, error: Error) -> str:
    nothing = {"tokens": None, "count": None, "parses": (), "failure": None}
    return json.dumps({"input": sentence, **nothing, "error": str(error)}, ensure_ascii=False)


def ascii_json(text: str) -> str:
    return re.sub(r"[^\0-\x7f]+", lambda found: json.dumps(found[0])[1:-1], text)


def _object(**fields: str) -> str:
    return "{" + ", ".join(f'"{name}": {value}' for name, value in fields.items()) + "}"


def _array(tokens: Iterable[Any]) -> str:
    return f"[{', '.join(map(token_json, tokens))}]"
