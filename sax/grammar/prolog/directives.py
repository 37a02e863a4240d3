"""The goals that only have a meaning while files are being loaded."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from sax.errors import GrammarError, cause_of
from sax.files.includes import NoSuchFile, OutsideRoot
from sax.grammar.prolog.flaws import names_in
from sax.grammar.prolog.scopes import key_of_indicator
from sax.grammar.prolog.sources import Lacking, path_text
from sax.logic.freezing import copy_term, freeze
from sax.logic.modules import unqualified
from sax.logic.syntax.reader import DOUBLE_QUOTES
from sax.logic.syntax.writer import write_term
from sax.logic.terms import (
    CONS,
    NIL,
    Key,
    Struct,
    Term,
    Var,
    args_of,
    deref,
    is_callable,
    is_struct,
    key_of,
    live_term,
    make_list,
    split_list,
)
from sax.solver.builtins.registry import Answers, Builtin, answering
from sax.solver.code import BUILT_IN
from sax.solver.library import library_of
from sax.solver.throwing import Refused, error

if TYPE_CHECKING:
    from sax.grammar.prolog.program_reader import ProgramReader
    from sax.solver.machine import Machine

# A declaration gets the reader, the goal, and the module that it is for.
DECLARATIONS: dict[Key, Callable[[ProgramReader, Any, str], None]] = {}
# A question gets the reader and the goal's arguments, and yields its answers.
_QUESTIONS: dict[Key, Callable[..., Answers]] = {}

# These flags would change how the rest is read or run.
_UNSUPPORTED_FLAGS = {
    "back_quotes": "codes",
    "character_escapes": "true",
    "iso": "false",
    "occurs_check": "false",
    "prefer_rationals": "false",
    "unknown": "error",
    "var_prefix": "false",
}


def _register(table: dict[Key, Any], *indicators: str) -> Callable[[Any], Any]:
    def register(function: Any) -> Any:
        for name, _, arity in (each.rpartition("/") for each in indicators):
            table[name, int(arity)] = function
        return function

    return register


_declaration, _question = partial(_register, DECLARATIONS), partial(_register, _QUESTIONS)


def library_while_loading(key: Key) -> str | None:
    return "lists" if key in DECLARATIONS or key in _QUESTIONS else library_of(key)


def as_builtins(reader: ProgramReader) -> dict[Key, Builtin]:
    """For a directive that computes what to declare or load."""

    def declare(key: Key, machine: Machine, *args: Term) -> bool:
        try:
            DECLARATIONS[key](reader, copy_term(live_term(key[0], args)), reader.module)
        except NoSuchFile:
            reader.note_lacking(Lacking(write_term(args[0], limit=60), None))
            raise error("existence_error", "source_sink", args[0]) from None
        except OutsideRoot as outside:
            shown = f"{write_term(args[0], limit=60)} (its folder needs a wider --root)"
            reader.note_lacking(Lacking(shown, None))
            raise Refused(cause_of(outside)) from None
        return True

    def ask(key: Key, machine: Machine, *args: Term) -> Answers:
        return _QUESTIONS[key](reader, *args)

    builtins = {key: Builtin(BUILT_IN, partial(declare, key)) for key in DECLARATIONS}
    return builtins | {key: Builtin(BUILT_IN, answering(partial(ask, key))) for key in _QUESTIONS}


@_declaration("discontiguous/1", "encoding/1", "style_check/1", "public/1", "volatile/1", "det/1")
@_declaration("predicate_options/3", "license/1", "license/2", "noprofile/1")
@_declaration("set_test_options/1", "require/1", "non_terminal/1", "debug/1")
def _no_effect(reader: ProgramReader, goal: Term, module: str) -> None:
    """Accepted."""


@_declaration("module_transparent/1")
def _transparent(reader: ProgramReader, goal: Term, module: str) -> None:
    for spec, owner in _specs(goal.args[0], module):
        if key := key_of_indicator(spec):
            reader.transparent[owner, key] = reader.location


@_declaration("import/1")
def _import(reader: ProgramReader, goal: Term, module: str) -> None:
    for spec, owner in _specs(goal.args[0], module):
        reader.scopes.import_module(owner, make_list([spec]), module, reexports=False)


@_declaration("op/3")
def _operator(reader: ProgramReader, goal: Term, module: str) -> None:
    reader.scopes.declare_operators(goal, module, reader.location)


@_declaration("module/2", "module/3")
def _module(reader: ProgramReader, goal: Term, module: str) -> None:
    name = goal.args[0]
    if type(name) is not str:
        name = os.path.splitext(os.path.basename(reader.location.file))[0]
    reader.begin_module(name)
    reader.scopes.export(goal.args[1], name, reader.location)


@_declaration("export/1")
def _export(reader: ProgramReader, goal: Term, module: str) -> None:
    reader.scopes.export(goal.args[0], module, reader.location)


@_declaration("begin_tests/1", "begin_tests/2")
def _begin_tests(reader: ProgramReader, goal: Term, module: str) -> None:
    reader.enter_block("tests of " + write_term(goal.args[0]))


@_declaration("end_tests/1")
def _end_tests(reader: ProgramReader, goal: Term, module: str) -> None:
    reader.leave_block()


@_declaration("set_prolog_flag/2", "create_prolog_flag/3")
def _flag(reader: ProgramReader, goal: Term, module: str) -> None:
    name, value = goal.args[:2]
    if name == "double_quotes":
        if value not in DOUBLE_QUOTES:
            cause = f"double_quotes is one of {', '.join(DOUBLE_QUOTES)}"
            raise GrammarError(cause, reader.location)
        reader.set_double_quotes(value)
    elif type(name) is str and _UNSUPPORTED_FLAGS.get(name, value) == value:
        reader.store.program.flags[name] = freeze(value)
    else:
        reader.skip(goal)


@_declaration("dynamic/1", "dynamic/2", "thread_local/1", "multifile/1", "table/1")
def _declare(reader: ProgramReader, goal: Term, module: str) -> None:
    if goal.name == "table" and not names_in(goal.args).isdisjoint(("incremental", "monotonic")):
        reader.program.has_incremental_tables = True
    for spec, owner in _specs(goal.args[0], module):
        key = key_of_indicator(spec)
        if key is None:
            cause = f"{goal.name} needs name/arity or name//arity"
            if goal.name != "table" or not is_callable(spec) or key_of(spec)[0] in ("/", "//"):
                raise GrammarError(cause, reader.location)
            modes = GrammarError(f"{cause}; modes are not supported", reader.location)
            reader.mistakes.note_predicate(key_of(spec)[0], modes)
        elif goal.name == "table":
            reader.store.tabled.add((owner, key))
        elif goal.name == "multifile":
            reader.multifile.add((owner, key))
            reader.store.declare((owner, key))
        else:
            name, _ = reader.store.changing(owner, key)
            reader.store.dynamic.add(reader.store.place_of(name) or (owner, key))


def _specs(specs: Term, module: str) -> Iterator[tuple[Term, str]]:
    """The parts of `a/1, m:[b/2, c/3] as subsumptive`, each with its module."""
    pending = [(specs, module)]
    while pending:
        spec, owner = unqualified(*pending.pop())
        if is_struct(spec, ",", 2) or is_struct(spec, CONS, 2):
            pending += ((part, owner) for part in reversed(spec.args))
        elif is_struct(spec, "as", 2):
            pending.append((spec.args[0], owner))
        elif is_struct(spec, "/", 2) or is_struct(spec, "//", 2):
            yield spec, unqualified(spec.args[0], owner)[1]
        elif spec != NIL:
            yield spec, owner


@_declaration("meta_predicate/1")
def _meta_predicate(reader: ProgramReader, goal: Term, module: str) -> None:
    for head, owner in _specs(goal.args[0], module):
        if is_callable(head):
            kinds = tuple([freeze(kind) for kind in args_of(head)])
            reader.program.modules.meta_arguments[owner, key_of(head)] = kinds


@_declaration("use_module/1", "use_module/2", "ensure_loaded/1", "consult/1", "[|]/2")
@_declaration("reexport/1", "reexport/2", "load_files/1", "load_files/2", "reconsult/1")
@_declaration("autoload/1", "autoload/2", "ensure_loaded/2")
def _load(reader: ProgramReader, goal: Term, module: str) -> None:
    sources, module = unqualified(goal if goal.name == CONS else goal.args[0], module)
    wanted: Term = "all"
    if goal.name == "load_files":
        options = split_list(goal.args[1])[0] if len(goal.args) == 2 else []
        wanted = next((each.args[0] for each in options if is_struct(each, "imports", 1)), "all")
    elif len(goal.args) == 2 and goal.name != CONS:
        wanted = goal.args[1]
    for source in split_list(sources)[0] if is_struct(sources, CONS, 2) else [sources]:
        if source != NIL:
            reader.load(*unqualified(source, module), deref(wanted), goal.name == "reexport")


@_declaration("include/1")
def _include(reader: ProgramReader, goal: Term, module: str) -> None:
    reader.include(goal.args[0])


@_declaration("initialization/1", "initialization/2")
def _initialization(reader: ProgramReader, goal: Term, module: str) -> None:
    when = goal.args[1] if len(goal.args) == 2 else "after_load"
    if when == "now":
        reader.run(goal.args[0], module)
    elif when == "after_load":
        reader.run_after_load(goal.args[0], module)
    else:
        reader.skip(goal)  # It is for a program that has been started as a command.


@_declaration("compile_aux_clauses/1")
def _add_clauses(reader: ProgramReader, goal: Term, module: str) -> None:
    for term in split_list(goal.args[0])[0] if is_struct(goal.args[0], CONS, 2) else goal.args:
        reader.take(deref(term))


@_question("prolog_load_context/2")
def _load_context(reader: ProgramReader, name: Term, value: Term) -> Answers:
    path, read = reader.file.identity, reader.term_in_hand
    names = make_list([Struct("=", pair) for pair in read.variables.items()])
    yield from {"module": reader.module, "file": path, "source": reader.unit_identity}.items()
    yield from {"directory": os.path.dirname(path) or ".", "dialect": "swi"}.items()
    yield from {"term": read.term, "variable_names": names}.items()


@_question("source_location/2")
def _source_location(reader: ProgramReader, file: Term, line: Term) -> Answers:
    yield reader.file.identity, reader.location.line


@_question("exists_source/1")
def _exists(reader: ProgramReader, source: Term) -> Answers:
    try:
        if not isinstance(reader.sources.find(source, reader.location), Lacking):
            yield (None,)
    except NoSuchFile:
        return
    except OutsideRoot as outside:
        raise Refused(cause_of(outside)) from None


@_question("exists_file/1")
def _exists_file(reader: ProgramReader, path: Term) -> Answers:
    if _readable(reader, _text(path), ()):
        yield (None,)


def _readable(reader: ProgramReader, path: str, extensions: Sequence[str]) -> str | None:
    try:
        return reader.includes.read(path, reader.location, extensions).identity
    except NoSuchFile:
        return None
    except OutsideRoot as outside:
        raise Refused(cause_of(outside)) from None


@_question("absolute_file_name/2", "absolute_file_name/3")
def _absolute(reader: ProgramReader, source: Term, path: Term, options: Term = NIL) -> Answers:
    given = {
        key_of(each)[0]: deref(args_of(each)[0]) for each in split_list(options)[0] if args_of(each)
    }
    folder = os.path.dirname(reader.file.identity)
    if base := path_text(given.get("relative_to")):
        is_file = base in (reader.file.identity, reader.unit_identity)
        folder = os.path.join(folder, os.path.dirname(base) if is_file else base)
    extensions = ["." + _text(each).lstrip(".") for each in split_list(given.get("extensions"))[0]]
    if given.get("file_type") in ("prolog", "source"):
        extensions += (".pl", ".prolog")
    must_exist = given.get("access", "none") != "none" and given.get("file_type") != "directory"
    for name in reader.sources.paths(source):
        whole = os.path.normpath(os.path.join(folder, name))
        if found := _readable(reader, whole, extensions) if must_exist else whole:
            yield None, found
            return
    if given.get("file_errors") != "fail":
        raise error("existence_error", "source_sink", source)


@_question("file_directory_name/2")
def _directory(reader: ProgramReader, path: Term, folder: Term) -> Answers:
    yield None, os.path.dirname(_text(path).rstrip("/")) or "."


@_question("file_base_name/2")
def _base(reader: ProgramReader, path: Term, name: Term) -> Answers:
    yield None, os.path.basename(_text(path).rstrip("/"))


@_question("directory_file_path/3")
def _join(reader: ProgramReader, folder: Term, name: Term, path: Term) -> Answers:
    if type(folder) is Var or type(name) is Var:
        yield os.path.dirname(_text(path)) or ".", os.path.basename(_text(path)), None
    else:
        yield None, None, os.path.join(_text(folder), _text(name))


def _text(path: Term) -> str:
    text = path_text(path)
    if text is None:
        raise error("type_error", "atom", path)
    return text
