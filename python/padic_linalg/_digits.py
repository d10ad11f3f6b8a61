"""Integers to and from text at any length. Python's own str, repr and int refuse more than 4,300 digits."""

from __future__ import annotations

from decimal import Decimal
from fractions import Fraction
from typing import Any


def parse(text: str) -> int:
    return int(Decimal(text))


def as_text(value: Any) -> str:
    """Returns what str would."""
    if isinstance(value, Fraction):
        return as_text(value.numerator) + ("" if value.denominator == 1 else f"/{as_text(value.denominator)}")
    if isinstance(value, int) and not isinstance(value, bool):
        return format(Decimal(value), "f")
    return as_code(value) if type(value) in (list, tuple) else str(value)


def as_code(value: Any) -> str:
    """Returns what repr would."""
    if isinstance(value, Fraction):
        return f"Fraction({as_text(value.numerator)}, {as_text(value.denominator)})"
    if type(value) in (list, tuple):
        items = ", ".join(map(as_code, value))
        return f"[{items}]" if isinstance(value, list) else f"({items}{',' * (len(value) == 1)})"
    return as_text(value) if isinstance(value, int) else repr(value)
