package org.padiclinalg.roots;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Settings;
import org.padiclinalg.number.PrecisionException;

/**
 * The multiplication matrices of n equations in n unknowns with no solution at infinity, from linear algebra over Q_p, one
 * degree at a time. As in Kulkarni, Solving p-adic polynomial systems via iterative eigenvector algorithms
 * (arXiv:1907.03740), pivoting chooses the monomials; the relations are those of Mourrain's border bases (AAECC 13, 1999).
 *
 * <p>Let B be the monomials chosen so far. The products x_i b of the next degree obey x_i (x_j b) = x_j (x_i b), and the
 * equations of that degree. The top forms leave at least h of them independent, where h is the Hilbert function of a
 * complete intersection. So an invertible minor that leaves just h proves that no more are, and in the end that the top
 * forms have no common zero. Then B spans a quotient of Bézout's dimension, and is a basis. Each normal form is a true
 * congruence, and the library's arithmetic carries its precision.
 */
final class BorderBasis {
    private final List<MultivariatePolynomial> equations;
    private final int n;
    private final BigInteger prime;
    private final int digits;
    private final Settings settings;

    /** By rising degree. */
    private final List<Monomial> basis = new ArrayList<>();

    /** The row of the table for each monomial of B, and of its border up to the degree reached. */
    private final Map<Monomial, Integer> rowOf = new HashMap<>();

    /** Normal forms, with a column for each monomial of B. */
    private PadicMatrix table;

    /** Where in B the last degree starts, and the one before it. */
    private int top;

    private int previous;

    /** The relation x_i (x_j b) = x_j (x_i b). */
    private record Commutation(int i, int j, Monomial b) {}

    private BorderBasis(List<MultivariatePolynomial> equations, BigInteger prime, int digits, Settings settings) {
        this.equations = equations;
        this.n = equations.size();
        this.prime = prime;
        this.digits = digits;
        this.settings = settings;
        basis.add(Monomial.one(n));
        rowOf.put(basis.get(0), 0);
        table = PadicMatrix.identity(prime, digits, 1);
    }

    /** Returns nothing if there are solutions at infinity, or the digits run out. Every degree is positive. */
    static Optional<List<PadicMatrix>> multiplication(
            List<MultivariatePolynomial> equations, BigInteger prime, int digits, Settings settings) {
        BorderBasis border = new BorderBasis(equations, prime, digits, settings);
        int[] hilbert = hilbertFunction(equations);
        for (int degree = 1; degree < hilbert.length; degree++) {
            if (!border.advance(degree, hilbert[degree])) {
                return Optional.empty();
            }
        }
        return Optional.of(
                IntStream.range(0, border.n).mapToObj(border::timesUnknown).toList());
    }

    /** Returns the coefficients of the product of all (1 - t^d)/(1 - t), and then a zero. */
    private static int[] hilbertFunction(List<MultivariatePolynomial> equations) {
        int[] h = new int[2 + equations.stream().mapToInt(f -> f.degree() - 1).sum()];
        h[0] = 1;
        for (MultivariatePolynomial f : equations) {
            for (int k = h.length - 1; k >= f.degree(); k--) {
                h[k] -= h[k - f.degree()];
            }
            for (int k = 1; k < h.length; k++) {
                h[k] += h[k - 1];
            }
        }
        return h;
    }

    private int row(Monomial monomial) {
        return Objects.requireNonNull(rowOf.get(monomial));
    }

    private static int[] range(int from, int to) {
        return IntStream.range(from, to).toArray();
    }

    /** Returns the normal forms of x_i b, for the b below the last degree. */
    private PadicMatrix timesUnknown(int i) {
        return table.select(
                basis.subList(0, top).stream().mapToInt(b -> row(b.times(i, 1))).toArray(), range(0, basis.size()));
    }

