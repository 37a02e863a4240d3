"""How English spells its regular inflections, and which sound a word begins with."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

SUFFIXES = ("s", "ed", "en", "ing", "er", "est", "ly")  # `en` is the past participle
SOUNDS = ("vowel", "consonant")

_VOWEL_GROUP = re.compile(r"[aeiouy]+")
_SHORT_SYLLABLE = re.compile(r"(?:^|[^aeiou]|qu)[aeiou][bdfgklmnprstvz]$")
_CONSONANT_Y = re.compile(r"[^aeiou]y$")
# Doubling goes by stress, which spelling does not show. These endings bear it.
_STRESSED = re.compile(
    r"(?:(?:ad|com|^e|^o|per|re|sub|trans)mit|(?:con|de|in|pre|re|trans)fer|cur|pel|trol|quip|quit"
    r"|begin|(?:for|be)get|regret|deter|forbid|upset|reset|offset|input|output|format|program"
    r"|diagram|kidnap|embed|debug|overlap|rebel|excel|unwrap|unplug|outrun|rerun"
    r"|babysit|instil|sidestep|underpin)$"
)
_TAKES_ES = re.compile(
    r"(?:[sxz]|[cs]h|^(?:(?:un|re|over|under|out)?(?:do|go)|echo|(?:super)?hero|veto|potato|tomato))$"
)
_HARD_CH = ("stomach", "epoch", "monarch", "tech")
_KEEPS_E = re.compile(r"(?:[eoy]e|^be|^singe)$")

_EITHER_SOUND = re.compile(r"herb|histori|homage|1[18][0-9]{2}(?![0-9])")
_SPELT_OUT = re.compile(r"[a-z](?![^\W\d])|[b-df-hj-np-tv-xz]{2,}\b(?<!^mr)(?<!^mrs)(?<!^st)")
_VOWEL_SOUND = re.compile(
    r"hour|honest|honou?r|heir|8|1[18](?:[0-9]{3})*(?![0-9])|[ai]|e(?!u|we)|o(?!nce|ne(?!r)|uija)"
    r"|un(?:i[mn]|id[el]|ir)|u(?!ni|nanim|[bkrstv][aeiou]|fo|gand|kr)"
)


@lru_cache(1 << 16)  # Completion asks about every word that may come next.
def first_sounds(word: str) -> tuple[str, ...]:
    """Which of `SOUNDS` the word may begin with. Both, if its spelling does not tell."""
    text = unicodedata.normalize("NFD", word).lower()
    if not (text[:1].isascii() and text[:1].isalnum()) or _EITHER_SOUND.match(text):
        return SOUNDS
    by_letter = "vowel" if text[0] in "aefhilmnorsx" else "consonant"
    if _SPELT_OUT.match(text):
        return (by_letter,)
    as_word = "vowel" if _VOWEL_SOUND.match(text) else "consonant"
    # Capitals may be read as letters, as in `an FBI agent`, or as a word, as in `a NATO base`.
    return (
        SOUNDS if word[:2].isupper() and text[0].isalpha() and by_letter != as_word else (as_word,)
    )


def spellings(stem: str, suffix: str) -> list[str]:
    """The stem with the suffix. Britain and America spell some forms differently."""
    if suffix == "s":
        if _CONSONANT_Y.search(stem):
            return [stem[:-1] + "ies"]
        if stem in ("quiz", "whiz"):
            return [stem + "zes"]
        return [stem + ("es" if _TAKES_ES.search(stem) and stem not in _HARD_CH else "s")]
    if suffix == "ly":
        return [_adverb(stem)]
    suffix = "ed" if suffix == "en" else suffix
    if suffix == "ing" and stem.endswith("ie"):
        return [stem[:-2] + "ying"]
    if stem.endswith("e"):
        return [(stem if suffix == "ing" and _KEEPS_E.search(stem) else stem[:-1]) + suffix]
    if suffix != "ing" and _CONSONANT_Y.search(stem):
        return [stem[:-1] + "i" + suffix]
    if stem.endswith("ic") and suffix in ("ed", "ing"):
        return [stem + "k" + suffix]
    plain, doubled = stem + suffix, stem + stem[-1:] + suffix
    if not _SHORT_SYLLABLE.search(stem):
        return [plain]
    if len(_VOWEL_GROUP.findall(stem)) == 1 or _STRESSED.search(stem):
        return [doubled]
    return [plain, doubled] if stem.endswith("l") else [plain]


def _adverb(stem: str) -> str:
    if stem in ("true", "due", "whole"):
        return stem[:-1] + "ly"
    if re.search(r"[^aeiou]le$|ll$", stem):
        return stem[:-1] + "y" if stem.endswith("e") else stem + "y"
    if stem.endswith("ic") and stem != "public":
        return stem + "ally"
    if _CONSONANT_Y.search(stem) and len(_VOWEL_GROUP.findall(stem)) > 1:
        return stem[:-1] + "ily"
    return stem + "ly"


def ending(suffix: str) -> str:
    """What every spelling of the suffix ends with."""
    return {"en": "ed", "ly": "y"}.get(suffix, suffix)


@lru_cache(64)  # Several rules may ask about one word and suffix.
def stems(word: str, suffix: str) -> tuple[str, ...]:
    """Every stem that `spellings` would turn into this word."""
    if not word.endswith(ending(suffix)):
        return ()
    trunk = word[: -len(ending(suffix))]
    if suffix == "s" and not trunk.endswith("e"):
        guesses = [trunk]
    else:
        guesses = [trunk, trunk + "e", trunk[:-1], trunk[:-1] + "e", trunk[:-1] + "ie"]
        guesses += [trunk[:-1] + "y", trunk[:-2] + "y", trunk[:-2], trunk[:-3]]
    return tuple(s for s in dict.fromkeys(guesses) if s and word in spellings(s, suffix))
