"""Checks the certificates of padic-linalg, with Python 3.9 or later and its standard library alone.

FILE, or standard input for "-", has one result on each line. Each gets {"valid": true}, or {"valid": false} with a
reason, and the status is 4 if any is invalid. The work of each step is estimated before it is done, and a result is
invalid if the sum would pass the limit. A unit of work is a second or less.

The format is that of docs/certificates.md, and the lemmas and their letters are those of docs/proofs.md. This file was
written from those two pages, and shares no code with the program. A matrix is a list of rows, and a polynomial is the
list of its coefficients from the constant term up. One test is random: a composite p passes with a chance below 2^-128.
"""
import argparse
import json
import random
import re
import sys
from collections import namedtuple
from fractions import Fraction
from functools import lru_cache, reduce
from itertools import accumulate, chain, zip_longest
from math import ceil, floor, gcd, inf, lcm, log, log2
from operator import add, itemgetter, mul, sub
from typing import Any, Callable, Iterable, Iterator, Optional

Json = Any
Number = Any  # An int or a Fraction, or over an extension an Element
Vector = list[Number]
Matrix = list[Vector]
Value = tuple[Number, int]  # A number and its digits
Slope = tuple[Fraction, bool]  # A valuation, and whether it is determined or only a lower bound
Factor = tuple[list[Value], Slope, int]  # A monic polynomial without its leading 1, its slope, and the shift s
# S is given by its columns. W and A are multiplied by p^kappa, modulo p^(N + kappa). v has v(A_ij), capped at N.
Frame = namedtuple("Frame", "S W kappa A v e")
# D is monic, or [] if the circle does not separate. a and b are multiplied by the scale. C is zero in the columns free.
Circle = namedtuple("Circle", "c r sigma m D order frame scale a b free", defaults=(None, 1, (), (), ()))
# disc is (place of its circle, closed), or None. around has the circles with ord D = 1 whose open disc contains it.
Region = namedtuple("Region", "disc c d ell outside rootless slope around")
CLAIMS = {"slopes": "slopes", "eigenvalues": "eigen", "outside": "eigen", "fields": "eigen", "factors": "factor",
          "coefficients": "charpoly", "determinant": "det"}


def need(condition: object, reason: str) -> None:
    if not condition:
        raise ValueError(reason)


def typed(x: Json, kind: type, name: str, size: Optional[int] = None) -> Any:
    """x, which must be of this kind. With a size, a list must have that length, and an integer be a place below it."""
    need(type(x) is kind, f"{name} is missing, or not of the type {kind.__name__}")  # So true is no integer
    need(size is None or (0 <= x < size if kind is int else len(x) == size), f"{name} does not fit the size {size}")
    return x


def get(parent: Json, key: str, kind: type, size: Optional[int] = None) -> Any:
    """A key of a JSON object. A list that is absent is empty."""
    return typed(typed(parent, dict, f"what holds {key}").get(key, [] if kind is list else None), kind, key, size)


def transpose(a: Matrix) -> Matrix:
    return [list(column) for column in zip(*a)]


def terms(x: Number) -> Vector:
    return x.terms if type(x) is Element else [x]


def convolve(f: Vector, g: Vector) -> Vector:
    product = [0] * (len(f) + len(g) - 1)
    for i, x in enumerate(f):
        product[i:i + len(g)] = [z + x * y for z, y in zip(product[i:i + len(g)], g)]
    return product


