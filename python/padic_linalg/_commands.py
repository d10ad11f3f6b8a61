"""A function for each command. The examples are in plain Python, and run as tests."""

from __future__ import annotations

from typing import Any

from ._call import Call
from ._server import SERVER
from ._values import Plot


def eigenvalues(m: Any, **options: Any) -> list[Any]:
    """Returns the eigenvalues in Q_p, each repeated by its multiplicity.

    A repeated value may be a cluster that the precision cannot part, and whose members may lie outside Q_p.

    >>> eigenvalues([[1, 0], [0, 26]], p=5, precision=6)
    [1 + O(5^6), 26 + O(5^6)]
    """
    call = Call("eigen", m, {"no_fields": True, **options})
    return list(call.decode([one["value"] for one in call.reply["eigenvalues"] for _ in range(one["multiplicity"])]))


def eigen(m: Any, **options: Any) -> Any:
    """Returns the eigenvalues in Q_p with their vectors as rows, and the slopes and fields of the others.

    >>> eigen([[1, 1], [0, 2]], p=5, precision=3, side="right").eigenvalues[0].vectors
    [[1 + O(5^3), 0 + O(5^3)]]
    """
    return Call("eigen", m, options).result()


def schur(m: Any, **options: Any) -> tuple[Any, ...]:
    """Returns (T, U) with M*U = U*T, where T is block triangular and its blocks are irreducible.

    >>> schur([[1, 0], [0, 2]], p=5, precision=3)[0]
    [[1 + O(5^3), 0 + O(5^3)], [0 + O(5^3), 2 + O(5^3)]]
    """
    return Call("schur", m, options).fields("T", "U")


def hessenberg(m: Any, **options: Any) -> tuple[Any, ...]:
    """Returns (T, U) with M*U = U*T, where T is upper Hessenberg.

    >>> hessenberg([[1, 2, 3], [4, 5, 6], [7, 8, 9]], p=5, precision=3)[0][2][0]
    0 + O(5^3)
    """
    return Call("hessenberg", m, options).fields("T", "U")


def slopes(m: Any, **options: Any) -> Any:
    """Returns the valuations of the eigenvalues, rising. One that is not determined is a lower bound.

    >>> slopes([[0, 5], [1, 0]], p=5, precision=3)
    [Result(size=2, slope=Fraction(1, 2), determined=True)]
    """
    return Call("slopes", m, options).field("slopes")


def newton(m: Any, **options: Any) -> Any:
    """Returns T, U and blocks, where M*U = U*T and T has one diagonal block for each slope.

    >>> [block.slope for block in newton([[5, 1], [0, 1]], p=5, precision=3).blocks]
    [0, 1]
    """
    return Call("newton", m, options).result()


def project(m: Any, slope: Any = 0, **options: Any) -> Any:
    """Returns the part with slopes up to a bound: basis, restriction, and projector, or images with apply=vectors.

    >>> project([[1, 0], [0, 5]], p=5, precision=3).basis
    [[1 + O(5^3), 0 + O(5^3)]]
    """
    return Call("project", m, {"slope": slope, **options}).result()


def charpoly(m: Any, **options: Any) -> Any:
    """Returns det(x - M), each coefficient with its own precision. Outside Sage it is a list, constant term first.

    >>> charpoly([[5, 0], [0, 5]], p=5, precision=2)
    [25 + O(5^3), 15 + O(5^2), 1]
    """
    return Call("charpoly", m, options).field("coefficients")


def factor(m: Any, **options: Any) -> Any:
    """Returns the monic factors over Q_p of a polynomial, or of the characteristic polynomial of a matrix.

    >>> [one.coefficients for one in factor("x^2 + 1", p=5, precision=2)]
    [[18 + O(5^2), 1], [7 + O(5^2), 1]]
    """
    return Call("factor", m, options).field("factors")


def weil(m: Any, **options: Any) -> Any:
    """Returns the integer polynomial of a Frobenius matrix, without its leading 1, and the point counts of a curve.

    >>> weil([[0, -5], [1, 2]], p=5, precision=3)
    Result(coefficients=[5, -2], point_counts=[4], jacobian_order=4, p_rank=1)
    """
    return Call("weil", m, options).result()


def norm(m: Any, **options: Any) -> Any:
    """Returns M*sigma(M)*...*sigma^(d-1)(M) over an extension of degree d; with reverse=True, in the other order.

    >>> norm([[(1, 1)]], p=3, precision=4, modulus="a^2 + 1")
    [[(2, 0) + O(3^4)]]
    """
    return Call("norm", m, options).field("matrix")


def joint(matrices: Any, **options: Any) -> Any:
    """Returns the joint eigenvalues of commuting matrices: points, with their vectors as rows, and those outside Q_p.

    >>> [point.values for point in joint([[[1, 0], [0, 2]], [[3, 0], [0, 3]]], p=5, precision=2).points]
    [[2 + O(5^2), 3 + O(5^2)], [1 + O(5^2), 3 + O(5^2)]]
    """
    return Call("joint", list(matrices), options).result()


