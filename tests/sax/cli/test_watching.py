import signal
import subprocess
import sys


def test_a_saved_grammar_is_tested_again_and_the_changes_are_shown(tmp_path):
    grammar = tmp_path / "g.dcg"
    grammar.write_text("s --> [a].")
    (tmp_path / "g.suite").write_text("a\nb\n")
    command = [sys.executable, "-m", "sax", "test", "g.dcg", "g.suite", "--watch"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    with subprocess.Popen(command, cwd=tmp_path, **pipes) as child:

        def next_run():
            return "".join(iter(child.stdout.readline, "Watching for changes. Ctrl-C stops.\n"))

        try:
            assert "1 passed, 1 failed" in next_run()
            grammar.write_text("s --> [b")
            assert "syntax error" in next_run()
            grammar.write_text("s --> [b].  ")
            changes = next_run()
        finally:
            child.send_signal(signal.SIGTERM)
    assert "broken: [sax] 'a': 1 parse -> no parse" in changes and "fixed: [sax] 'b'" in changes
