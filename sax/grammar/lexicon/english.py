"""How English spells its regular inflections."""

from __future__ import annotations

import re
from collections.abc import Iterator

SUFFIXES = ("s", "ed", "en", "ing", "er", "est", "ly")  # `en` is the past participle

_VOWEL_GROUP = re.compile(r"[aeiouy]+")
_SHORT_SYLLABLE = re.compile(r"(?:^|[^aeiou]|qu)[aeiou][bdfgklmnprstvz]$")
_CONSONANT_Y = re.compile(r"[^aeiou]y$")
# Doubling goes by stress, which spelling does not show. These endings bear it.
_STRESSED = re.compile(
    r"(?:(?:ad|com|^e|^o|per|re|sub|trans)mit|(?:con|de|in|pre|re|trans)fer|cur|pel|trol|quip|quit"
    r"|begin|(?:for|be)get|regret|deter|forbid|upset|reset|offset|input|output|format|program"
    r"|diagram|kidnap|embed|debug|overlap|rebel|excel|unwrap|unplug|outrun|rerun)$"
)
_TAKES_ES = re.compile(
    r"(?:[sxz]|[cs]h|^(?:(?:un|re|over|under|out)?(?:do|go)|echo|hero|veto|potato|tomato))$"
)
_HARD_CH = ("stomach", "epoch", "monarch", "tech")
_KEEPS_E = re.compile(r"(?:[eoy]e|^be|^singe)$")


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


def stems(word: str, suffix: str) -> Iterator[str]:
    """Every stem that `spellings` would turn into this word."""
    ending = {"en": "ed", "ly": "y"}.get(suffix, suffix)
    if word.endswith(ending):
        trunk = word[: -len(ending)]
        guesses = [trunk, trunk + "e", trunk[:-1], trunk[:-1] + "e", trunk[:-1] + "ie"]
        guesses += [trunk[:-1] + "y", trunk[:-2] + "y", trunk[:-2], trunk[:-3]]
        for stem in dict.fromkeys(guesses):
            if stem and word in spellings(stem, suffix):
                yield stem
