"""Numbers as Prolog writes them, of any length."""

from __future__ import annotations

import math
import re

from sax.logic.terms import Float, Term

NUMBER = (
    r"0x[0-9a-fA-F]+|0o[0-7]+|0b[01]+|(?:[2-9]|[12][0-9]|3[0-6])'[0-9a-zA-Z]+|1\.0Inf|1\.5NaN"
    r"|\d+(?:_\d+)*(?:\.\d+)?(?:[eE][+-]?\d+)?"
)
_SIGNED_NUMBER = re.compile(rf"([+-]?)(?:({NUMBER})|0'([^\\']|''))", re.DOTALL)
_BASES = {"0x": 16, "0o": 8, "0b": 2}
_SPECIAL_FLOATS = {"1.0Inf": math.inf, "1.5NaN": math.nan}
# Python refuses to convert longer integers, and the limit belongs to the application.
_SAFE_DIGITS = 600


def parse_number(text: str) -> Term | None:
    """The number that the whole text spells, or None."""
    if len(text) < 20 and text.isdecimal():
        return int(text)
    found = _SIGNED_NUMBER.fullmatch(text)
    if found is None:
        return None
    sign = -1 if found[1] == "-" else 1
    if found[3]:
        return sign * ord(found[3][0])
    body = found[2].replace("_", "")
    if body in _SPECIAL_FLOATS:
        return Float(sign * _SPECIAL_FLOATS[body])
    try:
        if body[:2] in _BASES:
            return sign * digits_to_int(body[2:], _BASES[body[:2]])
        if "'" in body:
            base, digits = body.split("'")
            return sign * digits_to_int(digits, int(base))
    except ValueError:
        return None
    if body.isdecimal():
        return sign * digits_to_int(body)
    return None if math.isinf(float(body)) else Float(sign * float(body))


def digits_to_int(digits: str, base: int = 10) -> int:
    if len(digits) <= _SAFE_DIGITS:
        return int(digits, base)
    half = len(digits) // 2
    scale: int = base**half
    return digits_to_int(digits[:-half], base) * scale + digits_to_int(digits[-half:], base)


def int_to_digits(number: int) -> str:
    if number.bit_length() <= 3 * _SAFE_DIGITS:
        return str(number)
    if number < 0:
        return "-" + int_to_digits(-number)
    half = number.bit_length() * 3 // 20
    high, low = divmod(number, 10**half)
    return int_to_digits(high) + int_to_digits(low).zfill(half)


def format_float(value: float) -> str:
    if math.isnan(value):
        return "1.5NaN"
    if math.isinf(value):
        return "1.0Inf" if value > 0 else "-1.0Inf"
    mantissa, _, exponent = repr(value).partition("e")
    if not exponent and abs(value) >= 1e15:
        sign = "-" if value < 0 else ""
        digits = mantissa.lstrip("-").replace(".", "").rstrip("0")
        if mantissa.endswith(".0"):
            mantissa, exponent = f"{sign}{digits[0]}.{digits[1:] or 0}", "15"
    if "." not in mantissa:
        mantissa += ".0"
    return f"{mantissa}e{int(exponent):+d}" if exponent else mantissa
