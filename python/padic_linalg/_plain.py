"""Python's own integers and fractions, to and from the server."""

from __future__ import annotations

import numbers
from fractions import Fraction
from typing import Any

from . import _inputs
from ._digits import as_code, as_text, parse
from ._values import Padic, convert, precisions_of


def spell(entry: Any) -> str:
    value = entry.value if isinstance(entry, Padic) else entry
    if isinstance(value, numbers.Integral):
        return as_text(int(value))
    if isinstance(value, Fraction):
        return f"{as_text(value.numerator)}/{as_text(value.denominator)}"
    raise TypeError(f"{as_code(value)} is a {type(value).__name__}; an entry is an int, a Fraction or a Padic")


def _spell_entry(entry: Any) -> str | list[str]:
    value = entry.value if isinstance(entry, Padic) else entry
    return list(map(spell, value)) if isinstance(value, (list, tuple)) else spell(value)


def _value(text: str | list[str]) -> int | Fraction | tuple[int | Fraction, ...]:
    return _rational(text) if isinstance(text, str) else tuple(map(_rational, text))


def _rational(text: str) -> int | Fraction:
    parts = [parse(part) for part in text.split("/")]
    return parts[0] if len(parts) == 1 else Fraction(parts[0], parts[1])


class Plain:
    """Lists of rows, whose entries are known to O(p^precision) unless they are Padic, or text as it is pasted."""

    exact = False

    def __init__(self, p: int | None, precision: int | None) -> None:
        self._p, self._precision = p, precision

    def encode(self, given: Any) -> dict[str, Any]:
        if isinstance(given, str):
            return {"text": given}
        rows = [list(row) if hasattr(row, "__len__") else [row] for row in given]
        for i, row in enumerate(rows):
            if len(row) != len(rows[0]):
                raise ValueError(f"row {i} has {len(row)} entries, but row 0 has {len(rows[0])}")
        entries = [entry for row in rows for entry in row]
        padics = [entry for entry in entries if isinstance(entry, Padic)]
        primes = {entry.p for entry in padics} | ({self._p} if self._p else set())
        if len(primes) != 1:
            mixed = f"the primes {as_code(sorted(primes))} are mixed"
            raise ValueError(mixed if primes else "give the prime, as in p=7")
        known = [entry.precision for entry in padics if entry.precision is not None]
        cap = max(known, default=None) if self._precision is None else self._precision
        if cap is None:
            raise ValueError("give the precision, as in precision=10")
        self._p, self._precision = primes.pop(), cap
        precisions = [entry.precision if isinstance(entry, Padic) else cap for entry in entries]
        values = list(map(_spell_entry, entries))
        spelt = _inputs.matrix(values, precisions, len(rows), len(rows[0]) if rows else 0, cap)
        return {"p": as_text(self._p), **spelt}

    def encode_equations(self, given: Any, variables: Any) -> dict[str, Any]:
        return _inputs.equations(given, variables)

    def decode(self, tree: Any, p: int) -> Any:
        def value(key: str, node: dict[str, Any]) -> Any:
            if key == "$rational":
                return _rational(node[key])
            if key == "$padic":
                return Padic(_value(node[key]["value"]), p, node[key]["precision"])
            if key == "$polynomial":
                return [*convert(node[key], value), Padic(1, p, None)]
            texts = (text for row in node[key] for text in row)
            entries = [Padic(_value(text), p, precision) for text, precision in zip(texts, precisions_of(node))]
            return _inputs.rows_of(entries, len(node[key]), node["columns"])

        return convert(tree, value)
