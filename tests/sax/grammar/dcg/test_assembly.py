import pytest

import sax


def test_a_quoted_empty_list_gets_a_warning():
    with pytest.warns(sax.GrammarWarning, match=r"<text>:2: '\[\]' is the empty list here"):
        sax.loads("s --> [].\ns --> ['[]'].")
