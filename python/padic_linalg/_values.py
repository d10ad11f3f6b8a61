"""The types of results that Python and Sage do not have."""

from __future__ import annotations

import re
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from types import SimpleNamespace
from typing import Any, Callable

from ._digits import as_code, as_text


@dataclass(frozen=True)
class Padic:
    """A p-adic number outside Sage: value + O(p^precision). An exact one has the precision None.

    In an extension, the value is the tuple of its coefficients, the constant one first.
    """

    value: int | Fraction | tuple[int | Fraction, ...]
    p: int
    precision: int | None

    def __repr__(self) -> str:
        return as_text(self.value) + ("" if self.precision is None else f" + O({as_text(self.p)}^{self.precision})")


class Result(SimpleNamespace):
    """The fields of a command's JSON as attributes, with vectorPrecision spelt vector_precision."""

    def __repr__(self) -> str:
        return f"Result({', '.join(f'{name}={as_code(value)}' for name, value in vars(self).items())})"


@dataclass(frozen=True, repr=False)
class Plot:
    """A picture, which a notebook shows."""

    svg: str

    def _repr_svg_(self) -> str:
        return self.svg

    def save(self, path: str | Path) -> None:
        """Writes it as an SVG file."""
        Path(path).write_text(self.svg, encoding="utf-8")

    def __repr__(self) -> str:
        return "<a plot; a notebook shows it, and save('plot.svg') writes it>"


def typed_key(node: dict[str, Any]) -> str | None:
    """Returns the key, such as $matrix, that makes an object of a typed reply a value."""
    key = next(iter(node), "")
    return key if key.startswith("$") else None


def convert(tree: Any, value: Callable[[str, dict[str, Any]], Any]) -> Any:
    """Turns objects into Results, and each typed value into what a function makes of it."""
    if isinstance(tree, list):
        return [convert(item, value) for item in tree]
    if not isinstance(tree, dict):
        return tree
    key = typed_key(tree)
    if key is not None:
        return value(key, tree)
    return Result(**{_snake_case(name): convert(item, value) for name, item in tree.items()})


def _snake_case(name: str) -> str:
    return re.sub(r"(?<=[a-z])[A-Z]", lambda capital: "_" + capital[0].lower(), name)


def precisions_of(node: dict[str, Any]) -> list[int | None]:
    """Returns the precision of each entry of a typed matrix, row by row."""
    if "precisions" in node:
        return [precision for row in node["precisions"] for precision in row]
    return [node["precision"]] * (len(node["$matrix"]) * int(node["columns"]))
