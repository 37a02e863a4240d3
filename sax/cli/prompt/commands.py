"""The prompt's commands, which list and change rules."""

from __future__ import annotations

import os

import sax
from sax.cli.output import say, show
from sax.cli.prompt.changes import Change, WrittenRule
from sax.cli.prompt.live_grammar import LiveGrammar
from sax.workbench.suggestions import nearest

NAMES = (":add", ":drop", ":help", ":parse", ":quit", ":replace", ":rules", ":undo")

_HELP = """\
Type a sentence to parse it, or a rule to add it: {example}

:rules NAME      list the rules for NAME, with numbers
:rules           list your changes
:add RULE        add a rule or a Prolog clause, even if it could be a sentence
:replace RULE    put the rule in place of all those for its name
:drop NAME [N]   drop all the rules for NAME, or the one with the number N
:undo            take back your last change
:parse TEXT      parse the text, even if it looks like a rule or a command
:quit            leave, as Ctrl-D does

Changes last until you leave, and never touch a file. A file that you save is reloaded.
Tab completes a word. Up and Ctrl-R find earlier lines. Ctrl-C cancels a line or a parse."""
_NO_CHANGES = "You have changed nothing. To see a category's rules, type :rules and its name."


def obey(grammar: LiveGrammar, command: str, argument: str) -> None:
    """Any command but `:parse` and `:quit`, which are the loop's."""
    match command, argument.split():
        case ":help", _:
            is_prolog = grammar.core.program is not None
            show(_HELP.format(example="np --> det, adj, n." if is_prolog else "NP -> Det Adj N"))
        case ":rules", []:
            show("\n".join(change.command for change in grammar.changes) or _NO_CHANGES)
        case ":rules", [name]:
            _list(_rules_for(grammar, name))
        case ":add", [_, *_]:
            add(grammar, argument)
        case ":replace", [_, *_]:
            _replace(grammar, argument)
        case ":drop", [name]:
            count = len(_rules_for(grammar, name))
            _make(grammar, Change(f":drop {name}", dropped_names=frozenset([name])))
            say(f"Dropped {_counted(count)} for {name}.")
        case ":drop", [name, number]:
            _drop_one(grammar, name, number)
        case ":undo", []:
            _undo(grammar)
        case _:
            forms = (line[:17].strip() for line in _HELP.splitlines() if line.startswith(command))
            raise sax.Error(f"write {' or '.join(forms)}")


def add(grammar: LiveGrammar, text: str) -> None:
    rules = grammar.read_typed(text)
    _make(grammar, Change(f":add {text.strip()}", rules))
    say(f"Added {_counted(len(rules))} for {_names(rules)}.")


def _replace(grammar: LiveGrammar, text: str) -> None:
    rules = grammar.read_typed(text)
    names = frozenset(rule.name for rule in rules)
    change = Change(f":replace {text.strip()}", rules, names)
    count = sum(len(_rules_for(grammar, name)) for name in names if name)
    _make(grammar, change)
    say(f"Replaced {_counted(count)} for {_names(rules)}.")


def _drop_one(grammar: LiveGrammar, name: str, number: str) -> None:
    rules = {str(place): rule for place, rule in enumerate(_rules_for(grammar, name), 1)}
    if number not in rules:
        raise sax.Error(f"{name} has {_counted(len(rules))}, and none with the number {number}")
    rule = rules[number]
    _make(grammar, Change(f":drop {name} {number}  ({_one_line(rule)})", dropped_text=rule.text))
    say(f"Dropped {_one_line(rule)}")


def _undo(grammar: LiveGrammar) -> None:
    if not grammar.changes:
        raise sax.Error("there is no change to undo")
    *earlier, last = grammar.changes
    grammar.set_changes(earlier)
    say(f"Took back {last.command}")


def _make(grammar: LiveGrammar, change: Change) -> None:
    grammar.set_changes([*grammar.changes, change])


def _rules_for(grammar: LiveGrammar, name: str) -> list[WrittenRule]:
    rules = grammar.rules(name)
    if not rules:
        near = nearest(name, {rule.name for rule in grammar.rules()}, 1)
        raise sax.Error(f"there are no rules for {name}" + (f"; is it {near[0]}?" if near else ""))
    return rules


def _list(rules: list[WrittenRule]) -> None:
    width = len(str(len(rules)))
    for number, rule in enumerate(rules, 1):
        place = f"({rule.location._replace(file=os.path.basename(rule.location.file))})"
        show(f"{number:>{width}}  {_one_line(rule)}  {place}", branch=place)


def _one_line(rule: WrittenRule) -> str:
    return " ".join(line.strip() for line in rule.text.splitlines())


def _names(rules: tuple[WrittenRule, ...]) -> str:
    return ", ".join(dict.fromkeys(rule.name for rule in rules))


def _counted(count: int) -> str:
    return "1 rule" if count == 1 else f"{count:,} rules"