def roots(equations: Any, variables: Any = None, **options: Any) -> Any:
    """Returns all the solutions over Q_p of exact equations, which are text or polynomials, and the others' valuations.

    >>> [one.coordinates for one in roots(["x^2 + y^2 = 1", "y = 2*x - 1"], p=7, precision=2).solutions]
    [[0 + O(7^2), 48 + O(7^2)], [40 + O(7^2), 30 + O(7^2)]]
    """
    return Call("roots", equations, {"variables": variables, **options}).result()


def det(m: Any, **options: Any) -> Any:
    """Returns the determinant.

    >>> det([[5, 0], [0, 5]], p=5, precision=2)
    25 + O(5^3)
    """
    return Call("det", m, options).field("determinant")


def inverse(m: Any, **options: Any) -> Any:
    """Returns the inverse, or raises PrecisionError if some lift is singular.

    >>> inverse([[5]], p=5, precision=4)
    [[1/5 + O(5^2)]]
    """
    return Call("inverse", m, options).field("inverse")


def solve(m: Any, b: Any, **options: Any) -> Any:
    """Returns a solution X of M*X = B, and the kernel of M. With modular=True it works in the ring Z/p^N.

    >>> solve([[1, 0], [0, 5]], [3, 10], p=5, precision=3).solution
    [[3 + O(5^3)], [2 + O(5^2)]]
    """
    return Call("solve", m, {"rhs": b, **options}).result()


def kernel(m: Any, **options: Any) -> Any:
    """Returns a basis of the kernel, as rows. It takes side="left", and modular=True for the ring Z/p^N.

    >>> kernel([[5, 0], [10, 1]], p=5, precision=2, modular=True)
    [[5 + O(5^2), 0 + O(5^2)]]
    """
    return Call("kernel", m, options).field("basis")


def gze(m: Any, **options: Any) -> Any:
    """Returns a basis of the generalised zero-eigenspace of some lift, and at_most, a bound for every lift.

    >>> gze([[0, 1], [0, 0]], p=5, precision=3).at_most
    2
    """
    return Call("gze", m, options).result()


def qr(m: Any, **options: Any) -> Any:
    """Returns Q in GL(Z_p) and R upper triangular, with M = Q*R. With pivot=True there is a column_order, from 1.

    >>> qr([[5, 1], [1, 1]], p=5, precision=2).R[1][0]
    0 + O(5^2)
    """
    return Call("qr", m, options).result()


def svd(m: Any, **options: Any) -> Any:
    """Returns U, valuations, V and rank, with M = U * diag(p^valuations) * V.

    >>> svd([[5, 0], [0, 1]], p=5, precision=3).valuations
    [0, 1]
    """
    return Call("svd", m, options).result()


def convert(m: Any, format: str | None = None, **options: Any) -> Any:
    """Returns a matrix, which may be pasted text, as it was understood; or as text in a format such as "magma".

    >>> convert("[1, 2] * Mod(1, 25)")
    [[1 + O(5^2), 2 + O(5^2)]]
    """
    call = Call("convert", m, {"format": format, **options})
    return call.field("matrix" if format in (None, "json") else "text")


def random(n: int, **options: Any) -> Any:
    """Returns a seeded sample matrix of n rows, as lists.

    >>> len(random(3, p=7, precision=5, seed=1, kind="split"))
    3
    """
    call = Call("random", None, {"n": n, **options})
    return call.decode({"$matrix": call.reply["matrix"], "columns": n, "precision": call.reply["precision"]})


def backends() -> Any:
    """Returns the backends and methods that the server has, and their kernels.

    >>> "radix" in [backend.name for backend in backends().backends]
    True
    """
    return Call("backends", None, {}).result()


def plot(m: Any, command: str = "slopes", **options: Any) -> Plot:
    """Draws the Newton polygon, or with command="schur" the Schur form.

    >>> "<svg" in plot([[0, 5], [1, 0]], p=5, precision=3).svg
    True
    """
    return Plot(Call(command, m, {"plot": True, **options}).reply["svg"])


def certificate(m: Any, command: str = "slopes", **options: Any) -> str:
    """Returns the result of slopes, eigen, charpoly, det or factor with its certificate, as a line to save in a file.

    >>> certificate([[5, 0], [0, 5]], "det", p=5, precision=2)[:66]
    '{"p":"5","precision":2,"determinant":{"value":"25","precision":3},'
    """
    return str(Call(command, m, {**options, "certificate": True}).reply["certificate"]) + "\n"


def check(line: str, **options: Any) -> Any:
    """Checks one result against its certificate, and returns valid and perhaps a reason.

    >>> line = certificate([[5, 0], [0, 5]], "det", p=5, precision=2)
    >>> check(line).valid
    True
    >>> check(line.replace('"precision":3', '"precision":4')).reason
    'determinant: the precision 4 is claimed, and 3 is proved'
    """
    if len(line.strip().splitlines()) > 1:
        raise ValueError("check takes one line; call it for each line of a file")
    return Call("check", line, options).result()


def run(command: str, m: Any, **options: Any) -> Any:
    """Returns all the fields of a command, where its own function gives only some.

    >>> run("schur", [[0, 5], [1, 0]], p=5, precision=3, verify=True).blocks[0].e
    2
    """
    return Call(command, m, options).result()


def stop() -> None:
    """Ends the server, and so frees its memory. The next call starts a new one, with PADIC_JAVA_OPTS as it is then.

    >>> stop()
    """
    SERVER.stop()
