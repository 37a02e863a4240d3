"""The benchmarks run and check their answers. Their times are not tested."""

from click.testing import CliRunner

from compare import completion, lexicon, parallel


def test_completion():
    result = CliRunner().invoke(completion.main, ["-n", "20"])
    assert result.exit_code == 0 and "after 20 words" in result.output, result.output


def test_lexicon():
    result = CliRunner().invoke(lexicon.main, ["-n", "200", "--runs", "1"])
    assert (result.exit_code, len(result.stdout.splitlines())) == (0, 3)


def test_parallel(tmp_path):
    (tmp_path / "atis.cfg").write_text("S -> S S | 'a'")
    (tmp_path / "atis_sentences.txt").write_text("5 : a a a a\n0 : b")
    result = CliRunner().invoke(parallel.main, [str(tmp_path), "--size", "20", "--runs", "1"])
    assert (result.exit_code, len(result.stdout.splitlines())) == (0, 5)
