"""Guesses the encoding of bytes that are not UTF-8 and have no byte-order mark."""

from __future__ import annotations

import codecs
import re
from typing import NamedTuple

LATIN = "Latin-1"

SUPERSETS = {"iso8859-1": "cp1252", "shift_jis": "cp932", "big5": "cp950", "gb2312": "gbk"}

_WINDOWS_1252 = {n: bytes([n]).decode("cp1252", "ignore") or chr(n) for n in range(0x80, 0xA0)}
_PLAUSIBLE = 0.85  # the share of its characters that must be everyday ones
_CLOSE = 0.05


class _Script(NamedTuple):
    name: str
    codec: str
    common: bytes  # a pattern for the punctuation, kana and everyday characters
    telling: bytes = b""  # and for those that only its own language would use


_EAST_ASIAN = (
    _Script("shift_jis", "cp932", rb"[\x81-\x83\x88-\x98].", rb"[\x82\x83]."),
    _Script("gbk", "gbk", rb"[\xa1\xa3\xb0-\xd7][\xa1-\xfe]"),
    _Script("euc_jp", "euc_jp", rb"[\xa1\xa3-\xa5\xb0-\xcf].", rb"[\xa4\xa5]."),
    _Script("big5", "cp950", rb"[\xa1-\xc6]."),
)
# Western text has its accented letters and its marks singly, or a few together inside a word.
_WESTERN_RUN = (
    rb"(?<![\x80-\xff])(?:[\x80\x85\x8a\x8c\x91-\x94\x96\x97\x9a\x9c\xa0\xa1\xa3\xa9\xaa\xab\xb0\xba"
    rb"\xb4\xb5\xb7\xbb\xbf-\xff]|\xa0+|(?<=[A-Za-z])[\x85\x92-\x94\x9c\xa0\xb4\xbb\xc0-\xff]{2,3}"
    rb"|[\x8c\x91\x93\x9c\xa0\xa1\xab\xbf-\xff]{2,3}(?=[A-Za-z]))(?![\x80-\xff])"
)


def decoded(data: bytes, name: str) -> str:
    """Decode, and allow the characters that Windows adds: its "Shift JIS" is really cp932."""
    codec = codecs.lookup(name).name
    if codec == "iso8859-1":  # Windows-1252 has letters in place of most upper control codes.
        return data.decode(codec).translate(_WINDOWS_1252)
    try:
        return data.decode(codec)
    except UnicodeError:
        return data.decode(SUPERSETS.get(codec, codec))


def unmarked_utf_16(data: bytes) -> str | None:
    """The codec, if this is UTF-16 without a byte-order mark: ASCII in it has zero bytes."""
    even, odd = data[:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) * 8 < max(16, len(data[:400])) or min(even, odd) * 10 >= max(even, odd):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def guesses(data: bytes) -> list[str]:
    """The encodings that the data may be in, the likeliest first. The list is never empty."""
    high = len(re.findall(rb"[\x80-\xff]", data))
    western = sum(map(len, re.findall(_WESTERN_RUN, data)))
    scores = [] if western >= _PLAUSIBLE * high else [(_score(data, s), s) for s in _EAST_ASIAN]
    scores.sort(key=lambda pair: -pair[0])
    best = [s.name for n, s in scores if n >= max(_PLAUSIBLE, scores[0][0] - _CLOSE)]
    return best or [LATIN]


def _score(data: bytes, script: _Script) -> float:
    try:
        text = data.decode(script.codec)
        characters = [char.encode(script.codec) for char in text if not char.isascii()]
    except UnicodeError:
        return 0

    def share(pattern: bytes) -> float:
        matches = re.compile(pattern, re.DOTALL).fullmatch
        return sum(bool(matches(each)) for each in characters) / max(1, len(characters))

    return share(script.common) + (0.1 if share(script.telling) > 0.2 else 0)
