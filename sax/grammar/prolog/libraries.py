"""What sax knows of the libraries that files ask for."""

from __future__ import annotations

from sax.solver.library import library

# These need no file of sax's library: what programs use of them is built in, or has no effect.
_BUILT_IN = frozenset(
    "aggregate apply apply_macros assoc backcomp between charsio codesio ctypes debug dif error"
    " freeze gensym iso_ext lists occurs option ordsets pairs plunit predicate_options"
    " solution_sequences strings tabling terms when yall".split()
)
_OTHER_NAMES = {"http/dcg_basics": "dcg/basics"}

_CONSTRAINTS = (
    "760 yfx #<==>  750 xfy #==>  750 yfx #<==  740 yfx #\\/  730 yfx #\\  720 yfx #/\\  710 fy #\\"
    "  700 xfx #> #< #>= #=< #= #\\= in ins in_set  450 xfx .."
)
_OPERATORS = {
    "clpfd": _CONSTRAINTS,
    "clp/clpfd": _CONSTRAINTS,
    "clpz": _CONSTRAINTS + "  150 fx #",
    "clpb": "300 fy ~  500 yfx #",
    "chr": (
        "1200 xfx @  1190 xfx pragma  1180 xfx ==> <=>  1130 xfx --->  1100 xfx \\  500 yfx #"
        "  1150 fx constraints chr_constraint chr_preprocessor handler rules chr_type"
        " chr_declaration ?"
    ),
    "atts": "1199 fx attribute",
    "coinduction": "1150 fx coinductive",
    "http/html_write": "1150 fx html_meta",
    "http/json_convert": "1150 fx json_object",
    "lambda": "201 xfx +\\",
    "persistency": "1150 fx persistent",
    "record": "1150 fx record",
    "semweb/rdf11": "1150 fx rdf_meta  650 xfx ^^  110 xfx @",
    "semweb/rdf_db": "1150 fx rdf_meta",
    "semweb/rdf_prefixes": "1150 fx rdf_meta",
    "tables": "900 fy tnot",
    "wfs": "900 fy tnot",
    "xpath": "400 fx // /  200 fy @",
}
_WITHOUT_OPERATORS = frozenset(
    "base64 clpq clpr csv date dicts filesex format heaps http/http_dispatch http/json lazy_lists"
    " main nb_set optparse pio pprint process pure_input quasi_quotations random rbtrees readutil"
    " settings sgml socket thread time ugraphs uri url utf8 varnumbers".split()
)


def file_of(name: str) -> str:
    """The name that the library has, or would have, among sax's own."""
    return _OTHER_NAMES.get(name, name).replace("/", "_")


def is_provided(name: str) -> bool:
    return name in _BUILT_IN or file_of(name) in library().files


def operators_of(name: str) -> list[tuple[int, str, str]]:
    """Those that the library exports, whether or not sax has its predicates."""
    found = []
    for group in filter(None, _OPERATORS.get(name, "").split("  ")):
        priority, specifier, *names = group.split()
        found += [(int(priority), specifier, each) for each in names]
    return found


def has_known_operators(name: str) -> bool:
    return name in _OPERATORS or name in _WITHOUT_OPERATORS
