"""Sage's matrices, vectors and polynomials, to and from the server. It is imported only for one of those."""

from __future__ import annotations

from array import array
from typing import Any, Iterator

from sage.all import QQ, ZZ, Infinity, Integer, MatrixSpace, PolynomialRing, Qp, matrix
from sage.rings.finite_rings.integer_mod_ring import IntegerModRing_generic
from sage.rings.padics.padic_generic import pAdicGeneric
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.structure.element import Matrix, Vector

from . import _inputs
from ._digits import as_text
from ._values import convert, precisions_of, typed_key

_RINGS = "Qp, Zp, Qq, Zq, Zmod(p^N), ZZ or QQ"


def _spell(lifts: list[Any]) -> list[Any]:
    """Machine integers are several times as quick to make as text, which fractions and long numbers need."""
    try:
        return array("q", map(Integer.__index__, lifts)).tolist()
    except (TypeError, OverflowError):
        return list(map(str, lifts))


def _flat(values: list[Any]) -> list[str]:
    """In an extension, a value is the list of its coefficients."""
    return [text for value in values for text in value] if values and isinstance(values[0], list) else values


def _coefficients(x: Any, degree: int) -> list[str]:
    known = [str(c.lift()) for c in x.polynomial()]
    return known + ["0"] * (degree - len(known))


def _nodes(tree: Any) -> Iterator[tuple[list[str], list[int | None]]]:
    """Yields the values and the precisions of each p-adic part of a reply."""
    key = typed_key(tree) if isinstance(tree, dict) else None
    if key == "$padic":
        yield _flat([tree[key]["value"]]), [tree[key]["precision"]]
    elif key == "$matrix":
        yield _flat([text for row in tree[key] for text in row]), precisions_of(tree)
    elif isinstance(tree, (dict, list)):
        for item in tree.values() if isinstance(tree, dict) else tree:
            yield from _nodes(item)


