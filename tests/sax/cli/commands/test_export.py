def test_handlers_are_listed_by_category(run):
    grammar = {"g.dcg": "s --> np, vp.\nvp --> [sees], np.\nnp --> [kim]."}
    output = run("export", "g.dcg", "--to", "handlers", files=grammar).stdout
    assert "\nnp\n  type one: X gives id1(X)\n  type two: id2(X) gives vp(X)\n" in output


def test_a_refusal_prints_no_program(run):
    result = run("export", "g.dcg", "--to", "bup-prolog", files={"g.dcg": "s --> [a], !."})
    assert (result.stdout, result.exit_code) == ("", 2) and "g.dcg:1" in result.stderr
