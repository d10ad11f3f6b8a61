package org.padiclinalg.search;

import static org.padiclinalg.work.Valuations.INFINITE;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.proof.Frame;
import org.padiclinalg.proof.LeadingDigits;
import org.padiclinalg.proof.MatrixCircle;
import org.padiclinalg.scaled.MinPlus;
import org.padiclinalg.scaled.NegativeCycle;
import org.padiclinalg.search.Envelope.Line;
import org.padiclinalg.work.Valuations;

/**
 * Some entries of the Laurent series of the resolvent R(t), in one gap between the eigenvalues. The Gauss valuation ρ_ij of an
 * entry of R is the least of its terms', so each cycle in the min-plus product of these and the precisions bounds the margin
 * from above, on every circle of the gap (Theorem 15).
 */
final class Terms {
    private final long[][] precisions;
    private final int n;

    /** For a power of t - c and a column, the valuation in each row. */
    private final Map<List<Integer>, long[]> columns = new HashMap<>();

    private int count;

    Terms(long[][] precisions) {
        this.precisions = precisions;
        n = precisions.length;
    }

    /** Notes the valuation of entry (i, j) in the coefficient of a power. */
    void add(int i, int j, int exponent, long valuation) {
        long[] column = columns.computeIfAbsent(List.of(exponent, j), key -> {
            long[] unknown = new long[n];
            Arrays.fill(unknown, INFINITE);
            return unknown;
        });
        count += column[i] == INFINITE ? 1 : 0;
        column[i] = valuation;
    }

    /** Returns how many entries are known. */
    int count() {
        return count;
    }

    /** What the known terms say of one circle and one margin, in units of 1 / scale. */
    final class OnCircle {
        private final long[][] rho = MinPlus.constant(n, INFINITE);
        private final int[][] exponents = new int[n][n];
        private final long[][] errors;
        private final long r;
        private final long scale;

        OnCircle(long r, long margin, long scale) {
            this.r = r;
            this.scale = scale;
            errors = MinPlus.affine(precisions, scale, -margin);
            columns.forEach((key, column) -> {
                for (int i = 0, j = key.get(1); i < n; i++) {
                    if (column[i] < INFINITE && column[i] * scale + key.get(0) * r < rho[i][j]) {
                        rho[i][j] = column[i] * scale + key.get(0) * r;
                        exponents[i][j] = key.get(0);
                    }
                }
            });
        }

        /** Returns the mean weight of a cycle that is below the margin here, as a function of the radius. */
        Optional<Line> refutation() {
            return NegativeCycle.of(rho, errors).map(cycle -> {
                long weight = 0;
                long exponent = 0;
                for (int at = 0; at < cycle.length; at += 2) {
                    int i = cycle[at];
                    int j = cycle[at + 1];
                    weight += (rho[i][j] - exponents[i][j] * r) / scale + precisions[j][cycle[(at + 2) % cycle.length]];
                    exponent += exponents[i][j];
                }
                return Line.of(weight, exponent, cycle.length / 2);
            });
        }

        /** Returns β with β_k <= N_ki - m + ρ_ij + β_j for the known terms, if there is no refutation. */
        long[] errorPotentials() {
            return MinPlus.closure(new MinPlus.Operator(errors), new MinPlus.Operator(rho), new long[n])
                    .orElseThrow();
        }

        /** Tells whether β is so for all the terms, given the least ρ_ij + β_j for each i. */
        boolean isClosed(long[] beta, long[] alpha) {
            long[] next = MinPlus.apply(errors, alpha);
            return IntStream.range(0, n).allMatch(k -> next[k] >= beta[k]);
        }
    }

    /**
     * Notes the entries of R that a frame shows. With the scaled matrix X of Lemma 2, R = S π^-b X^-1 π^-a W, so one product over
     * the residue field tells which entries attain the bound from the potentials. If the margin is positive, every lift has those.
     *
     * @param circle has a prime denominator above 2n, so that terms in different powers of u have different valuations
     */
    void addLeading(MatrixCircle circle) {
        Frame frame = circle.frame();
        long scale = circle.scale();
        Block leading = circle.leadingVariables(0, n);
        leading.addMultiple(BigInteger.ONE.negate(), circle.leadingConstants(0, n));
        Pluq factors = Pluq.inPlace(leading);
        if (circle.margin().signum() <= 0 || factors.rank() < n) {
            return;
        }
        long[] alpha = new long[n];
        long[] beta = new long[n];
        Block left = leading(frame.basisDigits(), circle::columnPotential, scale, alpha);
        Block right = leading(frame.inverseDigits(), circle::rowPotential, scale, beta);
        Block product = left.times(factors.solve(right.transposed()));
        long r = Valuations.floor(circle.radius(), scale);
        Map<Long, Integer> exponents = new HashMap<>();
        IntStream.rangeClosed(-n, n).forEach(k -> exponents.put(Math.floorMod(k * r, scale), k));
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                Integer k =
                        product.valuation(i, j) == 0 ? exponents.get(Math.floorMod(alpha[i] + beta[j], scale)) : null;
                if (k != null) {
                    add(i, j, k, (alpha[i] + beta[j] - k * r) / scale);
                }
            }
        }
    }

    /** Returns the first digits of the entries that are largest in their row once column j has lost its potential. */
    private Block leading(LeadingDigits matrix, IntToLongFunction potentials, long scale, long[] least) {
        Arrays.fill(least, INFINITE);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                least[i] = Math.min(least[i], matrix.valuation(i, j) * scale - potentials.applyAsLong(j));
            }
        }
        return matrix.of(0, n, (i, j) -> matrix.valuation(i, j) * scale - potentials.applyAsLong(j) == least[i]);
    }
}
