"""Reads one file's terms, and goes on after a syntax error."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from sax.errors import GrammarError, Location
from sax.files.includes import File
from sax.grammar.lexicon.plain_entries import PlainEntries
from sax.logic.syntax.lexer import BadSyntax, Token, UnclosedComment, UnclosedQuote
from sax.logic.syntax.operators import Operator, Operators
from sax.logic.syntax.reader import NoFullStop, Reader, Unexpected
from sax.logic.terms import Term, Var

# `&` is looser than `;`, so that `head --> a, b & {goal}` delays the goal past the whole body.
_OUR_OPERATORS = {"&": Operator(1150, 1149, 1149), "::": Operator(1100, 1099, 1099)}
_NEXT_CLAUSE = re.compile(r".*\n+\S")
_END_OF_CLAUSE = re.compile(r"\.[^\S\n]*(?:%.*)?$", re.MULTILINE)


class Read(NamedTuple):
    term: Term
    variables: dict[str, Var]
    location: Location
    has_dot: bool = False
    has_quoted_nil: bool = False


class Broken(NamedTuple):
    """`text` is what may belong to the mistake. None if nothing more can be read."""

    error: GrammarError
    text: str | None


class Syntax(NamedTuple):
    """How the next clause is read. A directive may change it."""

    operators: Operators
    double_quotes: str
    all_operators: Operators | None  # those of every module, if there are several
    hint: str  # for a syntax error that an unknown operator could explain


def read_file_text(
    file: File,
    tokenize: Callable[[str, int], Iterator[Token]],
    syntax: Callable[[], Syntax],
    plain: PlainEntries | None,
) -> Iterator[Read | Broken]:
    """`plain` takes the simple entries of a lexicon, which are then not given."""
    text, line, counted = file.text, 1, 0
    reader = Reader("", tokenize=tokenize)
    reader.fallback_infix, reader.reads_dots = _OUR_OPERATORS, True
    resume: int | None = len(text.partition("\n")[0]) if text.startswith("#!") else 0
    while True:
        now = syntax()
        reader.operators, reader.double_quotes = now.operators, now.double_quotes
        offset = resume or 0
        try:
            if resume is not None:
                reader.seek(text, resume)
            offset, resume = reader.next_offset, None
            line, counted = line + text.count("\n", counted, offset), max(counted, offset)
            if plain and (end := plain.read(text, offset, file.name, line)) > offset:
                resume = end
                continue
            read = _read_clause(reader, text, offset, now.all_operators)
        except BadSyntax as bad:
            if isinstance(bad, Unexpected):
                bad.cause += now.hint
            resume = _next_clause(text, bad)
            skipped = None if resume is None else text[offset : _end_of_doubt(text, bad)]
            yield Broken(syntax_error(bad, text, file.name), skipped)
            if resume is None:
                return
            continue
        if not read or read.term == "end_of_file":
            return
        place = Location(file.name, line)
        yield Read(read.term, read.variables, place, reader.has_dot, reader.has_quoted_nil)


def _read_clause(reader: Reader, text: str, offset: int, others: Operators | None) -> Term:
    try:
        return reader.read_clause()
    except BadSyntax as bad:
        if others is None:
            raise
        # SWI-Prolog would not use another module's own operators, but sax always has.
        reader.operators = others
        reader.seek(text, offset)
        try:
            return reader.read_clause()
        except BadSyntax:
            raise bad from None


def _next_clause(text: str, bad: BadSyntax) -> int | None:
    if isinstance(bad, UnclosedComment):
        return None
    # A line that is not indented is the next clause, and may have mistakes too.
    if isinstance(bad, NoFullStop) and _NEXT_CLAUSE.match(text, bad.offset):
        return bad.offset
    stop = _END_OF_CLAUSE.search(text, bad.offset)
    return len(text) if stop is None else stop.end()


def _end_of_doubt(text: str, bad: BadSyntax) -> int:
    """Reading goes on as soon as it can, but what follows may still be part of the mistake."""
    stop = _END_OF_CLAUSE.search(text, bad.offset)
    return len(text) if stop is None or isinstance(bad, UnclosedQuote) else stop.end()


def syntax_error(bad: BadSyntax, text: str, file: str) -> GrammarError:
    line_start = text.rfind("\n", 0, bad.offset) + 1
    place = Location(file, text.count("\n", 0, bad.offset) + 1, bad.offset - line_start + 1)
    return GrammarError(f"syntax error: {bad.cause}", place, text[line_start:].partition("\n")[0])