    private boolean advance(int degree, int independent) {
        List<Monomial> border = basis.subList(top, basis.size()).stream()
                .flatMap(b -> IntStream.range(0, n).mapToObj(i -> b.times(i, 1)))
                .distinct()
                .toList();
        int rank = border.size() - independent;
        Relations relations = new Relations(
                border, equations.stream().filter(f -> f.degree() == degree).toList());
        int[] columns = range(0, border.size());
        PadicMatrix forms = PadicMatrix.zero(prime, digits, 0, basis.size() + independent);
        if (rank > 0) {
            int[] rows = pivots(relations.tops().transpose());
            if (rank > rows.length) {
                return false;
            }
            rows = Arrays.stream(rows, 0, rank).sorted().toArray();
            PadicMatrix tops = relations.tops().select(rows, columns);
            columns = pivots(tops);
            PadicMatrix minor =
                    tops.select(range(0, rank), Arrays.copyOf(columns, rank)).with(settings);
            PadicMatrix rest = beside(
                    relations.tails(rows),
                    tops.select(range(0, rank), Arrays.copyOfRange(columns, rank, columns.length)));
            try {
                forms = minor.inverse().with(settings).multiply(rest).negate();
            } catch (PrecisionException e) {
                return false;
            }
        }
        extend(Arrays.stream(columns).mapToObj(border::get).toList(), forms);
        return table.precision() >= 1;
    }

    /** Takes the border with its pivots first, and their normal forms. The others join B. */
    private void extend(List<Monomial> border, PadicMatrix forms) {
        int size = basis.size();
        previous = top;
        top = size;
        basis.addAll(border.subList(forms.rows(), border.size()));
        border.forEach(monomial -> rowOf.put(monomial, rowOf.size()));
        PadicMatrix old = table.select(
                range(0, table.rows()),
                IntStream.range(0, basis.size()).map(k -> k < size ? k : -1).toArray());
        table = above(
                above(old, forms),
                PadicMatrix.identity(prime, digits, basis.size()).submatrix(size, basis.size(), 0, basis.size()));
    }

