"""Asks SWI-Prolog."""

import os
import subprocess
import tempfile
from pathlib import Path

from sax.logic.syntax.writer import write_term
from sax.logic.terms import String, make_list

# answers(Goal, Template) prints one line: the answers, separated by tabs, or why there are none.
_DRIVER = r"""
:- encoding(utf8).
:- style_check(-singleton), style_check(-discontiguous), style_check(-no_effect).
:- set_stream(user_output, encoding(utf8)).
answers(Goal, Template) :-
    limit(Most),
    catch(call_with_inference_limit(findall(Template, Goal, Found), Most, Result), Ball, true),
    (   nonvar(Ball) -> ( Ball = error(E, _) -> functor(E, Name, _) ; Name = ball ),
        write(error:Name)
    ;   Result == inference_limit_exceeded -> write(error:endless)
    ;   forall(member(A, Found),
            ( copy_term(A, B, _), numbervars(B, 0, _), writeq(B), write('\t') ))
    ), nl.
"""


def run_prolog(queries, files=(), inferences=200_000):
    """For each (goal, template): a list of answers, or the name of an error.

    Each of `files` is the text of a module, named m0, m1, ...
    """
    with tempfile.TemporaryDirectory() as folder:
        lines = [_DRIVER, f"limit({inferences})."]
        for number, text in enumerate(files):
            header = f":- module(m{number}, []).\n:- encoding(utf8).\n"
            Path(folder, f"m{number}.pl").write_text(header + text, "utf-8")
            lines.append(f":- use_module(m{number}).")
        lines += [f"q(({goal}), ({template}))." for goal, template in queries]
        lines.append("main :- forall(q(Goal, Template), answers(Goal, Template)).")
        Path(folder, "main.pl").write_text("\n".join(lines), "utf-8")
        done = subprocess.run(
            ["swipl", "-q", "-g", "main", "-t", "halt", "main.pl"],
            cwd=folder,
            capture_output=True,
            encoding="utf-8",
            env={**os.environ, "LC_ALL": "C.UTF-8"},
            timeout=200,
        )
    rows = done.stdout.split("\n")[:-1]
    assert "ERROR" not in done.stderr and len(rows) == len(queries), done.stderr[:2000]
    return [row[6:] if row.startswith("error:") else row.split("\t")[:-1] for row in rows]


_ON_FILE = r"""
load_files(user:File, []),
( source_file_property(File, module(M)) -> true ; M = user ),
term_string(Goal, Start, [module(M)]),
forall(phrase(M:Goal, Words),
    ( copy_term(Goal, Copy, _), numbervars(Copy, 0, _),
      write_term(Copy, [quoted(true), numbervars(true), module(M)]), nl ))
"""


def run_on_file(path, start, tokens):
    """The answers of a fresh Prolog that has loaded the file, to a goal in the file's module."""
    given = [write_term(str(path)), write_term(String(start)), write_term(make_list(tokens))]
    goal = "File = {}, Start = {}, Words = {},".format(*given) + _ON_FILE
    done = subprocess.run(
        ["swipl", "-q", "-g", goal, "-t", "halt"],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        env={**os.environ, "LC_ALL": "C.UTF-8"},
        timeout=60,
    )
    assert "ERROR" not in done.stderr, done.stderr[:2000]
    return done.stdout.splitlines()
