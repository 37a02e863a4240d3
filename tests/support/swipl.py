"""Asks SWI-Prolog."""

import os
import subprocess
import tempfile
from pathlib import Path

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