class Sage:
    """Remembers the ring of the first input, and returns results over it if it can hold them."""

    def __init__(self, p: int | None, precision: int | None) -> None:
        self._p, self._precision = p, precision
        self._ring: Any = None
        self._modulus: list[str] = []
        self.exact = False

    def encode(self, given: Any) -> dict[str, Any]:
        if isinstance(given, (list, tuple)):
            rows = matrix(given) if len(given) and hasattr(given[0], "__len__") else matrix([given]).transpose()
            return self.encode(rows)
        if not isinstance(given, (Matrix, Vector, Polynomial)):
            raise TypeError(f"expected a matrix, not {type(given).__name__}")
        ring = given.base_ring()
        values, precisions = self._entries(ring, given.list())
        assert self._p is not None and self._precision is not None
        if self._ring is None:
            self._ring, self.exact = ring, ring in (ZZ, QQ)
        if isinstance(given, Polynomial):
            if self._modulus:
                raise TypeError(f"only a polynomial over Q_p can be factored, and this one is over {ring}")
            spelt = _inputs.polynomial(values, precisions, self._p)
            if all(precision is None for precision in precisions):
                spelt["precision"] = self._precision
        else:
            rows, columns = given.dimensions() if isinstance(given, Matrix) else (len(values), 1)
            spelt = _inputs.matrix(values, precisions, int(rows), int(columns), self._precision)
        return {"p": as_text(self._p), **({"modulus": self._modulus} if self._modulus else {}), **spelt}

    def encode_equations(self, given: Any, variables: Any) -> dict[str, Any]:
        """Takes polynomials over ZZ or QQ, an ideal of them, or symbolic equations."""
        listed = list(given.gens()) if hasattr(given, "ring") else list(given) if isinstance(given, list) else given
        first = listed[0] if isinstance(listed, (list, tuple)) and listed else listed
        if hasattr(first, "monomials"):
            if first.base_ring() not in (ZZ, QQ):
                raise TypeError(f"the coefficients of an equation lie in ZZ or QQ, not in {first.base_ring()}")
            variables = variables or first.parent().gens()
        return _inputs.equations(listed, variables)

    def _entries(self, ring: Any, entries: list[Any]) -> tuple[list[Any], list[int | None]]:
        if ring is ZZ or ring is QQ:
            if self._p is None or self._precision is None:
                raise ValueError(f"over {ring}, give the prime and the precision, as in p=7, precision=10")
            return list(map(str, entries)), [None] * len(entries)
        if isinstance(ring, IntegerModRing_generic):
            p, digits = ring.order().is_prime_power(get_data=True)
            if digits == 0:
                raise ValueError(f"{ring.order()} is not a power of a prime")
            self._adopt(p, digits)
            return list(map(str, entries)), [int(digits)] * len(entries)
        if not isinstance(ring, pAdicGeneric):
            raise TypeError(f"the entries must lie in {_RINGS}, not in {ring}")
        if ring.absolute_e() > 1:
            raise TypeError(f"ramified entries are not supported, and these lie in {ring}")
        self._adopt(ring.prime(), ring.precision_cap())
        kind = type(ring.one())
        try:
            precisions: list[int | None] = list(map(Integer.__index__, map(kind.precision_absolute, entries)))
        except TypeError:
            # An exact zero has an infinite precision.
            precisions = [None if k is Infinity else int(k) for k in map(kind.precision_absolute, entries)]
        if ring.absolute_degree() == 1:
            return _spell(list(map(kind.lift, entries))), precisions
        modulus = [str(ZZ(c)) for c in ring.defining_polynomial(exact=True).list()[:-1]]
        if self._ring is not None and self._modulus != modulus:
            raise ValueError(f"the rings {self._ring} and {ring} are mixed; give both over the same")
        self._modulus = modulus
        return [_coefficients(x, len(modulus)) for x in entries], precisions

    def _adopt(self, p: Any, digits: Any) -> None:
        if self._p not in (None, p):
            raise ValueError(f"the primes {as_text(self._p)} and {p} are mixed")
        self._p = int(p)
        self._precision = int(digits) if self._precision is None else self._precision

    def _ring_for(self, tree: Any) -> Any:
        """Returns the user's ring, unless it would lose a denominator or invent a digit. Then it is Qp."""
        ring = self._ring
        pole, known = 0, set()
        for values, precisions in _nodes(tree):
            known.update(precisions)
            denominators = {text.partition("/")[2] for text in values if "/" in text}
            pole = max([pole, *(ZZ(text).valuation(self._p) for text in denominators)])
        digits = [precision for precision in known if precision is not None]
        least = min(digits, default=Infinity)
        if isinstance(ring, IntegerModRing_generic):
            if pole == 0 and least >= ring.order().valuation(self._p):
                return ring
        elif isinstance(ring, pAdicGeneric) and not ring.is_floating_point():
            enough = ring.precision_cap() if ring.is_fixed_mod() else 0
            if ring.is_field() or (pole == 0 and least >= enough):
                return ring
            if not ring.is_fixed_mod():
                return ring.fraction_field()
        field = Qp(self._p, max(1, self._precision or 1, max(digits, default=0) + pole))
        if not self._modulus:
            return field
        return field.extension(ring.defining_polynomial(exact=True), names=ring.variable_name())

    def decode(self, tree: Any, p: int) -> Any:
        ring = self._ring_for(tree)
        residues = isinstance(ring, IntegerModRing_generic) or ring.is_fixed_mod()

        def in_extension(coefficients: list[Any], precision: int | None) -> Any:
            # The unit part goes in first, since a ring cuts each coefficient to its cap before it looks at the others.
            shift = min((c.valuation(self._p) for c in coefficients if c), default=0)
            number = ring([ZZ(c / QQ(self._p) ** shift) for c in coefficients]) << shift
            return number if residues or precision is None else number.add_bigoh(precision)

        def element(text: Any, precision: int | None) -> Any:
            if isinstance(text, list):
                return in_extension(list(map(QQ, text)), precision)
            number = QQ(text) if "/" in text else ZZ(text)
            return ring(number) if residues or precision is None else ring(number, precision)

        def value(key: str, node: dict[str, Any]) -> Any:
            if key == "$rational":
                return QQ(node[key]) if "/" in node[key] else ZZ(node[key])
            if key == "$padic":
                return element(node[key]["value"], node[key]["precision"])
            if key == "$polynomial":
                return PolynomialRing(ring, "x")([*convert(node[key], value), ring.one()])
            entries = list(map(element, (text for row in node[key] for text in row), precisions_of(node)))
            return MatrixSpace(ring, len(node[key]), node["columns"])(entries, coerce=False)

        return convert(tree, value)
