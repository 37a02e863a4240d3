"""The prompt, in a real terminal."""

import subprocess
import sys

from tests.support.terminal import CTRL_C, CTRL_D, CTRL_U, UP, Terminal

GRAMMAR = """s --> np, [sleep].
np --> [the], n.
n --> [cats] | [cattle] | [dogs].
"""
ARROWS = """F -> A | A '->' F | ':' A
A -> 'p' | 'q' | 'help'
"""


def prompt(folder, text=GRAMMAR, name="g.dcg", *options, **variables):
    (folder / name).write_text(text, "utf-8")
    return Terminal(folder, "parse", name, "--format", "bracket", *options, **variables)


def test_tab_completes_lists_and_explains(tmp_path):
    with prompt(tmp_path) as terminal:
        terminal.wait_for_line("g> ")
        terminal.press("T\tc\t")
        terminal.wait_for_line("g> The cat")
        terminal.wait_for(r"cats\s+cattle")
        assert terminal.enter("\t\t s\t") == "(s (np the (n cattle)) sleep)"
        terminal.press("the the \t")
        terminal.wait_for("nothing can follow")
        terminal.press(CTRL_U + ":ru\tn\t")
        terminal.wait_for(r"^g> :rules n\n\s+n\s+np$")
        terminal.press(CTRL_U + CTRL_D)
        assert terminal.exit_status() == 0


def test_the_last_of_thousands_of_words_can_be_chosen(tmp_path):
    words = " | ".join(f"'w{number:05}'" for number in range(10_500))
    with prompt(tmp_path, f"S -> {words}", "g.cfg") as terminal:
        terminal.wait_for_line("g> ")
        terminal.press("\t" + UP)
        terminal.wait_for_line("g> w10499")


def test_history_lasts_across_runs(tmp_path):
    with prompt(tmp_path) as terminal:
        assert "no parse" in terminal.enter("the dogs")
        terminal.press(":quit\r")
        assert terminal.exit_status() == 1
    with prompt(tmp_path) as terminal:
        terminal.wait_for_line("g> ")
        terminal.press(UP + UP)
        terminal.wait_for_line("g> the dogs")


def test_rules_are_typed_and_files_reloaded(tmp_path):
    file = tmp_path / "g.dcg"
    with prompt(tmp_path, XDG_STATE_HOME=str(file)) as terminal:  # No history can be written there.
        assert terminal.enter("np --> [we].") == "Added 1 rule for np."
        assert "<typed 2>:1:12: syntax error" in terminal.enter("np --> [a] [b].")
        assert "np --> det, n." in terminal.enter("NP -> Det N")
        assert "no command :halp" in terminal.enter(":halp") and ":undo" in terminal.enter(":help")
        assert file.read_text() == GRAMMAR

        file.write_text(GRAMMAR + "s --> np, [snore")
        answer = terminal.enter("we sleep")
        assert "error: g.dcg:4" in answer and answer.endswith("(s (np we) sleep)")
        terminal.wait_for_line("g (stale)> ")

        file.write_text(GRAMMAR + "s --> np, [snore].")
        terminal.press("we sn\t")
        terminal.wait_for_line("g> we snore ")
        assert terminal.lines[-2] == "Reloaded g.dcg, with your changes."
        assert terminal.enter() == "(s (np we) snore)"
        pasted = "\x1b[200~np -->\n    [you].\nyou sleep\x1b[201~\r"
        terminal.press(pasted)
        terminal.wait_for(r"\(s \(np you\) sleep\)")


def test_sentences_may_look_like_rules_and_commands(tmp_path):
    with prompt(tmp_path, ARROWS, "g.cfg") as terminal:
        assert terminal.enter("p -> q") == "(F (A p) -> (F (A q)))"
        assert terminal.enter(":p") == "(F : (A p))"
        assert terminal.enter(":parse :help") == "(F : (A help))"
        answer = terminal.enter("p -> z")
        assert answer.startswith("no parse") and ":add" in answer
        assert terminal.enter("A -> 'z'") == "Added 1 rule for A."
        assert terminal.enter("p -> z") == "(F (A p) -> (F (A z)))"


def test_ctrl_c_cancels_a_line_or_a_parse(tmp_path):
    endless = "s --> [ok] | [go], {writeln(started), between(1, inf, _), fail}."
    with prompt(tmp_path, endless, "g.dcg", "--limit", "steps=999999999999") as terminal:
        terminal.wait_for_line("g> ")
        terminal.press("never mind" + CTRL_C)
        terminal.wait_for("never mind\ng>$")
        terminal.press("go\r")
        terminal.wait_for("started")
        terminal.press(CTRL_C)
        terminal.wait_for("Cancelled.\ng>$")
        assert terminal.enter("ok") == "(s ok)"
        terminal.press(CTRL_D)
        assert terminal.exit_status() == 0


def test_there_is_no_prompt_if_results_go_to_a_pipe(tmp_path):
    command = f"'{sys.executable}' -m sax parse pp --format count | cat"
    with Terminal(tmp_path, "-c", command, program=["sh"]) as terminal:
        terminal.wait_for("Type one sentence a line")
        terminal.wait_for_line("")
        terminal.press("we saw ships\r" + CTRL_D)
        assert terminal.exit_status() == 0
        assert terminal.lines[1:] == ["we saw ships", "1"]


def test_only_the_prompt_imports_the_line_editor():
    command = [sys.executable, "-X", "importtime", "-m", "sax", "parse", "pp"]
    done = subprocess.run(command, input="we saw ships", capture_output=True, text=True)
    assert "sax.cli.printer" in done.stderr and "prompt_toolkit" not in done.stderr
