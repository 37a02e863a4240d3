"""An all-parses parser for definite clause grammars and NLTK's grammars.

The names in `__all__`, and `sax.nltk.ChartParser`, are the public interface. All else is private.
"""

from sax.base import builds as _builds  # noqa: F401  (first: it decides how the rest is loaded)
from sax.base import moved_names as _moved_names
from sax.errors import (
    ConditionError,
    Error,
    GrammarError,
    GrammarWarning,
    LimitError,
    TimeLimitError,
)
from sax.forest.failure import Failure
from sax.forest.forest import Forest, Parse
from sax.forest.tree import Tree
from sax.grammar.python_values import Term, Var
from sax.input.lattice import Lattice
from sax.limits import Limits
from sax.loader import Grammar, load, loads
from sax.parser import Parser
from sax.session import ANY, Session

_moved_names.install()

__version__ = "0.1.0"

__all__ = [
    "ANY",
    "ConditionError",
    "Error",
    "Failure",
    "Forest",
    "Grammar",
    "GrammarError",
    "GrammarWarning",
    "Lattice",
    "LimitError",
    "Limits",
    "Parse",
    "Parser",
    "Session",
    "Term",
    "TimeLimitError",
    "Tree",
    "Var",
    "load",
    "loads",
]
