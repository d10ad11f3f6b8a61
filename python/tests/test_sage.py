"""The package in Sage, against Sage's own exact arithmetic."""

import doctest
import re
from pathlib import Path
from typing import Any

import pytest
import sage.all
from sage.all import QQ, ZZ, GF, PolynomialRing, Qp, QpFP, Zmod, Zp, ZpCA, ZpFM, matrix, parallel, vector
from sage.repl.preparse import preparse
from sage.rings.padics.precision_error import PrecisionError

import padic_linalg as pl

ROOT = Path(__file__).resolve().parents[2]
EXACT = matrix(ZZ, [[1, 2, 3], [5, 10, 7], [0, 25, 4]])


@pytest.mark.parametrize("page", ["README.md", "docs/clients.md"])
def test_the_manual_holds(page: str) -> None:
    text = "\n".join(re.findall(r"```sage\n(.*?)```", (ROOT / page).read_text(), re.S))
    text = re.sub(r"(?m)^sage: (.*)", lambda line: ">>> " + preparse(line[1]), text)
    test = doctest.DocTestParser().get_doctest(text, dict(vars(sage.all)), page, None, 0)
    assert test.examples and doctest.DocTestRunner().run(test).failed == 0


@pytest.mark.parametrize("ring", [Qp(5, 6), Zp(5, 6), ZpCA(5, 6), ZpFM(5, 6), Zmod(5**6)], ids=str)
def test_results_are_over_the_ring_of_the_input(ring: Any) -> None:
    m = EXACT.change_ring(ring)
    t, u = pl.schur(m)
    assert t.base_ring() is ring and m * u == u * t
    assert pl.charpoly(m).base_ring() is ring
    assert pl.charpoly(m).list() == [ring(c) for c in EXACT.charpoly()]


@pytest.mark.parametrize("ring", [Zp(5, 6), ZpFM(5, 6), QpFP(5, 6), Zmod(5**6)], ids=str)
def test_a_ring_that_cannot_hold_a_result_gives_way_to_the_field(ring: Any) -> None:
    assert pl.inverse(matrix(ring, [[5]]))[0, 0] == Qp(5)(QQ(1) / 5)


@pytest.mark.parametrize("ring", [ZpCA(5, 6), ZpFM(5, 6), Zmod(5**6)], ids=str)
def test_no_ring_invents_a_digit(ring: Any) -> None:
    assert [x.precision_absolute() for x in pl.eigenvalues(matrix(ring, [[1, 1], [0, 1]]))] == [3, 3]


def test_exact_matrices_get_every_digit_asked_for() -> None:
    values = pl.eigenvalues(matrix(QQ, [[1, 1], [0, 1 + 5**9]]) / 5, p=5, precision=12)
    assert sorted(x.lift() for x in values) == [QQ(1) / 5, QQ(1 + 5**9) / 5]
    assert all(x.precision_absolute() >= 12 for x in values)


def test_each_entry_keeps_its_precision() -> None:
    k = Qp(5, 6)
    m = matrix(k, [[k(1, 2), 0], [k(0, 3), k(25)]])
    assert [x.precision_absolute() for x in pl.convert(m).list()] == [x.precision_absolute() for x in m.list()]


def test_vectors_and_polynomials_are_inputs() -> None:
    m = EXACT.change_ring(Qp(5, 6))
    for b in (vector(Qp(5, 6), [1, 2, 3]), vector([1, 2, 3]), [1, 2, 3]):
        assert m * pl.solve(m, b).solution == matrix(3, 1, [1, 2, 3])
    for ring, options in ((Qp(5, 6), {}), (QQ, {"p": 5, "precision": 6})):
        factors = pl.factor(PolynomialRing(ring, "t")([-2, 0, 0, 1]), **options)
        assert (factors[0].coefficients * factors[1].coefficients).list() == [-2, 0, 0, 1]


def test_ideals_and_commuting_matrices_are_inputs() -> None:
    ring = PolynomialRing(QQ, "y, x")
    y, x = ring.gens()
    for system in (ring.ideal(x**2 + 1, y - 2 * x), [x**2 + 1, y - 2 * x]):
        points = [one.coordinates for one in pl.roots(system, p=5, precision=9).solutions]
        assert len(points) == 2 and all(b**2 == -1 and a == 2 * b for a, b in points)
    symbols = sage.all.ModularSymbols(11, sign=1)
    found = pl.joint([symbols.hecke_matrix(ell) for ell in (2, 3)], p=7, precision=5).points
    assert sorted(point.values == [3, 4] for point in found) == [False, True]
    assert any(point.values == [-2, -1] for point in found)


def test_empty_results_keep_their_shape() -> None:
    assert pl.kernel(EXACT.change_ring(Qp(5, 6))).dimensions() == (0, 3)


def test_no_answer_is_sages_own_error() -> None:
    with pytest.raises(PrecisionError):
        pl.inverse(matrix(Zmod(25), [[0]]))


@pytest.mark.parametrize("ring", [Zmod(12), GF(25, "a"), sage.all.RR, ZZ], ids=str)
def test_other_rings_are_refused(ring: Any) -> None:
    with pytest.raises((TypeError, ValueError), match="prime|must lie"):
        pl.det(matrix(ring, [[1]]))


def test_parallel_works() -> None:
    pl.backends()
    work = parallel(2)(lambda k: pl.det(matrix(Zmod(7**4), [[k, 1], [0, k]])))
    assert sorted(int(value) for _, value in work([1, 2, 3])) == [1, 4, 9]


def test_a_notebook_gets_a_picture() -> None:
    from IPython.core.formatters import DisplayFormatter

    assert "<svg" in DisplayFormatter().format(pl.plot(EXACT, p=5, precision=4))[0]["image/svg+xml"]


@pytest.mark.parametrize("kind", ["capped-rel", "capped-abs", "fixed-mod"])
def test_matrices_over_an_extension_keep_their_ring(kind: str) -> None:
    ring = sage.all.Zq(ZZ(27), 8, type=kind, names="w")
    w = ring.gen()
    m = matrix(ring, [[w, 3, 0], [1, w**2 + 1, 9 * w], [w + 2, 0, 1]])
    assert pl.charpoly(m) == m.charpoly() and pl.det(m).parent() is ring
    assert m * pl.solve(m, [1, 2, 3]).solution == matrix(3, 1, [1, 2, 3])
    inverse = pl.inverse(3 * m)
    assert inverse.base_ring().is_field() and inverse[0, 0].precision_absolute() < 8
    assert inverse * (3 * m).apply_map(lambda x: inverse.base_ring()([c.lift() for c in x.polynomial()])) == 1
    values = pl.eigenvalues(m)
    assert len(values) == 3 and all(m.charpoly()(value) == 0 for value in values)
    conjugate = m.apply_map(lambda x: x.frobenius())
    assert pl.norm(m) == m * conjugate * conjugate.apply_map(lambda x: x.frobenius())


def test_an_extension_keeps_the_precision_of_each_entry() -> None:
    k = sage.all.Qq(ZZ(4), 6, names="w")
    m = matrix(k, [[k.gen() / 4 + 1, 0], [k(0, 3), 8 * k.gen()]])
    back = pl.convert(m).list()
    assert all((x, x.precision_absolute()) == (y, y.precision_absolute()) for x, y in zip(back, m.list()))
    with pytest.raises(ValueError, match="for matrices over Q_p"):
        pl.schur(m)
    with pytest.raises(TypeError, match="ramified"):
        pl.det(matrix(Qp(3).extension(PolynomialRing(ZZ, "x")([-3, 0, 1]), names="pi"), [[1]]))
