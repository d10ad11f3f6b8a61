"""Spells matrices and polynomials for a request."""

from __future__ import annotations

from typing import Any, Sequence, TypeVar

from ._digits import as_text

_T = TypeVar("_T")


def rows_of(entries: list[_T], rows: int, columns: int) -> list[list[_T]]:
    return [entries[i * columns:(i + 1) * columns] for i in range(rows)]


def matrix(values: list[Any], precisions: list[int | None], rows: int, columns: int, cap: int) -> dict[str, Any]:
    """The cap is the precision of a matrix that has only exact entries."""
    distinct = set(precisions)
    known = [precision for precision in distinct if precision is not None]
    request: dict[str, Any] = {"precision": min(known, default=cap), "matrix": rows_of(values, rows, columns)}
    if len(distinct) > 1:
        request["precisions"] = rows_of(precisions, rows, columns)
    if rows == 0:
        request["columns"] = columns
    return request


def polynomial(values: Sequence[str], precisions: Sequence[int | None], p: int) -> dict[str, Any]:
    terms = [
        f"({value}{'' if precision is None else f' + O({as_text(p)}^{precision})'})*x^{k}"
        for k, (value, precision) in enumerate(zip(values, precisions))
    ]
    return {"polynomial": " + ".join(terms)}


def equations(given: Any, variables: Any) -> dict[str, Any]:
    if isinstance(given, str) and variables is None:
        return {"text": given}
    listed = given if isinstance(given, (list, tuple)) else [given]
    return {"equations": list(map(as_text, listed)), "variables": list(map(str, variables or []))}
