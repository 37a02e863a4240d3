import io
import unicodedata
import warnings

import pytest

import sax
from sax.files.decoding import read_lines

TEXT = "% café\ns --> [café].\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_marked_encodings_and_any_line_ends(encoding, newline, tmp_path):
    path = tmp_path / "grammar.TXT"
    path.write_bytes(TEXT.replace("\n", newline).encode(encoding))
    assert sax.Parser(sax.load(path)).parse("café").count == 1


def test_latin_1_is_a_guess_that_is_announced_unless_only_comments_depend_on_it(tmp_path):
    path = tmp_path / "grammar.pl"
    path.write_bytes(TEXT.encode("latin-1"))
    with pytest.warns(sax.GrammarWarning, match="grammar.pl:2: not UTF-8"):
        assert sax.Parser(sax.load(path)).parse("café").count == 1
    path.write_bytes("% café\ns --> [a].".encode("latin-1"))
    with warnings.catch_warnings(action="error"):
        assert sax.Parser(sax.load(path)).parse("a").count == 1


def test_an_encoding_can_be_named_or_declared(tmp_path):
    path = tmp_path / "grammar.pl"
    path.write_bytes("s --> [猫].".encode("shift_jis"))
    assert sax.Parser(sax.load(path, encoding="shift_jis")).parse("猫").count == 1
    path.write_bytes(":- encoding(euc_jp).\ns --> [猫].".encode("euc_jp"))
    assert sax.Parser(sax.load(path)).parse("猫").count == 1


@pytest.mark.parametrize(
    ("data", "encoding", "message"),
    [
        (b"\x7fELF\0\xff", None, "not a text file"),
        (b"\n\xff", "utf-8", ":2: this is not valid"),
        (b"a", "x", "unknown encoding"),
    ],
)
def test_an_unreadable_file_is_an_error(data, encoding, message, tmp_path):
    (tmp_path / "g.pl").write_bytes(data)
    with pytest.raises(sax.GrammarError, match=message):
        sax.load(tmp_path / "g.pl", encoding=encoding)


@pytest.mark.parametrize("text", ["S -> 'a'", "S -> 'a' [1.0]", "S[F=x] -> 'a'", "s --> [a]."])
def test_an_unknown_extension_leaves_the_notation_to_the_text(text, tmp_path):
    (tmp_path / "grammar.txt").write_text(text)
    assert sax.Parser(sax.load(tmp_path / "grammar.txt")).parse("a").count == 1


def test_a_stray_byte_in_a_comment_does_not_garble_utf_8(tmp_path):
    (tmp_path / "g.pl").write_bytes(b"% \xff\n" + TEXT.encode())
    with warnings.catch_warnings(action="ignore"):
        assert sax.Parser(sax.load(tmp_path / "g.pl")).parse("café").count == 1


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_lines_are_read_one_at_a_time(encoding, newline):
    file = io.BytesIO(newline.join(["thé", "", "café"]).encode(encoding))
    with warnings.catch_warnings(action="ignore"):
        assert list(read_lines(file, "in")) == ["thé", "", "café"]


EAST_ASIAN = {
    "shift_jis": ["猫", "が", "魚", "を", "食べる"],
    "euc_jp": ["猫", "が", "魚", "を", "食べる"],
    "gbk": ["那个", "学生", "喜欢", "看", "书"],
    "big5": ["那個", "學生", "喜歡", "看", "書"],
}


@pytest.mark.parametrize(("encoding", "words"), EAST_ASIAN.items())
def test_an_east_asian_encoding_is_a_guess_that_is_announced(encoding, words, tmp_path):
    (tmp_path / "g.pl").write_bytes(f"s --> [{', '.join(words)}].".encode(encoding))
    with pytest.warns(sax.GrammarWarning, match=f"g.pl:1: .*read as {encoding}.*--encoding"):
        assert sax.Parser(sax.load(tmp_path / "g.pl")).parse(words).count == 1
    with pytest.warns(sax.GrammarWarning, match=f"in:2: .*read as {encoding}"):
        lines = read_lines(io.BytesIO("\n".join(["a", *words]).encode(encoding)), "in")
        assert list(lines) == ["a", *words]


