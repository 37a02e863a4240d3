"""The benchmarks run and check their answers. Their times are not tested."""

from click.testing import CliRunner

from compare import corpora, lexicon, parallel, scaling


def test_corpora_checks_counts_before_it_reports(tmp_path):
    (tmp_path / "atis.cfg").write_text("S -> S S | 'a'")
    (tmp_path / "atis_sentences.txt").write_text("5 : a a a a\n0 : b")
    args = [str(tmp_path), "-w", "atis", "--runs", "1", "-p", "nltk", "-p", "sax"]
    result = CliRunner().invoke(corpora.main, args)
    assert (result.exit_code, len(result.stdout.splitlines())) == (0, 4)
    (tmp_path / "atis_sentences.txt").write_text("4 : a a a a")
    assert CliRunner().invoke(corpora.main, args).exit_code == 1


def test_scaling():
    result = CliRunner().invoke(scaling.main, ["-n", "300"])
    assert (result.exit_code, len(result.stdout.splitlines())) == (0, len(scaling.SHAPES) + 4)


def test_lexicon():
    result = CliRunner().invoke(lexicon.main, ["-n", "200", "--runs", "1"])
    assert (result.exit_code, len(result.stdout.splitlines())) == (0, 3)


def test_parallel(tmp_path):
    (tmp_path / "atis.cfg").write_text("S -> S S | 'a'")
    (tmp_path / "atis_sentences.txt").write_text("5 : a a a a\n0 : b")
    result = CliRunner().invoke(parallel.main, [str(tmp_path), "--size", "20", "--runs", "1"])
    assert (result.exit_code, len(result.stdout.splitlines())) == (0, 5)
