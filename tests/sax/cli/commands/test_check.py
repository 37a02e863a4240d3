def test_problems_fail_and_notes_do_not(run):
    files = {"bad.dcg": "s --> [a] | t.", "slow.dcg": "s --> t(1).\nt(N) --> {N > 0}, [a]."}
    bad, slow = (run("check", name, files=files) for name in files)
    assert (bad.exit_code, bad.stderr) == (1, "1 problem, no notes\n")
    assert (slow.exit_code, slow.stderr) == (0, "no problems, 1 note\n")


def test_only_the_warning_about_undefined_categories_is_left_out(run):
    result = run("check", "g.dcg", files={"g.dcg": ":- say('it has no rules').\ns --> t."})
    assert "directives were skipped" in result.stderr and "matches nothing" not in result.stderr
    assert "t//0 has no rules" in result.stdout
