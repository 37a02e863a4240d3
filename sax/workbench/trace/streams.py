"""Shows the identifiers that SAX and PAX pass along a sentence, position by position."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from sax.engine.compiler import Identifier
from sax.engine.handlers import Stream
from sax.engine.tables import Instance
from sax.grammar.export.rule_text import key_name, word_text
from sax.logic.terms import Term
from sax.runtime.setup import Setup, Shortcuts
from sax.workbench.trace.identifiers import Identifiers

_MAX_RULES = 6  # that are shown for one identifier


@contextmanager
def traced(setup: Setup) -> Iterator[Tracer]:
    """Trace the one parse made inside this block. Nothing else may use the parser meanwhile."""
    tracer, engine = Tracer(setup), setup.engine

    class Traced(_TracedStream):
        pass

    Traced.tracer = tracer
    usual, engine.new_stream = engine.new_stream, Traced
    shortcuts, setup.shortcuts = setup.shortcuts, Shortcuts.NEVER
    try:
        yield tracer
    finally:
        engine.new_stream, setup.shortcuts = usual, shortcuts


class Tracer:
    def __init__(self, setup: Setup) -> None:
        self.identifiers = Identifiers(setup.engine.compiled)
        self.positions: dict[int, list[str]] = {}
        self.used: dict[Identifier, int] = {}  # with the heads that were predicted for it

    def lines(self) -> Iterator[str]:
        if self.used:
            yield "Identifiers"
        for identifier in (each for each in self.identifiers.names if each in self.used):
            compiled, heads = self.identifiers.compiled, self.used[identifier]
            places = [
                (number, dot)
                for number, dot in self.identifiers.places[identifier]
                if heads >> compiled.numbers[compiled.plan.rules[number].key] & 1
            ]
            yield from (f"  {self.identifiers.rule(*place)}" for place in places[:_MAX_RULES])
            if len(places) > _MAX_RULES:
                yield f"    and {len(places) - _MAX_RULES} more rules that begin alike"
        for _, lines in sorted(self.positions.items()):
            if lines:
                yield ""
                yield from lines


class _TracedStream(Stream):
    """`Sn` is the stream at position n, and `id3(Sn)` an identifier whose rule began there."""

    tracer: Tracer

    def _log(self, line: str) -> None:
        self.tracer.positions.setdefault(self.position, []).append(line)

    def _name(self, identifier: Identifier, origin: Stream) -> str:
        used = self.tracer.used
        used[identifier.place] = used.get(identifier.place, 0) | origin.predicted
        return f"{self.tracer.identifiers.names[identifier.place]}(S{origin.position})"

    def _subject(self, instance: Instance, left: Stream) -> str:
        if isinstance(instance.symbol, int):
            key = self.chart.tables.compiled.keys[instance.symbol]
            text = self.tracer.identifiers.writer.instance(key, instance.term)
        else:
            text = f"[{word_text(instance.term)}]"
        return f"{text} {left.position}-{self.position}"

    def read(self, word: Term, left: Stream) -> None:
        self._log(f"Position {self.position}, after [{word_text(word)}]")
        super().read(word, left)

    @contextmanager
    def _handler(self, subject: str) -> Iterator[None]:
        """Log what comes of a handler, down to the conditions that it lets run."""
        waiting = {symbol: len(entries) for symbol, entries in self.waiting.items()}
        found, packed = len(self.found), self._packed_ways()
        yield
        self.take_steps()
        results = [
            self._name(identifier, origin)
            for symbol, entries in self.waiting.items()
            for identifier, origin, *_ in entries[waiting.get(symbol, 0) :]
        ]
        results += (self._subject(instance, left) for instance, left, _ in self.found[found:])
        if self._packed_ways() > packed:
            results.append("another way to what is known, packed")
        if results:
            self._log(f"  {subject} gives {', '.join(dict.fromkeys(results))}")

    def _packed_ways(self) -> int:
        return self.chart.packed.count_further()

    def type_one(self, instance: Instance, left: Stream, vertex: int) -> None:
        with self._handler(f"{self._subject(instance, left)}, type one:"):
            super().type_one(instance, left, vertex)

    def type_two(self, instance: Instance, left: Stream, vertex: int) -> None:
        entries, moves = left.waiting[instance.symbol], self.chart.empties.moves
        taken = [self._name(each, origin) for each, origin, *_ in entries if moves(each, instance)]
        subject = f"{self._subject(instance, left)}, type two:"
        refused = [
            self._name(each, origin) for each, origin, *_ in entries if not moves(each, instance)
        ]
        if refused := [name for name in dict.fromkeys(refused) if name not in taken]:
            self._log(f"  {subject} does not unify with {', '.join(refused)}")
        with self._handler(f"{subject} takes {', '.join(dict.fromkeys(taken))} and"):
            super().type_two(instance, left, vertex)

    def predict(self) -> None:
        with self._handler("top-down:"):
            super().predict()

    def seal(self) -> None:
        keys = self.chart.tables.compiled.keys
        names = (self._name(*entry[:2]) for entries in self.waiting.values() for entry in entries)
        awaited = (key_name(keys[symbol]) for symbol in self.waiting if isinstance(symbol, int))
        if self.position:
            wanted = ", ".join(dict.fromkeys(awaited))
            line = f"  S{self.position} = [{', '.join(dict.fromkeys(names))}]"
            self._log(f"{line}, awaiting {wanted}" if wanted else line)
        super().seal()