def test_where_several_encodings_fit_all_are_named(tmp_path):
    (tmp_path / "g.pl").write_bytes("s --> [学生].".encode("euc_jp"))
    with pytest.warns(sax.GrammarWarning, match="could also be .*euc_jp"):
        sax.load(tmp_path / "g.pl")


@pytest.mark.parametrize(
    "text",
    [
        "Ärger",
        "größer Übel",
        "don’t “stop”",
        "¿Qué?",
        "coração à",
        "»Gruß«",
        "c’est l’œuvre",
        "µm",
        "été\xa0!",
    ],
)
def test_western_text_is_not_taken_for_east_asian(text):
    with pytest.warns(sax.GrammarWarning, match="Latin-1"):
        assert list(read_lines(io.BytesIO(text.encode("cp1252")), "in")) == [text]


def test_a_stray_byte_does_not_garble_its_line():
    with pytest.warns(sax.GrammarWarning, match="in:1"):
        assert list(read_lines(io.BytesIO("été ".encode() + b"\xe0"), "in")) == ["été à"]


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
def test_utf_16_without_a_mark(encoding, tmp_path):
    (tmp_path / "g.pl").write_bytes(TEXT.encode(encoding))
    assert sax.Parser(sax.load(tmp_path / "g.pl")).parse("café").count == 1
    assert list(read_lines(io.BytesIO(TEXT.encode(encoding)), "in")) == TEXT.split("\n")


@pytest.mark.parametrize("text", ["Phrasé -> 'café'", "phrasé\xa0-->\t[café]."])
@pytest.mark.parametrize("saved", ["NFC", "NFD"])
@pytest.mark.parametrize("typed", ["NFC", "NFD"])
def test_accents_may_be_composed_or_not(text, saved, typed, tmp_path):
    (tmp_path / "g.txt").write_text(unicodedata.normalize(saved, text), "utf-8")
    parser, word = sax.Parser(sax.load(tmp_path / "g.txt")), unicodedata.normalize(typed, "café")
    for sentence in (word, [word]):
        assert str(parser.parse(sentence)[0].tree).lower() == "(phrasé café)"


def test_the_users_encoding_is_not_applied_to_bundled_files():
    assert sax.Parser(sax.load("chinese", encoding="big5")).parse("水果我喜歡").count == 1


@pytest.mark.parametrize(
    ("text", "saved", "named"),
    [
        ("l’œuf", "cp1252", "latin-1"),
        ("①猫", "cp932", "shift_jis"),
        ("猫が", "utf-16-le", "utf-16"),
    ],
)
def test_a_named_encoding_covers_what_windows_saves_under_that_name(text, saved, named):
    assert list(read_lines(io.BytesIO(text.encode(saved)), "in", named)) == [text]


def test_a_named_encoding_does_not_garble_utf_8_in_silence():
    with pytest.warns(sax.GrammarWarning, match="in:1: .*looks like UTF-8"):
        list(read_lines(io.BytesIO("été".encode()), "in", "latin-1"))


def test_later_lines_can_correct_a_guess():
    data = ("猫\n" + "plain words\n" * 6000 + "猫が魚を食べる").encode("shift_jis")
    with pytest.warns(sax.GrammarWarning) as caught:
        assert list(read_lines(io.BytesIO(data), "in"))[-1] == "猫が魚を食べる"
    assert [str(each.message).split(":")[1] for each in caught] == ["1", "6002"]


def test_characters_are_composed_only_for_a_grammar_that_wants_them_so():
    for text in ("s --> [0x65, 0x301].", 's --> "é".'):
        assert sax.Parser(sax.loads(text), tokens="codes").parse("e\u0301").count == 1


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_a_guess_names_its_line_after_long_runs_of_ascii(end, tmp_path):
    lines = ["# caf\xe9", *["# only a comment, in ASCII"] * 9000, "S -> 'caf\xe9'", ""]
    (tmp_path / "g.cfg").write_bytes(end.join(lines).encode("latin-1"))
    with pytest.warns(sax.GrammarWarning, match=r"g\.cfg:9002: not UTF-8, so read as Latin-1"):
        grammar = sax.load(tmp_path / "g.cfg")
    assert sax.Parser(grammar).parse("caf\xe9").count == 1
