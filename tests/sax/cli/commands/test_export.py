def test_handlers_are_listed_by_category(run):
    grammar = {"g.dcg": "s --> np, vp.\nvp --> [sees], np.\nnp --> [kim]."}
    output = run("export", "g.dcg", "--to", "handlers", files=grammar).stdout
    assert "\nnp\n  type one: X gives id1(X)\n  type two: id2(X) gives vp(X)\n" in output


def test_a_refusal_prints_no_program(run):
    result = run("export", "g.dcg", "--to", "bup-prolog", files={"g.dcg": "s --> [a], !."})
    assert (result.stdout, result.exit_code) == ("", 2) and "g.dcg:1" in result.stderr


def handlers(run, name, text):
    return run("export", name, "--to", "handlers", files={name: text}).stdout


def test_a_gblg_rule_shows_the_users_equation_but_not_the_lowerings(run):
    grammar = "s --> (n <<< t), (v(_), t | t, v(_)).\nn --> [a].\nv(X) --> {X = [a]}, [b], w(X).\n"
    output = handlers(run, "g.gblg", grammar + "w([a]) --> [c].")
    assert "=[a]}" in output and "has(" not in output and "$$" not in output


def test_a_condition_is_shown_whatever_its_atoms_spell(run):
    output = handlers(run, "g.dcg", "s --> [X], {member(X-_, ['Z-1'-a, 'US$$'-b])}.")
    assert "{member(A-_,['Z-1'-a,'US$$'-b])}" in output


def test_a_word_with_an_apostrophe_is_listed_after_the_categories(run):
    output = handlers(run, "g.cfg", "S -> \"it's\" A\nA -> 'a'")
    assert output.index("\nA\n") < output.index('\n"it\'s"\n')


def test_a_goal_with_a_loose_prefix_operator_gets_brackets(run):
    grammar = {"g.dcg": "s --> [X], {known(X)}.\nknown(X) :- public(X), atom(X).\npublic(a)."}
    output = run("export", "g.dcg", "--to", "bup-prolog", files=grammar).stdout
    assert "known(A) :-\n    (public A),\n    atom(A)." in output


def test_output_features_are_exported(run):
    text = "% start S\nS[SEM=[NOT=?x]] -> 'not' S[SEM=?x]\nS[SEM=raining] -> 'rain'"
    for target in ("sax-prolog", "bup-prolog"):
        assert "raining" in run("export", "g.fcfg", "--to", target, files={"g.fcfg": text}).stdout


def test_what_the_program_will_lack_is_named(run):
    files = {"g.dcg": "s --> det, n.", "g.lex": "det --> [an].\nn --> [owl].\n"}
    arguments = ("export", "g.dcg", "--lexicon", "g.lex", "--to", "sax-prolog")
    assert run(*arguments, files=files).stderr == ""
    files["g.lex"] += "only_before_sound(vowel) --> [an].\nn --> [matching('[0-9]+')]."
    result = run(*arguments, files=files)
    assert "`matching`" in result.stderr and "`only_before_sound`" in result.stderr
    assert result.exit_code == 0 and "sax_form(owl" in result.stdout
