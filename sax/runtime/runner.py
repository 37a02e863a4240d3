"""What is behind a `Parser`: its setup and its backend."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from functools import partial
from typing import Any, NamedTuple

from sax.base.collector import CollectorPaused
from sax.errors import Error
from sax.forest.contract import Backend
from sax.forest.forest import Forest, Result
from sax.grammar.core import TokenMode
from sax.grammar.python_values import token_to_python
from sax.input.lattice import WordGraph
from sax.input.tokens import Tokenization
from sax.limits import Limits, Within
from sax.runtime.backends import BuiltIn, find_backend
from sax.runtime.drivers import drive_async
from sax.runtime.sentences import sentence_steps
from sax.runtime.setup import Explainer, Setup, SharedGrammar, Shortcuts, Splitter
from sax.runtime.splitting import split_text
from sax.runtime.steps import Steps, run_steps
from sax.tasks.event_loops import is_inside_trio
from sax.tasks.trampoline import needs_pax
from sax.topdown.evaluator import Evaluator


class ParserOptions(NamedTuple):
    """The arguments of a `Parser`, with the defaults filled in."""

    start: str | None
    backend: str  # its name, and perhaps its options, as in `bup:no-link`
    tokens: TokenMode | Splitter
    predicates: Mapping[str, Callable[..., Any]]
    limits: Limits


class Runner:
    """Tasks and threads may share it. A pickled one is built again from its arguments."""

    def __init__(self, grammar: SharedGrammar, options: ParserOptions, explain: Explainer) -> None:
        self.grammar = grammar
        self.options = options
        core = grammar.core
        name, _, listed = options.backend.partition(":")
        switches = listed.split(",") if listed else []
        is_built_in, is_top_down = name in set(BuiltIn), name == BuiltIn.TOPDOWN
        if switches and is_built_in:
            raise Error(f"the {name} backend has no options")
        if is_top_down and core.program is None:
            raise Error("the topdown backend runs DCGs only")
        with Within(options.limits, math.inf), CollectorPaused():
            start = core.read_start(options.start)
            evaluator = Evaluator(core, options.predicates)
            self.setup = Setup(
                evaluator,
                start,
                grammar.vocabulary.for_goal(start.term),
                core.token_mode if callable(options.tokens) else options.tokens,
                is_top_down,
                options.limits,
                explain,
                Shortcuts.ALWAYS if name == BuiltIn.SAX else Shortcuts.ON_LONG_INPUT,
                partial(Runner, grammar, options, explain),
                options.tokens if callable(options.tokens) else None,
            )
            self.backend: Backend
            if is_built_in:
                self.backend = self.setup.engine
            else:
                self.backend = find_backend(name)(self.setup.plan, evaluator, switches)
                self.setup.plan.in_full.shares_prefixes = False  # Only the engine has a trie.
        self.is_concurrent = name == BuiltIn.PAX
        if self.is_concurrent:
            import trio  # noqa: F401  (It is slow to import, so do it now.)

    def parse(self, sentence: object) -> Forest:
        if not self.is_concurrent:
            return self.drive(sentence_steps(self.setup, sentence))
        import trio

        if is_inside_trio():
            raise Error("inside trio, use `await parser.parse_async(...)`")
        return trio.run(self.parse_async, sentence)

    async def parse_async(self, words: object, max_concurrency: object = 100) -> Forest:
        return await drive_async(self.setup, words, max_concurrency)

    def tokenize(self, text: str) -> list[Any]:
        with Within(self.setup.limits):
            split = split_text(self.setup, text)
        if isinstance(split, Tokenization):  # Only a parse can choose among its spellings.
            self.refuse_async_predicates()
            with Within(self.setup.limits):
                split = list(run_steps(sentence_steps(self.setup, text), self.backend).tokens)
        if isinstance(split, WordGraph):
            return split.triples()
        return list(map(token_to_python, split))

    def drive(self, steps: Steps[Result]) -> Forest:
        self.refuse_async_predicates()
        with Within(self.setup.limits):
            return Forest(run_steps(steps, self.backend))

    def refuse_async_predicates(self) -> None:
        if self.setup.evaluator.async_predicate:
            raise needs_pax(self.setup.evaluator.async_predicate)

    def __reduce__(self) -> tuple[object, ...]:
        return Runner, (self.grammar, self.options, self.setup.explain)
