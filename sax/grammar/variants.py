"""The copies of a category that a lowering makes, and the marks that it leaves for trees.

A variant has the category's name with a tag, and one more argument. Users see only the category.
"""

from __future__ import annotations

from sax.logic.modules import plain_name
from sax.logic.program import HIDDEN
from sax.logic.syntax.writer import indicator
from sax.logic.terms import Key, Struct, Term, args_of, key_of, live_term

VARIANT_SEPARATOR = "\0"
_GAP_PREFIX = "../"
ANY_GAPS = _GAP_PREFIX + "..."  # the tag of a variant that may hold any number of traces
THREADED = ANY_GAPS + "//all"  # that of one with a whole stack of owed symbols, which runs top-down

# Empty categories. The variable in each is shared by a trace and its filler.
TRACE = HIDDEN + "trace"  # Its mother, the node above it in the tree, is a trace.
FILLER = HIDDEN + "filler"  # The sister before it is a filler.
FILLS_ITSELF = HIDDEN + "mother"  # Its mother is a filler.
OWED_WORD = HIDDEN + "owed_word"  # (owed(Word, Variable), Word): it is itself the trace of a word.


def variant(category: Term, tag: str, extra: Term) -> Struct:
    return Struct(key_of(category)[0] + VARIANT_SEPARATOR + tag, (*args_of(category), extra))


def variant_key(key: Key, tag: str) -> Key:
    return key[0] + VARIANT_SEPARATOR + tag, key[1] + 1


def tag_of(key: Key) -> str:
    return key[0].partition(VARIANT_SEPARATOR)[2]


def gap_tag(trace: Key) -> str:
    """The tag of a variant that holds exactly one trace, of this category: `../np//1`."""
    return _GAP_PREFIX + indicator(trace, "//")


def has_gap(key: Key) -> bool:
    """Whether this is a variant that may hold a trace."""
    return tag_of(key).startswith(_GAP_PREFIX)


def gap_text(key: Key) -> str:
    """What a variant lacks, as it is shown after the name: `../np`, `../...` or nothing."""
    if not has_gap(key):
        return ""
    if tag_of(key) == ANY_GAPS:
        return ANY_GAPS
    without_arity, _, _ = tag_of(key).rpartition("//")
    return without_arity


def written_key(key: Key) -> Key:
    name, separator, _ = key[0].partition(VARIANT_SEPARATOR)
    return (name, key[1] - 1) if separator else key


def as_written(category: Term) -> Term:
    """The live term for the user's own category."""
    name, separator, _ = key_of(category)[0].partition(VARIANT_SEPARATOR)
    args = args_of(category)
    return live_term(plain_name(name), args[:-1] if separator else args)
