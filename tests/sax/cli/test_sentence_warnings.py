import pytest

FILES = {
    "g.dcg": "s --> [select], cols.  cols --> [_] ; [_], [','], cols.",
    "in.txt": "select a , b\n" + "select a,b\n" * 20,
}


@pytest.mark.parametrize(
    "arguments",
    [
        ["parse", "g.dcg", "--input", "in.txt", "--format", "count"],
        ["parse", "g.dcg", "--input", "in.txt", "--format", "count", "--jobs", "2"],
        ["test", "g.dcg", "in.txt"],
    ],
)
def test_the_first_few_have_their_lines_and_the_others_are_counted(run, arguments):
    result = run(*arguments, files=FILES)
    *first, last = result.stderr.splitlines()
    leads = [line.partition(" was read")[0] for line in first]
    assert leads == [f"warning: in.txt:{line}: 'a,b'" for line in (2, 3, 4)]
    assert (last, result.exit_code) == ("warning: 17 more sentences had such a warning", 0)
