"""Times padic_linalg beside Sage's own routes, and rewrites the section `sage` of docs/benchmarks.md.

Run it as `sage -python bench/sage_routes.py`, with the package installed.
"""

import json
import time
from typing import Any, Callable

from sage.all import ZZ, PolynomialRing, Qp, ZpCA, matrix, set_random_seed
from sage.version import version

import padic_linalg as pl
from manual import publish
from padic_linalg._server import SERVER


def seconds(work: Callable[[], object]) -> float:
    """Returns the median of the runs in one second, or of one run that takes longer."""
    times: list[float] = []
    while sum(times) < 1:
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return sorted(times)[len(times) // 2]


def milliseconds(time: float) -> str:
    return f"{float(f'{1000 * time:.2g}'):,g}"


def fresh(m: Any) -> Any:
    """Sage caches the characteristic polynomial."""
    m._clear_cache()
    return m


def through_integers(m: Any) -> Any:
    """Sage's fastest route: FLINT's polynomial of one lift, whose digits are not those of every lift."""
    return matrix(ZZ, m.nrows(), [x.lift() for x in m.list()]).charpoly()


def row(name: str, m: Any, function: str, own: Callable[[], object] | None, best: Callable[[], object]) -> str:
    call = getattr(pl, function)
    seconds(lambda: call(m))
    ours = seconds(lambda: call(m))
    send = SERVER.call
    replies: list[str] = []

    def without_the_server(request: Any, progress: object) -> Any:
        json.dumps(request)
        if not replies:
            replies.append(json.dumps(send(request)))
        return json.loads(replies[0])

    setattr(SERVER, "call", without_the_server)
    call(m)
    share = seconds(lambda: call(m)) / ours
    setattr(SERVER, "call", send)
    peers = ["" if work is None else milliseconds(seconds(work)) for work in (own, best)]
    return f"| `{function}`, {name} | {milliseconds(ours)} | {share:.0%} | {' | '.join(peers)} |"


def sample(ring: Any, n: int) -> Any:
    return matrix(ring, n, [ZZ.random_element(ring.prime() ** ring.precision_cap()) for _ in range(n * n)])


def main() -> None:
    set_random_seed(1)
    start = time.perf_counter()
    pl.det(sample(Qp(7, 10), 4))
    cold = time.perf_counter() - start
    rows = ["| Call | Ours, ms | Of which conversion | Sage's own, ms | Sage through ZZ, ms |", "|" + " --- |" * 5]
    for name, ring, n in [("Qp(7, 10)", Qp(7, 10), 4), ("Qp(7, 10)", Qp(7, 10), 40),
                          ("ZpCA(7, 10)", ZpCA(7, 10), 300), ("Qp(7, 10)", Qp(7, 10), 300)]:
        m = sample(ring, n)
        polynomials = PolynomialRing(Qp(7, 10), "x")
        rows.append(row(f"{n} rows over {name}", m, "charpoly", (lambda: fresh(m).charpoly()) if n < 100 else None,
                        lambda: through_integers(m)))
        rows.append(row(f"{n} rows over {name}", m, "eigenvalues", None,
                        lambda: polynomials(through_integers(m)).roots(algorithm="pari")))
    text = "\n".join(rows) + f"\n\nThe first call took {cold:.1f} s. Measured with Sage {version}.\n"
    publish("sage", text)


if __name__ == "__main__":
    main()