    /** The choice needs few digits: a pivot that is smaller than a quarter of them would cost too many anyway. */
    private int[] pivots(PadicMatrix m) {
        return m
                .truncate(m.valuation() + Math.max(digits / 4, Long.SIZE / 2 / prime.bitLength() + 1))
                .with(settings)
                .pivotedQr()
                .columnOrder()
                .stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Two precisions would make a matrix with one for each entry, which is slow. */
    private static PadicMatrix above(PadicMatrix a, PadicMatrix b) {
        if (a.rows() == 0 || b.rows() == 0) {
            return b.rows() == 0 ? a : b;
        }
        return a.truncate(b.precision()).stack(b.truncate(a.precision()));
    }

    private static PadicMatrix stacked(List<PadicMatrix> parts) {
        int half = parts.size() / 2;
        return half == 0
                ? parts.get(0)
                : above(stacked(parts.subList(0, half)), stacked(parts.subList(half, parts.size())));
    }

    private static PadicMatrix rowsOf(PadicMatrix m, int[] rows) {
        return m.select(rows, range(0, m.columns()));
    }

    private static PadicMatrix beside(PadicMatrix a, PadicMatrix b) {
        return a.truncate(b.precision()).augment(b.truncate(a.precision()));
    }

    /** The relations of one degree. Each is c + Σ x_i y_i, where y_i is a normal form; the equations come last. */
    private final class Relations {
        private final List<Commutation> commutations = new ArrayList<>();
        private final List<MultivariatePolynomial> fresh;
        private final List<PadicMatrix> products =
                IntStream.range(0, n).mapToObj(BorderBasis.this::timesUnknown).toList();

        /** The table, and below it the y_i of each equation. */
        private PadicMatrix forms = table;

        private final PadicMatrix tops;

        Relations(List<Monomial> border, List<MultivariatePolynomial> fresh) {
            this.fresh = fresh;
            Set<Monomial> chosen = new HashSet<>(basis);
            for (Monomial b : basis.subList(previous, top)) {
                for (int i = 0; i < n; i++) {
                    for (int j = 0; j < i; j++) {
                        if (!chosen.contains(b.times(i, 1)) || !chosen.contains(b.times(j, 1))) {
                            commutations.add(new Commutation(i, j, b));
                        }
                    }
                }
            }
            for (MultivariatePolynomial f : fresh) {
                for (int i = 0; i < n; i++) {
                    forms = above(forms, normalForm(f.cofactor(i)));
                }
            }
            tops = onBorder(border);
        }

        private PadicMatrix constant(BigInteger c) {
            return PadicMatrix.identity(prime, digits, 1)
                    .multiply(c)
                    .select(
                            new int[] {0},
                            IntStream.range(0, basis.size())
                                    .map(k -> k == 0 ? 0 : -1)
                                    .toArray());
        }

        /** The degree of g is at most the last, so its cofactors have no part in that degree. */
        private PadicMatrix normalForm(MultivariatePolynomial g) {
            PadicMatrix sum = constant(g.constant());
            for (int i = 0; i < n; i++) {
                MultivariatePolynomial cofactor = g.cofactor(i);
                sum = cofactor.isZero()
                        ? sum
                        : sum.add(normalForm(cofactor)
                                .submatrix(0, 1, 0, top)
                                .with(settings)
                                .multiply(products.get(i)));
            }
            return sum;
        }

        /** Returns Σ x_i y_i for some relations, in rising order, given what x_i makes of some normal forms. */
        private PadicMatrix expand(int[] relations, BiFunction<Integer, PadicMatrix, PadicMatrix> times) {
            List<Commutation> wanted = Arrays.stream(relations)
                    .filter(k -> k < commutations.size())
                    .mapToObj(commutations::get)
                    .toList();
            int[] wantedEquations = Arrays.stream(relations, wanted.size(), relations.length)
                    .map(k -> k - commutations.size())
                    .toArray();
            int[] left = new int[wanted.size()];
            int[] right = new int[wanted.size()];
            List<PadicMatrix> sides = new ArrayList<>();
            List<PadicMatrix> summands = new ArrayList<>();
            int offset = 0;
            for (int i = 0; i < n; i++) {
                // Many relations share a side, which is expanded once.
                Map<Integer, Integer> rows = new LinkedHashMap<>();
                for (int k = 0; k < wanted.size(); k++) {
                    Commutation c = wanted.get(k);
                    if (c.i == i || c.j == i) {
                        int form = row(c.b.times(c.i + c.j - i, 1));
                        rows.putIfAbsent(form, offset + rows.size());
                        (c.i == i ? left : right)[k] = Objects.requireNonNull(rows.get(form));
                    }
                }
                offset += rows.size();
                sides.add(times.apply(
                        i,
                        rowsOf(
                                forms,
                                rows.keySet().stream()
                                        .mapToInt(Integer::intValue)
                                        .toArray())));
                int first = table.rows() + i;
                summands.add(times.apply(
                        i,
                        rowsOf(
                                forms,
                                Arrays.stream(wantedEquations)
                                        .map(k -> first + k * n)
                                        .toArray())));
            }
            PadicMatrix all = stacked(sides);
            return above(
                    rowsOf(all, left).subtract(rowsOf(all, right)),
                    summands.stream().reduce(PadicMatrix::add).orElseThrow());
        }

        private PadicMatrix onBorder(List<Monomial> border) {
            Map<Monomial, Integer> column = new HashMap<>();
            IntStream.range(top, basis.size()).forEach(k -> column.put(basis.get(k), k));
            return expand(
                    range(0, commutations.size() + fresh.size()),
                    (i, y) -> y.select(
                            range(0, y.rows()),
                            border.stream()
                                    .mapToInt(m -> column.getOrDefault(m.times(i, -1), -1))
                                    .toArray()));
        }

        /** Returns the part of each relation on the border. */
        PadicMatrix tops() {
            return tops;
        }

        /** Returns the part of some relations on B. */
        PadicMatrix tails(int[] relations) {
            PadicMatrix constants = constant(BigInteger.ZERO);
            for (MultivariatePolynomial f : fresh) {
                constants = above(constants, constant(f.constant()));
            }
            PadicMatrix sum = rowsOf(
                    constants,
                    Arrays.stream(relations)
                            .map(k -> Math.max(0, k - commutations.size() + 1))
                            .toArray());
            return top == 0
                    ? sum
                    : sum.add(expand(
                            relations,
                            (i, y) -> y.submatrix(0, y.rows(), 0, top)
                                    .with(settings)
                                    .multiply(products.get(i))));
        }
    }
}
