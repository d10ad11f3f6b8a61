"""A seeded corpus of small matrices, as requests to `padic serve`."""
from __future__ import annotations

import random
from fractions import Fraction
from typing import Any, Callable, Iterator, Optional

Json = dict[str, Any]
Matrix = list[list[Fraction]]
Precisions = list[list[Optional[int]]]
Entry = Callable[[int, int], "int | Fraction"]

MODULI = {2: ["1", "1"], 3: ["2", "1"], 5: ["2", "1"], 7: ["3", "1"]}


def valuation(x: Fraction, p: int) -> int:
    """The exponent of p in a rational that is not zero."""
    count, numerator, denominator = 0, x.numerator, x.denominator
    while numerator % p == 0:
        count, numerator = count + 1, numerator // p
    while denominator % p == 0:
        count, denominator = count - 1, denominator // p
    return count


class Sampler:
    """Draws one matrix and its precisions."""

    def __init__(self, seed: str) -> None:
        self.random = random.Random(seed)
        self.p = self.random.choice([2, 2, 3, 3, 5, 7])
        self.n = self.random.choice([2, 3, 3, 4, 4, 5, 6, 7, 9, 14])

    def square(self, entry: Entry) -> Matrix:
        return [[Fraction(entry(i, j)) for j in range(self.n)] for i in range(self.n)]

    def number(self, least: int = 0, most: int = 0) -> int:
        """An integer whose valuation lies between two bounds."""
        unit = self.random.randrange(1, self.p) + self.p * self.random.randrange(self.p**6)
        return int(unit * self.p**self.random.randint(least, most))

    def dense(self) -> Matrix:
        return self.square(lambda i, j: self.random.randrange(self.p**20))

    def sparse(self) -> Matrix:
        return self.square(lambda i, j: self.number(0, 3) if self.random.random() < 0.45 else 0)

    def power(self, exponent: int) -> Fraction:
        return Fraction(self.p)**exponent

    def compact(self) -> Matrix:
        """Like U_p: later rows are more divisible, and the basis is unbalanced."""
        step, skew = self.random.randint(1, 2), self.random.randint(0, 2)
        return self.square(lambda i, j: self.number(0, 1) * self.power(max(0, step * i + skew * (i - j))))

    def frobenius(self) -> Matrix:
        """Like a curve: half of the columns are divisible by p."""
        return self.square(lambda i, j: self.random.randrange(self.p**12) * self.power(2 * j // self.n))

    def congruent(self) -> Matrix:
        """Triangular, with eigenvalues that share digits or are equal."""
        centre = self.random.choice([0, 1, self.number()])
        values = [centre + self.random.choice([0, 1, 1]) * self.number(1, 5) for _ in range(self.n)]
        return self.square(lambda i, j: values[i] if i == j else self.number(0, 3) * (i < j))

    def ramified(self) -> Matrix:
        """Weighted cycles side by side, so that slopes are fractions."""
        length = self.random.randint(2, 4)

        def successor(i: int) -> int:
            return i + 1 if (i + 1) % length and i + 1 < self.n else i - i % length
        return self.square(lambda i, j: self.number(0, 2) if j == successor(i) else self.number(3, 6) * (i < j))

    def twins(self) -> Matrix:
        """Copies of one small block, weakly joined, so that factors are close."""
        block = [[self.number(0, 1) for _ in range(2)] for _ in range(2)]
        return self.square(lambda i, j: block[i % 2][j % 2] * (i // 2 == j // 2) + self.number(2, 5))

    def thin(self) -> Matrix:
        """Nearly of rank one."""
        left, right = ([self.number(0, 1) for _ in range(self.n)] for _ in range(2))
        return self.square(lambda i, j: left[i] * right[j] + self.number(2, 7))

    def matrix(self) -> Matrix:
        """One of the kinds, sometimes in another basis or at another scale."""
        m = self.random.choice([self.dense, self.sparse, self.compact, self.compact, self.frobenius, self.congruent,
                                self.ramified, self.twins, self.thin])()
        for _ in range(self.random.choice([0, 0, 1, 2 * self.n])):
            i, j = self.random.sample(range(self.n), 2)
            factor = self.random.randrange(1, self.p**2)
            m[i] = [x + factor * y for x, y in zip(m[i], m[j])]
            for row in m:
                row[j] -= factor * row[i]
        scale = Fraction(self.p)**self.random.choice([0, 0, 0, 0, -2, 1])
        return [[x * scale for x in row] for row in m]

    def precisions(self, m: Matrix) -> Precisions:
        """One precision for half of the matrices; the others go by lines, by significant digits, or anyhow."""
        base = self.random.randint(2, 5 + 3 * self.n)
        extra = [self.random.randint(0, 5) for _ in m]
        patterns: list[Callable[[int, int], Optional[int]]] = [
            lambda i, j: base + extra[i],
            lambda i, j: base + extra[j],
            lambda i, j: base // 2 + valuation(m[i][j], self.p) if m[i][j] else None if i != j else base,
            lambda i, j: base + self.random.randint(0, 6),
        ]
        pattern = self.random.choice(patterns) if self.random.random() < 0.5 else lambda i, j: base
        return [[pattern(i, j) for j in range(self.n)] for i in range(self.n)]

    def requests(self) -> Iterator[Json]:
        m = self.matrix()
        given: Json = {"p": str(self.p), "precisions": self.precisions(m)}
        commands: list[Json] = [{"command": name} for name in ("slopes", "charpoly", "det", "inverse")]
        if self.random.random() < 0.1:
            given["modulus"] = MODULI[self.p]
            given["matrix"] = [[[str(x), str(x * self.random.randrange(self.p))] for x in row] for row in m]
            commands.append({"command": "eigen"})
        else:
            given["matrix"] = [[str(x) for x in row] for row in m]
            rhs = {"p": str(self.p), "precision": 12, "matrix": [[str(self.number(0, 2))] for _ in m]}
            commands += [{"command": "eigen", "options": ["--no-fields"]}, {"command": "factor"},
                         {"command": "project", "options": ["--slope", self.random.choice(["0", "1/2", "1", "2"])]},
                         {"command": "solve", "rhs": rhs}]
        return ({**command, **given} for command in commands)


def requests(seed: int, matrices: int) -> list[Json]:
    """Every command that gives values, on so many matrices."""
    return [request for k in range(matrices) for request in Sampler(f"{seed}/{k}").requests()]