class Element:
    """A number of an unramified extension: a polynomial in the generator, modulo the monic T without its leading 1."""
    def __init__(self, given: Iterable[Number], T: Vector) -> None:
        self.terms, self.T = list(given), T
        while len(self.terms) > len(T):
            top = self.terms.pop()
            self.terms[-len(T):] = [x - top * y for x, y in zip(self.terms[-len(T):], T)]

    def __add__(self, y: Any) -> Any: return Element(map(sum, zip_longest(self.terms, terms(y), fillvalue=0)), self.T)
    def __mul__(self, y: Number) -> Number: return Element(convolve(self.terms, terms(y)), self.T)
    def __sub__(self, y: Number) -> Number: return self + y * -1
    def __rsub__(self, y: Number) -> Number: return self * -1 + y
    def __mod__(self, m: int) -> Number: return Element((x % m for x in self.terms), self.T)
    def __floordiv__(self, m: int) -> Number: return Element((x // m for x in self.terms), self.T)
    def __bool__(self) -> bool: return any(self.terms)
    __radd__, __rmul__ = __add__, __mul__


class Field:
    """Part 1: K, with textbook arithmetic modulo p^k, and the work that is left."""
    def __init__(self, given: Json, work: float) -> None:
        self.work, self.p, self.d, self.growth, self.powers = work, 2, 0, 0, {0: 1}
        self.p = p = self.read(get(given, "p", str), True)
        need(p == 2 or 2 < p < 2**2048 and p % 2, "p is not a prime of at most 2,048 bits")
        twos, square = ((p - 1) & (1 - p)).bit_length() - 1, lambda y, _: y * y % p
        for x in (pow(random.SystemRandom().randrange(1, p), (p - 1) >> twos, p) for _ in range(64)):  # Miller, Rabin
            need(x == 1 or p - 1 in accumulate(range(twos - 1), square, initial=x), "p is not a prime")
        T, u = [self.read(x, True) for x in get(given, "modulus", list)], [0, 1]
        self.spend(2 * len(T)**3 * p.bit_length(), 1)
        for _ in range(len(T) // 2):  # If T is reducible, it shares a factor with u^(p^i) - u for some i <= deg T / 2
            u = self.raised(u, p, f := self.monic(T + [1]))
            need(not self.common_degree(f, [u[0], u[1] - 1] + u[2:]), "the modulus is reducible modulo p")
        self.T, self.d, self.q, self.growth = T, len(T), p**(len(T) or 1), len(T) * sum(x.bit_length() for x in T)

    def spend(self, products: float, k: float = 0) -> None:
        """Pays in advance for so many products of numbers with k digits, at nanoseconds that a slow machine takes."""
        words = (k * log2(self.p) + self.growth) / 30
        self.work -= products * (2 * self.d**2 + 30 * self.d or 1) * (80 + words**2) / 1e9
        need(self.work >= 0, "checking it would take more work than --limit allows")

    def power(self, k: int) -> int:
        if k not in self.powers:
            need(0 <= k * log2(self.p) <= 2**22, "a precision or an exponent is negative or too large")
            self.spend(1, k)
            self.powers[k] = self.p**k
        return self.powers[k]

    def read(self, text: Json, whole: bool = False) -> Number:
        need(re.fullmatch("-?[0-9]+" + "(/0*[1-9][0-9]*)?" * (not whole), typed(text, str, "a number")), "a bad number")
        self.spend(30, len(text) * 3.4 / log2(self.p))
        return int(text) if whole else Fraction(*map(int, text.split("/")))

    def number(self, x: Json, k: Optional[int] = None) -> Number:
        """A rational number of the input or of a claim; or with k, an integer of the witness, modulo p^k."""
        ys = [self.read(y, k is not None) for y in (typed(x, list, "a number", self.d) if self.d else [x])]
        y = Element(ys, self.T) if self.d else ys[0]
        return y if k is None else self.residue(y, 0, k)

    def matrix(self, rows: Json, width: int, k: Optional[int] = None) -> Matrix:
        return [[self.number(x, k) for x in typed(row, list, "a row", width)] for row in typed(rows, list, "a matrix")]

    def scaled(self, x: Number, s: int) -> Number:
        """x p^s, for a rational x."""
        self.spend(30, abs(s) + max((y.numerator * y.denominator).bit_length() for y in terms(x)) / log2(self.p))
        return x * (self.power(s) if s >= 0 else Fraction(1, self.power(-s)))

    def residue(self, x: Number, s: int, k: int) -> Number:
        """x/p^s modulo p^k, for a rational x."""
        ys, m = terms(self.scaled(x, -s)), self.power(k)
        need(all(y.denominator % self.p for y in ys), "an entry that must be integral is not")
        self.spend(1, k)
        ys = [y.numerator * pow(y.denominator, -1, m) % m for y in ys]
        return Element(ys, self.T) if self.d else ys[0]

    def v(self, xs: Iterable[Number], k: int) -> int:
        """The least valuation of some integers, capped at k."""
        return round(log(gcd(self.power(k), *(y for x in xs for y in terms(x))), self.p))

    def valuations(self, a: Matrix, k: int, kappa: int = 0) -> Matrix:
        """The valuation of each entry of a/p^kappa, capped at k."""
        self.spend(20 * sum(map(len, a)), k + kappa)
        return [[self.v([x], k + kappa) - kappa for x in row] for row in a]

    def inverse(self, x: Number, k: int) -> Number:
        """The inverse of a unit: modulo p by Fermat's theorem, and then by Newton's method."""
        self.spend(20, k)
        y = self.raised([x % self.p], self.q - 2, [0, 1])[0] if type(x) is Element else pow(x, -1, self.p)
        for i in reversed(range((k - 1).bit_length())):
            y = y * (2 - x * y) % self.power(-(-k >> i))
        return y

    def times(self, f: Vector, g: Vector, k: int = 1) -> Vector:
        self.spend((len(f) + 4) * (len(g) + 4), k)
        return [x % self.power(k) for x in convolve(f, g)]

    def divide(self, f: Vector, g: Vector, k: int = 1) -> tuple[Vector, Vector]:
        """The quotient and the remainder of f by a monic g."""
        d, m, f = len(g) - 1, self.power(k), f + [0] * (len(g) - len(f))
        self.spend((len(f) - d + 4) * (d + 4), k)
        for i in reversed(range(d, len(f))):
            f[i] %= m
            f[i - d:i] = [x - f[i] * y for x, y in zip(f[i - d:i], g)]
        return f[d:], [x % m for x in f[:d]]

    def translate(self, f: Vector, c: Number, k: int) -> Vector:
        """f(x + c), by Horner's rule."""
        return reduce(lambda g, y: list(map(add, self.times([c, 1], g, k), [y] + [0] * len(g))), f[-2::-1], f[-1:])

    def monic(self, f: Vector) -> Vector:
        """f modulo p, made monic; or [] if that is zero."""
        f = f[:max((j + 1 for j, x in enumerate(f) if x % self.p), default=0)]
        return f and self.times([self.inverse(f[-1], 1)], f)

    def raised(self, f: Vector, exponent: int, g: Vector) -> Vector:
        """f^exponent modulo p and a monic g."""
        return reduce(lambda h, bit: self.divide(self.times(self.times(h, h), f if bit == "1" else [1]), g)[1],
                      bin(exponent)[2:], [1])

    def common_degree(self, f: Vector, g: Vector) -> int:
        """The degree of the greatest common divisor modulo p of a monic f and any g."""
        while g := self.monic(g):
            f, g = g, self.divide(f, g)[1]
        return len(f) - 1

    def roots(self, f: Vector) -> int:
        """How many roots a monic f has in the residue field, with multiplicities: it shares them with (u^q - u)^deg."""
        u = self.raised([0, 1], self.q, f) + [0, 0]
        return self.common_degree(f, self.raised([u[0], u[1] - 1] + u[2:], len(f), f))

    def product(self, a: Matrix, columns: Matrix, k: int) -> Matrix:
        """The product of two matrices, of which the second is given by its columns."""
        self.spend(len(a) * sum(len(column) + 4 for column in columns), k)
        return [[sum(map(mul, row, column)) % self.power(k) for column in columns] for row in a]

    def min_plus(self, a: Matrix, columns: Matrix) -> Matrix:
        return [[min(map(add, row, column)) for column in columns] for row in a]

    def eliminate(self, a: Matrix, n: int, k: int) -> tuple[list[int], list[tuple[int, Vector]], Number]:
        """Gauss's elimination, with a pivot of least valuation among the first n columns. Returns the Smith valuations,
        capped at k; each pivot's column and row; and the exact determinant of some matrix that is a modulo p^k."""
        self.spend(len(a) * sum(map(len, a)) / 2, k)
        m, level, determinant, free, rows, sigmas = self.power(k), 0, 1, list(range(n)), list(a), list[int]()
        pivots: list[tuple[int, Vector]] = []
        while rows and level < k:
            above, low = self.power(level + 1), self.power(level)
            if place := next(((i, j) for i, x in enumerate(rows) for j, c in enumerate(free) if x[c] % above), None):
                top, c = [x % m for x in rows.pop(place[0])], free.pop(place[1])
                determinant, unit = determinant * top[c] * (-1)**sum(place), self.inverse(top[c] // low, k - level)
                sigmas, pivots = sigmas + [level], pivots + [(c, top)]
                factors = [row[c] % m // low * unit % self.power(k - level) for row in rows]
                rows = [[x - f * y for x, y in zip(row, top)] if f else row for f, row in zip(factors, rows)]
            else:
                level = self.v((row[c] for row in rows for c in free), k)
        return sigmas + [k] * len(rows), pivots, 0 if rows else determinant

    def invert(self, a: Matrix, kappa: int, k: int) -> Matrix:
        """p^kappa a^-1, which must be integral, modulo p^(k + kappa). It needs a modulo p^(k + 2 kappa)."""
        n, m, solved = len(a), self.power(k + kappa), dict[int, Vector]()
        sigmas, pivots, _ = self.eliminate([a[i] + [0] * i + [1] + [0] * (n - 1 - i) for i in range(n)], n, k + 2*kappa)
        need(max(sigmas, default=0) <= kappa, "a basis does not meet its condition")
        for sigma, (c, row) in reversed(list(zip(sigmas, pivots))):
            fs = [self.power(kappa - sigma)] + [row[j] // self.power(sigma) * -1 for j in solved]
            unit = self.inverse(row[c] // self.power(sigma), k + kappa)
            solved[c], = self.product([[x * unit % m for x in fs]], transpose([row[n:], *solved.values()]), k + kappa)
        return [solved[j] for j in range(n)]

    def charpoly(self, a: Matrix, k: int, digits: int) -> Vector:
        """The characteristic polynomial, modulo p^digits, of some matrix that is a modulo p^k: Hessenberg's method."""
        self.spend(1.5 * len(a)**3, max(k, (k * digits)**0.5))
        n, m, h = len(a), self.power(k), [[x % self.power(k) for x in row] for row in a]
        for j in range(1, n - 1):
            level, i = min((self.v([h[i][j - 1]], k), i) for i in range(j, n))
            for line in [h] + h:  # Swaps the rows i and j, and then the columns
                line[i], line[j] = line[j], line[i]
            if level < k:
                unit = self.inverse(h[j][j - 1] // self.power(level), k - level)
                fs = [row[j - 1] // self.power(level) * unit % self.power(k - level) for row in h[j + 1:]]
                h[j + 1:] = [[(x - f * y) % m for x, y in zip(z, h[j])] if f else z for f, z in zip(fs, h[j + 1:])]
                for row in h:
                    row[j] = (row[j] + sum(map(mul, fs, row[j + 1:]))) % m
        m, minors = self.power(digits), [[1]]  # Those of the leading blocks, each expanded along its last column
        for j in range(n):
            start = max(i for i in range(j + 1) if i == 0 or not h[i][i - 1])  # A zero there kills the earlier terms
            total = [y * h[start][j] % m for y in minors[start]]
            for i in range(start + 1, j + 1):
                total = [(x * h[i][i - 1] + y * h[i][j]) % m for x, y in zip(total + [0], minors[i])]
            minors.append([(x - y) % m for x, y in zip([0] + minors[j], total + [0])])
        return minors[n]

    def pencil(self, B: list[int], C: Matrix) -> Vector:
        """det(uB - C) modulo p, made monic. It is the product over the blocks J of indices that reach each other in C.
        If Y is such a block with its b rows that have a u multiplied by p, its factor is det(pu - Y)/p^b."""
        reach, D = [sum(1 << j for j, x in enumerate(row) if x) | 1 << i for i, row in enumerate(C)], [1]
        for j in range(len(C)):
            reach = [x | reach[j] if x >> j & 1 else x for x in reach]
        for J in ([i for i, x in enumerate(reach) if x == one] for one in set(reach)):
            b, z = sum(B[i] for i in J), int(not all(B[i] for i in J))  # If all rows have a u, 1 serves for p
            chi = self.charpoly([[C[i][j] * self.p**(z * B[i]) for j in J] for i in J], z * b + 1, z * b + 1)
            D = self.times([chi[j] // self.power(z * (b - j)) for j in range(b + 1)], D)
        return self.monic(D)


class Lifts:
    """Part 2: the lemmas, for the lifts of L. They return what they prove, and see no claim."""
    def __init__(self, K: Field, M: Matrix, precisions: Matrix, witness: Json, polynomial: bool = False) -> None:
        """Definition 1, or Lemma 13 for a polynomial."""
        self.s, self.N = s, N = get(witness, "shift", int), get(witness, "precision", int)
        self.K, self.witness, self.polynomial, bases = K, witness, polynomial, get(witness, "bases", list)
        self.n = n = len(M[0]) - 1 if polynomial else len(M)
        if polynomial:
            top, v = M[0][n], sub(*(K.v([x], x.bit_length()) for x in M[0][n].as_integer_ratio()))
            need(top and precisions[0][n] > v, "the leading coefficient may be zero")
            M = [[K.scaled(x / top, s * (k - n + 1)) for k, x in enumerate(M[0])]]
            precisions = [[x - v + s * (k - n + 1) for k, x in enumerate(precisions[0])]]
        self.Nij: Matrix = [[min(N, x - s) for x in row] for row in precisions]
        self.N0: int = min(chain([N], *self.Nij))
        need(N >= 1 and self.N0 >= 0, "the cap is below 1, or the shift leaves an entry with a negative precision")
        self.L = [[K.residue(x, s, k) for x, k in zip(*pair)] for pair in zip(M, self.Nij)]
        K.spend(len(bases) * n**3, N)
        self.frames = [] if polynomial else [self.frame(basis) for basis in bases]

    def gauss(self, f: Vector, r: Fraction, k: int) -> tuple[Fraction, Vector]:
        """Definition 2: v_r(f), with the valuation of each coefficient capped at k, and the leading form made monic."""
        K, vs = self.K, self.K.valuations([f], k)[0]
        least = min(v + j * r for j, v in enumerate(vs))
        return least, K.monic([f[j] // K.power(v) if v + j * r == least else 0 for j, v in enumerate(vs)])

    def frame(self, basis: Json) -> Frame:
        """Lemma 1."""
        K, n, N, kappa, units = self.K, self.n, self.N, get(basis, "condition", int, 2**63), get(basis, "units", list)
        S = K.matrix(get(basis, "columns", list, n - len(units)), n, N + 2 * kappa)
        S += [[int(typed(i, int, "a place in units", n) == j) for j in range(n)] for i in units]
        W = K.invert(transpose(S), kappa, N)
        A = K.product(W, K.product(S, self.L, N + kappa), N + kappa)
        e = K.min_plus(K.valuations(W, N, kappa), K.min_plus(K.valuations(S, N), self.Nij))
        return Frame(S, W, kappa, A, K.valuations(A, N, kappa), [[min(N, x) for x in row] for row in e])

    def circle(self, given: Json, leading: bool = True) -> Circle:
        """Lemma 2, or Lemma 13 for a polynomial. Unless `leading`, only the first part, which needs no D."""
        K, n, N, r = self.K, self.n, self.N, self.K.read(get(given, "radius", str))
        c = K.number(given.get("centre"), N)
        need(len(given["radius"]) < 50 and (r >= 0 or not self.polynomial), "a radius is too long, or negative")
        if self.polynomial:
            (sigma, D), vt = self.gauss(K.translate(self.L[0], c, N), r, N), min(r, K.v([c], N))
            m, rest = min(x + k * vt for k, x in enumerate(self.Nij[0])) - sigma, []
        else:
            frame, scale = self.frames[get(given, "basis", int, len(self.frames))], get(given, "scale", int)
            need(scale > 0 and scale % r.denominator == 0, "a scale is no positive multiple of a radius's denominator")
            b = [typed(x, int, "a potential") for x in get(given, "potentials", list, n)]
            kappa, top, a, slack, C = frame.kappa, int(r * scale), [], [], []
            K.spend(10 * n * n)
            for i, (row, v) in enumerate((x[:], y[:]) for x, y in zip(frame.A, frame.v)):
                row[i] -= c * K.power(kappa)
                v[i] = K.valuations([[row[i]]], N, kappa)[0][0]  # Now these are those of A - c
                w, e = ([x * scale - y for x, y in zip(line, b)] for line in (v, frame.e[i]))
                a.append(min(min(w), top - b[i], min(e)))
                slack.append(min(e) - a[i])
                C.append([row[j] // K.power(v[j] + kappa) % K.p if x == a[i] else 0 for j, x in enumerate(w)])
            sigma, m = Fraction(sum(a) + sum(b), scale), Fraction(min(slack, default=0), scale)
            D = K.pencil([int(x + y == top) for x, y in zip(a, b)], C) if leading and m > 0 else []
            rest = [frame, scale, a, b, [k for k, column in enumerate(zip(*C)) if not any(column)]]
        return Circle(c, r, sigma, m, D if m > 0 else [], next((j for j, x in enumerate(D) if x), 0), *rest)

    def regions(self) -> list[Region]:
        """Lemmas 3 and 4. A disc is (r, open, place, centre, count), so that sorting gives the order of the lemma."""
        K, given, regions = self.K, get(self.witness, "circles", list), []
        K.spend(len(given) * (self.n + len(given)) * 50, self.N)
        circles = [self.circle(x) for x in given]
        discs = [(Fraction(0), False, -1, 0, self.n)] + sorted(
            (x.r, is_open, place, x.c, x.order if is_open else len(x.D) - 1)
            for place, x in enumerate(circles) if x.D and x.r >= 0 for is_open in (False, True))

        def contains(i: int, x: Number) -> bool:
            v = K.v([x - discs[i][3]], self.N) if x - discs[i][3] else inf
            return bool(v > discs[i][0] if discs[i][1] else v >= discs[i][0])

        def above(r: Fraction, d: int, strictly: bool) -> Fraction:
            return min(Fraction(floor(r * k) + 1 if strictly else ceil(r * k), k) for k in range(1, d + 1))
        parents = [next((i for i in reversed(range(j)) if contains(i, x[3])), -1) for j, x in enumerate(discs)]
        around: dict[int, list[Circle]] = {-1: []}
        for i, (r, is_open, place, c, count) in enumerate(discs):
            around[i] = around[parents[i]] + ([circles[place]] if is_open and count == 1 else [])
            holes = [j for j, parent in enumerate(parents) if parent == i]
            if d := count - sum(discs[j][4] for j in holes):
                ell, v = above(r, d, is_open), K.v([c], self.N) if c else None
                Uc, U0 = ([-above(-discs[j][0], d, not discs[j][1]) for j in holes if contains(j, x)] for x in (c, 0))
                rootless = i > 0 and not is_open and r.denominator == 1 and d == count - K.roots(circles[place].D)
                slope = (Fraction(v), True) if v is not None and v < ell else (ell, rootless or ell in U0)
                regions.append(Region((place, not is_open) if i else None, c, d, ell,
                                      rootless or any(floor(U) < ell for U in Uc), rootless, slope, around[i]))
        return regions

    def determinant(self, given: Json) -> tuple[Number, Any]:
        """Lemma 5, with a scaling or with one precision; or else Lemma 7."""
        K, n, N, L = self.K, self.n, self.N, self.L
        sigmas, _, value = K.eliminate(L, n, N)
        if get(given, "rows", list) or get(given, "columns", list):
            xs, ys = ([typed(x, int, "a scaling") for x in get(given, key, list, n)] for key in ("rows", "columns"))
            need(all(x + y <= k for x, row in zip(xs, self.Nij) for y, k in zip(ys, row)), "a scaling is too high")
            k = max(max(xs) + max(ys), 1)  # alpha + beta
            K.spend(n * n, N + k - min(xs) - min(ys))
            scaled = [[z * K.power(k - x - y) % K.power(k) for y, z in zip(ys, row)] for x, row in zip(xs, L)]
            return value, k + sum(K.eliminate(scaled, n, k)[0][:-1]) - (n * k - sum(xs + ys))
        if self.N0 == N:
            return value, N + sum(sigmas[:-1]) if n else inf
        need(sigmas[-1] < N, "the determinant has no scaling, and Lemma 7 needs an inverse")
        g = K.min_plus(K.valuations(K.invert(L, sigmas[-1], N), N, sigmas[-1]), transpose(self.Nij))
        for k in range(n):  # Floyd and Warshall's method leaves the least weight of a cycle on the diagonal
            need(g[k][k] > 0, "the determinant has no scaling, and a cycle of Lemma 7 is not positive")
            g = [[min(x, row[k] + y) for x, y in zip(row, g[k])] for row in g]
        return value, sum(sigmas) + min(g[k][k] for k in range(n))

    def adjugate(self, frame: Frame, cap: int) -> Iterator[tuple[int, int, list[tuple[range, Matrix]]]]:
        """For the second form of Lemma 6: each k < n - 1, with the valuation g and the diagonal blocks of the
        coefficient of t^k in adj(t - Delta), modulo p^cap. An interval ends where no index so far reaches beyond it."""
        K, n, (_, _, kappa, A, v, e) = self.K, self.n, frame
        need(cap > 0, "diagonal needs a positive adjugate")
        reach = (max(j for j in range(n) if j == i or v[i][j] < e[i][j] or v[j][i] < e[j][i]) for i in range(n))
        cuts = [0] + [i + 1 for i, j in enumerate(accumulate(reach, max)) if i == j]
        Js = list(map(range, cuts, cuts[1:]))
        Delta = [[[K.residue(A[i][j], kappa, self.N) for j in J] for i in J] for J in Js]
        chi = reduce(lambda f, block: K.times(K.charpoly(block, cap, cap), f, cap), Delta, [1])
        Ys = [[[int(i == j) for j in J] for i in J] for J in Js]
        for k in reversed(range(n - 1)):
            Ys = [[row[:i] + [row[i] + chi[k + 1]] + row[i + 1:] for i, row in enumerate(K.product(
                block, transpose(Y), cap))] for block, Y in zip(Delta, Ys)]
            K.spend(20 + sum(len(J)**2 for J in Js), cap)
            yield k, K.v(chain(*chain(*Ys)), cap), list(zip(Js, Ys))

    def first_order(self, frame: Frame, blocks: list[tuple[range, Matrix]], g: int, cap: int, h1: int, h2: int) -> int:
        """Lemma 6 in its second form: max(h1, min(f, h2)) for Z = S Y W, where p^g divides the block diagonal Y.
        p^(kappa - g) Z is taken modulo p^t, which puts f between low and high, and t is doubled until that decides."""
        K, n, most, t = self.K, self.n, min(cap - g, self.N + frame.kappa), ceil(15 / log2(self.K.p))
        while h1 < h2:
            m = K.power(t := min(2 * t, most))
            K.spend(sum(len(J)**2 for J, _ in blocks), cap)
            K.spend(2 * n * n, self.N + 2 * frame.kappa)
            YW = chain(*(K.product([[x // K.power(g) % m for x in row] for row in Y],
                                   [[frame.W[i][j] % m for i in J] for j in range(n)], t) for J, Y in blocks))
            live = [(column, row) for column, row in zip(frame.S, YW) if any(row)]
            Z = K.product([[column[i] % m for column, _ in live] for i in range(n)],
                          [[row[j] for _, row in live] for j in range(n)], t)
            fs = [(v + k + g - frame.kappa, v < t) for v, k in zip(chain(*K.valuations(Z, t)), chain(*zip(*self.Nij)))]
            low, high = min(fs)[0], min([h2] + [f for f, exact in fs if exact])
            h1, h2 = max(h1, min(low, high)), high if t < most else h1
        return h1

    def digits_of_chi(self, given: Json) -> list[int]:
        """Lemmas 5 and 6: the digits of each coefficient of chi below the top."""
        K, n, N0, Z = self.K, self.n, self.N0, [[int(i == j) for j in range(self.n)] for i in range(self.n)]
        sums, cap = list(accumulate(K.eliminate(self.L, n, N0)[0], initial=0)), get(given, "adjugate", int, 2**63)
        circles = [x for x in (self.circle(one, False) for one in get(given, "circles", list)) if not x.c]
        digits, h2 = ([max([j * N0 + sums[n - k - j]] + [ceil(x.sigma + j * x.m - k * x.r) for x in circles])
                       for k in range(n + 1 - j)] for j in (1, 2))
        if "triangular" in given:  # Only a hint for speed, so it need only name a basis
            get(given, "triangular", int, len(self.frames))
        if "diagonal" in given:
            frame = self.frames[get(given, "diagonal", int, len(self.frames))]
            h2 = [max([0] + [ceil(x.sigma + 2 * x.m - k * x.r) for x in circles if x.frame is frame]) for k in range(n)]
            for k, g, blocks in self.adjugate(frame, cap):
                digits[k] = self.first_order(frame, blocks, g, cap, digits[k], h2[k])
            digits[-1:] = [min(self.Nij[i][i] for i in range(n))] if n else []
        elif N0 < self.N:
            digits[-1], chi = min(self.Nij[i][i] for i in range(n)), K.charpoly(self.L, cap, cap) if cap else []
            for k in reversed(range(n - 1) if cap else []):
                Z = K.product(self.L, transpose(Z), cap)
                Z = [row[:i] + [row[i] + chi[k + 1]] + row[i + 1:] for i, row in enumerate(Z)]
                f = min(map(add, chain(*K.valuations(Z, cap)), chain(*transpose(self.Nij))))
                digits[k] = max(digits[k], min(f, h2[k]))
        if n and "determinant" in given:
            digits[0] = max(digits[0], self.determinant(given["determinant"])[1])
        return digits

    def spans(self, region: Region, V: Matrix, digits: int) -> bool:
        """Whether Lemma 9, or else Lemma 8, puts the eigenvectors in the span of the rows V to so many digits."""
        K, n, d = self.K, self.n, min(floor(region.ell), self.N0)
        for x, k in ((x, k) for x in region.around for k in x.free):
            gap, Sk = Fraction(x.b[k] - max(x.b[:k] + x.b[k + 1:]), x.scale), x.frame.S[k]
            if ceil(gap) >= digits and K.v(Sk, 1) == 0 and K.eliminate(V + [Sk], n, digits)[0][-1] == digits:
                return True
        shifted = [row[:i] + [row[i] - region.c] + row[i + 1:] for i, row in enumerate(self.L)]
        most = K.v(chain(*K.product(V, shifted, d)), d) - digits  # What sigma may be
        return most >= 0 and K.eliminate(shifted, n, most + 1)[0][n - len(V) - 1] <= most

    def margin(self, region: Region, F: Vector, x: Circle, rows: Json, k: int) -> Number:
        """Lemma 10, with polynomials modulo p^k: mu, which is at most 0 if the hypothesis fails."""
        K, N, r, d, ell, (vF, Phi) = self.K, self.N, x.r, region.d, region.ell, self.gauss(F, x.r, k)
        J = sorted({typed(i, int, "a place in rows", self.n) for i in rows})
        if not x.D or x.c - region.c or not 0 <= vF == d * r < k or not (
                r <= ell and len(x.D) - 1 == d or r < ell and x.order == d and not any(Phi[:-1])
                or r == ell and (region.rootless and K.roots(Phi) == 0 if r.denominator == 1 else Phi[0])):
            return 0
        if self.polynomial:
            return min(x.m, self.gauss(K.divide(K.translate(self.L[0], x.c, k), F, k)[1], r, k)[0] - x.sigma)
        if not J or not all(x.a[i] + x.b[i] == r * x.scale for i in J):
            return 0
        (_, _, kappa, A, v, e), b, rest = x.frame, [y // x.scale for y in x.b], set(range(self.n)) - set(J)
        mJ = min((min(e[i][j], v[i][j]) if j in rest else e[i][j]) * x.scale - x.a[i] - x.b[j]
                 for i in J for j in range(self.n))
        # Conjugating the block by the powers p^floor(b_i) makes it integral, and leaves G as it is.
        G = K.charpoly([[K.residue((A[i][j] - x.c * K.power(kappa) * (i == j)) % K.power(N + kappa),
                                   kappa - max(-N, min(b[i] - b[j], k + kappa)), k) for j in J] for i in J], k, k)
        return min(Fraction(mJ, x.scale), self.gauss(K.divide(G, F, k)[1], r, k)[0] - len(J) * r)

    def split(self, region: Region, given: Json) -> list[list[Value]]:
        """Lemmas 10 and 11: the factors of a region in x = t - c, without their leading 1; or [] if that fails."""
        K, d, ell, k, parts = self.K, region.d, region.ell, get(given, "precision", int), get(given, "parts", list)
        fs = [[K.number(x, k) for x in get(part, "coefficients", list)] + [1] for part in parts]
        need(k > 0 and sum(map(len, fs)) == d + len(fs) and [1] not in fs, "the parts do not fill their region")
        F, deltas, factors = reduce(lambda f, g: K.times(g, f, k), fs), [0] * d, []
        for x, use in ((self.circle(use), use) for use in get(given, "uses", list)):
            if (mu := self.margin(region, F, x, get(use, "rows", list), k)) > 0:
                deltas = [max(delta, min(k, ceil((d - j) * x.r + mu))) for j, delta in enumerate(deltas)]
        mu = min(delta + j * ell for j, delta in enumerate(deltas)) - d * ell
        for part, f, h in zip(parts, fs, [get(part, "exponent", int, k) for part in parts]):
            H = [K.number(y, k) for y in get(part, "inverse", list)] or [0]
            rest, degree = K.divide(K.times(H, K.divide(F, f, k)[0], k), f, k)[1], len(f) - 1
            s = h - self.gauss(H, ell, k)[0] - ell * (d - degree)
            if len(fs) == 1 or not (self.gauss(f, ell, k)[0] == ell * degree and 2 * s < mu
                                    and self.gauss([rest[0] - K.power(h)] + rest[1:], ell, k)[0] > h):
                return [list(zip(F, deltas))] if len(fs) == 1 else []  # One part does not need Lemma 11
            factors.append([(f[j], min(k, ceil((degree - j) * ell + mu - s))) for j in range(degree)])
        return factors

    def factors(self) -> list[Factor]:
        """The factors of chi: by Lemmas 4, 10 and 11, and the two last steps after them."""
        K, n, N, regions, factors = self.K, self.n, self.N, self.regions(), []
        entries = {None if typed(x, dict, "a region").get("circle") is None else
                   (get(x, "circle", int), get(x, "closed", bool)): x for x in get(self.witness, "regions", list)}
        need(sum(x.disc in entries for x in regions) == len(self.witness.get("regions", [])), "an entry has no region")
        for region in regions:
            for f in region.disc in entries and self.split(region, entries[region.disc]) or [[(0, 0)] * region.d]:
                f = [max(x, (0, ceil((len(f) - j) * region.ell)), key=itemgetter(1)) for j, x in enumerate(f)]
                v = K.v([region.c], N) if region.c else max(k for _, k in f)
                digits = list(accumulate((k for _, k in f[::-1]), lambda higher, k: min(k, higher + v)))[::-1]
                values = K.translate([x for x, _ in f] + [1], region.c * -1, max(digits))
                factors.append((list(zip(values, digits)), region.slope, self.s))
        factors.sort(key=lambda factor: min(k for _, k in factor[0]))
        least = [min(k for _, k in f) for f, _, _ in factors]
        if len(factors) == 1 or factors and len(factors[0][0]) > 1 and least[0] < least[1]:
            digits = ([min(k, K.v([x], N) + self.Nij[0][n]) for x, k in zip(self.L[0][:n], self.Nij[0])]  # Lemma 13
                      if self.polynomial else self.digits_of_chi(self.witness["chi"]) if "chi" in self.witness
                      else [self.N0] * n)
            digits = digits if len(factors) == 1 else [min(digits + least[1:])] * len(factors[0][0])
            if (k := max(digits)) > least[0]:
                chi = self.L[0] if self.polynomial else K.charpoly(self.L, min(N, k), k)
                chi = reduce(lambda g, other: K.divide(g, [x for x, _ in other[0]] + [1], k)[0], factors[1:], chi)
                factors[0][0][:] = [max(pair, key=itemgetter(1)) for pair in zip(factors[0][0], zip(chi, digits))]
        return factors


class Claims(Field):
    """Part 3: the claims of a result, compared with what the lemmas prove, as "How it is checked" has it."""
    def __init__(self, result: Json, work: float) -> None:
        self.result, certificate = result, get(result, "certificate", dict)
        command, given = get(certificate, "command", str), get(certificate, "input", dict)
        witness, polynomial = get(certificate, "witness", dict), certificate.get("polynomial", False)
        need(get(certificate, "version", int) == 1 and command in CLAIMS.values(), "unknown version or command")
        need(all(CLAIMS.get(key, command) == command for key in result), "the result has a claim of another command")
        need(all(result.get(key) == given.get(key) for key in ("p", "modulus")) and get(result, "precision", int)
             == get(given, "precision", int), "the result and its input differ in p, modulus or precision")
        super().__init__(given, work)
        rows = typed(given.get("matrix"), list, "matrix", 1 if typed(polynomial, bool, "polynomial") else None)
        n = len(typed(rows[0], list, "a row")) if polynomial else len(rows)
        need(not polynomial or n and command == "factor" and not self.d, "a polynomial must be over Q_p, for factor")
        M, precisions = self.matrix(rows, n), given.get("precisions", [[given["precision"]] * n] * len(rows))
        precisions = [[inf if x is None else typed(x, int, "a precision") for x in typed(row, list, "a row", n)]
                      for row in typed(precisions, list, "precisions", len(rows))]
        if command == "factor":
            self.factors("factors", M, precisions, witness, polynomial)
        elif command == "eigen":
            need(certificate.get("side") in ("left", "right"), "the side is neither left nor right")
            if get(result, "fields", list):
                self.factors("fields", M, precisions, get(witness, "fields", dict), False)
            M, precisions = (transpose(a) if certificate["side"] == "left" else a for a in (M, precisions))
            self.eigen(Lifts(self, M, precisions, witness), M, min(chain([inf], *precisions)))
        else:
            {"slopes": self.slopes, "det": self.det, "charpoly": self.chi}[command](Lifts(self, M, precisions, witness))

    def value(self, claim: Json) -> Value:
        return self.number(typed(claim, dict, "a value").get("value")), get(claim, "precision", int)

    def holds(self, claim: Value, proved: Value, s: int) -> bool:
        """Whether a claimed value follows from p^s times a proved one."""
        return claim[1] <= proved[1] + s and all(
            y.denominator % self.p for y in terms(self.scaled(claim[0] - self.scaled(proved[0], s), -claim[1])))

    def slope(self, claim: Json) -> Slope:
        return self.read(get(claim, "slope", str)), get(claim, "determined", bool)

    def slope_holds(self, claim: Slope, proved: Slope, s: int) -> bool:
        return proved[1] and claim[0] == proved[0] + s if claim[1] else claim[0] <= proved[0] + s

    def listed(self, key: str, n: int) -> list[Slope]:
        """The claimed slopes, which must be n, with one entry for each eigenvalue."""
        sizes = [get(x, "size", int) for x in get(self.result, key, list)]
        need(min(sizes, default=1) > 0 and sum(sizes) == n, f"the sizes of {key} do not add up to {n}")
        return [slope for x, size in zip(self.result.get(key, []), sizes) for slope in [self.slope(x)] * size]

    def match(self, key: str, claims: int, proved: int, test: Callable[[int, int], bool]) -> None:
        """Gives each claim a proved thing of its own that passes the test, by augmenting paths."""
        self.spend(claims * proved * (proved + 50))
        owners, fits = dict[int, int](), lru_cache(None)(test)

        def place(i: int, unseen: set[int]) -> bool:
            for j in (j for j in sorted(unseen, key=owners.__contains__) if j in unseen and fits(i, j)):
                unseen.remove(j)
                if j not in owners or place(owners[j], unseen):
                    owners[j] = i
                    return True
            return False
        for i in range(claims):
            need(place(i, set(range(proved))), f"entry {i} of {key} is not proved")

    def det(self, lifts: Lifts) -> None:
        claim, proved = self.value(self.result.get("determinant")), lifts.determinant(lifts.witness.get("determinant"))
        need(self.holds(claim, proved, lifts.n * lifts.s), "the determinant is not proved")

    def chi(self, lifts: Lifts) -> None:
        claims, digits = get(self.result, "coefficients", list, lifts.n), lifts.digits_of_chi(lifts.witness.get("chi"))
        place = lifts.witness["chi"].get("triangular")  # With kappa = 0, A is similar over O to a lift, by Lemma 1
        a = lifts.L if place is None or lifts.frames[place].kappa else lifts.frames[place].A
        for k, proved in enumerate(zip(self.charpoly(a, lifts.N, max(digits, default=0)), digits)):
            need(self.holds(self.value(claims[k]), proved, (lifts.n - k) * lifts.s), f"coefficient {k} is not proved")

    def slopes(self, lifts: Lifts) -> None:
        claims, proved = self.listed("slopes", lifts.n), [x.slope for x in lifts.regions() for _ in range(x.d)]
        beta = min((slope for slope, determined in proved if not determined), default=None)
        proved = sorted(x if beta is None or x[0] < beta else (beta, False) for x in proved)
        need(all(x[0] <= y[0] for x, y in zip(claims, claims[1:])), "the slopes do not rise")
        need(all(x["determined"] for x in self.result.get("slopes", [])[:-1]), "only the last slope may be a bound")
        need(all(self.slope_holds(x, y, lifts.s) for x, y in zip(claims, proved)), "a slope is not proved")

    def eigen(self, lifts: Lifts, M: Matrix, least: Number) -> None:
        n, s, N, regions, spans = lifts.n, lifts.s, lifts.N, lifts.regions(), []
        outside = sorted((x.slope[0] + s, x.slope[1]) for x in regions if x.outside for _ in range(x.d))
        need(sorted(self.listed("outside", len(outside))) == outside, "the slopes of outside are not proved")
        regions = [x for x in regions if not x.outside]
        claims, fields = get(self.result, "eigenvalues", list, len(regions)), get(self.result, "fields", list)
        values, fields = [self.value(x) for x in claims], [x for x in fields if "vector" in x]
        cap = max([N] + [min(k, least) - s for k in [k for _, k in values]
                         + [get(x, "vectorPrecision", int) for x in fields]])
        L = [[self.residue(x, s, cap) for x in row] for row in M]  # With more digits than lifts.L may have
        for i, (claim, (value, k)) in enumerate(zip(claims, values)):
            V = [[self.residue(x, 0, cap) for x in row] for row in self.matrix(get(claim, "vectors", list), n)]
            digits, k = get(claim, "vectorPrecision", int), min(k, least)
            need(len(V) <= get(claim, "multiplicity", int) and (V or digits <= 0), "too many vectors, or none")
            need(not any(self.eliminate(V, n, 1)[0]), "the vectors of an eigenvalue are not orthonormal")
            for x, y in zip(chain(*V), chain(*self.product(V, L, cap))):
                need(self.holds((value * x, k), (y, cap), s), "a vector does not satisfy Mx = value x")
            if "vectors" in lifts.witness and digits > 0 and len(V) < n:
                V, own = self.matrix(get(lifts.witness, "vectors", list, len(claims))[i], n, N), V
                need(len(V) == len(own) and self.v(map(sub, chain(*V), chain(*own)), N) >= digits, "vectors differ")
            spans.append((V, digits))

        def fits(i: int, j: int) -> bool:
            (V, digits), x = spans[i], regions[j]
            return (claims[i]["multiplicity"] == x.d and self.holds(values[i], (x.c, floor(x.ell)), s)
                    and (len(V) == n or digits <= 0 or digits <= x.ell and lifts.spans(x, V, digits)))
        self.match("eigenvalues", len(claims), len(regions), fits)
        for claim in fields:  # Mw = theta w in each power of theta: M w_j = w_(j-1) - F_j w_(d-1)
            F, k = [self.value(x)[0] for x in claim["coefficients"]], claim["vectorPrecision"]
            w = self.matrix(get(claim, "vector", list, len(F)), n)
            residues = [[self.residue(x, 0, cap) for x in row] for row in w]
            need(k <= least and self.v(chain(*residues), 1) == 0, "a field's vector is zero, or has too many digits")
            need(all(self.holds(((w[j - 1][i] if j else 0) - F[j] * w[-1][i], k), (y, cap), s) for j, image
                     in enumerate(self.product(residues, L, cap)) for i, y in enumerate(image)), "Mw is not theta w")

    def exact_chi(self, M: Matrix) -> Vector:
        """chi over Q, from its residue modulo more than twice a bound on its coefficients."""
        self.spend(len(M)**2, sum(x.bit_length() for x in {x.denominator for x in chain(*M)}))
        scale = lcm(*(x.denominator for x in chain(*M)))
        a = [[int(x * scale) for x in row] for row in M]
        bits = min(sum((1 + sum(map(abs, row))).bit_length() for row in b) for b in (a, transpose(a)))
        m = self.power(k := ceil(bits / log2(self.p)) + 2)
        return [Fraction((x + m // 2) % m - m // 2, scale**(len(M) - j)) for j, x in enumerate(self.charpoly(a, k, k))]

    def factors(self, key: str, M: Matrix, precisions: Matrix, witness: Json, polynomial: bool) -> None:
        chi, proved = [1], [] if "pieces" in witness else Lifts(self, M, precisions, witness, polynomial).factors()
        if "pieces" in witness:
            need(not polynomial and not self.d and set(chain(*precisions)) <= {inf}, "pieces need exact rationals")
            for piece in get(witness, "pieces", list):
                count, n = get(piece, "multiplicity", int), len(get(piece, "matrix", list))
                need(0 < count * n <= len(M) + 1 - len(chi), "the pieces do not fit the matrix")
                a = self.matrix(piece["matrix"], n)
                proved += Lifts(self, a, [[inf] * n] * n, get(piece, "witness", dict)).factors() * count
                f = self.exact_chi(a)
                self.spend(30 * len(M) * n * count, max((x.numerator * x.denominator).bit_length() for x in f) * count)
                chi = reduce(convolve, [f] * count, chi)
            need(chi == self.exact_chi(M), "chi is not the product of those of the pieces")
        claims = get(self.result, key, list, None if key == "fields" else len(proved))
        fs = [[self.value(y) for y in get(x, "coefficients", list, get(x, "degree", int))] for x in claims]

        def fits(i: int, j: int) -> bool:
            f, slope, s = proved[j]
            return (len(fs[i]) == len(f) and self.slope_holds(self.slope(claims[i]), slope, s)
                    and all(self.holds(fs[i][k], f[k], (len(f) - k) * s) for k in range(len(f))))
        self.match(key, len(claims), len(proved), fits)


def verdict(line: bytes, work: float) -> dict[str, Any]:
    def unique(pairs: list[tuple[str, Json]]) -> Json:
        need(len(dict(pairs)) == len(pairs), "a key is repeated, so a reader might see another claim")
        return dict(pairs)
    try:  # A long JSON integer is not read, so it is refused where an integer is needed
        Claims(json.loads(line, parse_int=lambda x: int(x) if len(x) < 20 else (), object_pairs_hook=unique), work)
    except (ValueError, RecursionError, MemoryError) as error:
        return {"valid": False, "reason": str(error) if type(error) is ValueError else f"unreadable: {error!s:.200}"}
    return {"valid": True}


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("file", metavar="FILE", type=argparse.FileType("rb"))
    parser.add_argument("--limit", type=float, default=1000, help="the most work for one result; by default 1000")
    options, status = parser.parse_args(), -1
    getattr(sys, "set_int_max_str_digits", lambda _: None)(0)  # The limit on the work takes its place
    for answer in (verdict(line, options.limit) for line in options.file if line.strip()):
        print(json.dumps(answer), flush=True)
        status = max(status, 0 if answer["valid"] else 4)
    sys.exit(status if status >= 0 else parser.error("the file has no result"))
