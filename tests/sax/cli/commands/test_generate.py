def test_a_finite_language_is_listed_whole(run):
    grammar = {"g.dcg": "s --> n(N), v(N).\nn(sg) --> [it].\nn(pl) --> [we].\nv(pl) --> [go]."}
    result = run("generate", "g.dcg", files=grammar)
    assert (result.stdout, result.exit_code) == ("we go\n", 0) and "no more" in result.stderr


def test_an_empty_language_fails(run):
    result = run("generate", "g.dcg", "--seed", "1", files={"g.dcg": "s --> [a], {fail}."})
    assert (result.stdout, result.exit_code) == ("", 1)


def test_what_is_printed_parses_as_printed(run):
    for name in ("japanese", "english", "calculator"):
        sentences = run("generate", name, "--seed", "3").stdout
        assert len(sentences.splitlines()) == 10
        assert run("parse", name, "--format", "count", input=sentences).exit_code == 0


def test_it_says_why_it_may_have_missed_sentences(run):
    grammar = {"g.dcg": "s --> [W], {noun(W)} | a, [y].\na, [y] --> [x]."}
    said = run("generate", "g.dcg", "--max-length", "2", files=grammar).stderr
    assert "only samples" in said and "noun/1" in said and "g.dcg:2: a pushback" in said
