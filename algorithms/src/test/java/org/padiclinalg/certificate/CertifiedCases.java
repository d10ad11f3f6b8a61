package org.padiclinalg.certificate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.padiclinalg.ExactMatrix;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Result;
import org.padiclinalg.Settings;
import org.padiclinalg.Side;
import org.padiclinalg.UnramifiedField;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;

/** Seeded matrices of every kind that has a certificate, and the lines that their computations give. */
final class CertifiedCases {
    /** How the entries are known. */
    enum Knowledge {
        ONE_PRECISION,
        MANY_PRECISIONS,
        SOME_EXACT,
        ALL_EXACT,
        EXTENSION,
        EXTENSION_WITH_MANY
    }

    /** Each prime, and then a quadratic that is irreducible modulo it. */
    private static final long[][] FIELDS = {{2, 1, 1}, {3, 1, 0}, {5, 2, 0}, {7, 1, 0}};

    private final Random random;
    private final UnramifiedField field;
    private final int n;
    private final int digits;

    CertifiedCases(long seed, int n, int digits) {
        random = new Random(seed * 7919 + n);
        random.nextLong();
        long[] chosen = FIELDS[random.nextInt(FIELDS.length)];
        field = UnramifiedField.of(chosen[0], chosen[1], chosen[2]);
        this.n = n;
        this.digits = digits;
    }

    /** Returns a line for each command that takes such a matrix. */
    List<String> lines(Knowledge knowledge, Settings settings) {
        Side side = random.nextBoolean() ? Side.LEFT : Side.RIGHT;
        int[][] precisions = precisions(knowledge);
        List<Result<?>> results = new ArrayList<>();
        // No working precision gives the determinant of an empty matrix more than one digit.
        if (knowledge == Knowledge.ALL_EXACT && n > 0) {
            ExactMatrix m = ExactMatrix.of(field.prime(), digits, entries()).with(settings);
            Stream.<Function<ExactMatrix, ?>>of(
                            ExactMatrix::slopes,
                            same -> same.eigen(side),
                            ExactMatrix::characteristicPolynomial,
                            ExactMatrix::determinant,
                            ExactMatrix::factor)
                    .forEach(command -> results.add(Result.of(m, command)));
        } else if (knowledge == Knowledge.EXTENSION || knowledge == Knowledge.EXTENSION_WITH_MANY) {
            UnramifiedMatrix m = UnramifiedMatrix.of(field, List.of(matrix(precisions), matrix(precisions)))
                    .with(settings);
            Stream.<Function<UnramifiedMatrix, ?>>of(
                            UnramifiedMatrix::slopes,
                            same -> same.eigen(side),
                            UnramifiedMatrix::characteristicPolynomial,
                            UnramifiedMatrix::determinant)
                    .forEach(command -> results.add(Result.of(m, command)));
        } else {
            PadicMatrix m = matrix(precisions).with(settings);
            Stream.<Function<PadicMatrix, ?>>of(
                            PadicMatrix::slopes,
                            same -> same.eigen(side),
                            PadicMatrix::characteristicPolynomial,
                            PadicMatrix::determinant,
                            PadicMatrix::factor)
                    .forEach(command -> results.add(Result.of(m, command)));
            if (n > 0) {
                results.add(Result.of(settings, m.characteristicPolynomial()::factor));
            }
        }
        return results.stream()
                .map(result -> result.certificate().orElseThrow().toString())
                .toList();
    }

    private PadicMatrix matrix(int[][] precisions) {
        return n == 0
                ? PadicMatrix.zero(field.prime(), digits, 0, 0)
                : PadicMatrix.of(field.prime(), precisions, entries());
    }

    private int[][] precisions(Knowledge knowledge) {
        boolean many = knowledge != Knowledge.ONE_PRECISION && knowledge != Knowledge.EXTENSION;
        int[][] table = new int[n][n];
        for (int e = 0; e < n * n; e++) {
            boolean exact = knowledge == Knowledge.SOME_EXACT && e > 0 && random.nextInt(3) == 0;
            table[e / n][e % n] = exact ? PadicMatrix.EXACT : digits + (many ? random.nextInt(digits + 2) - 2 : 0);
        }
        return table;
    }

    /** Dense, graded, nearly triangular with repeated residues, sparse, or zero; and perhaps with a denominator. */
    private RationalMatrix entries() {
        int shape = random.nextInt(n > 8 ? 3 : 9) % 5;
        BigInteger p = field.prime();
        Rational scale = new Rational(
                BigInteger.ONE, random.nextInt(4) == 0 ? p.multiply(BigInteger.valueOf(11)) : BigInteger.ONE);
        RationalMatrix.Builder entries = new RationalMatrix.Builder();
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                BigInteger any = BigInteger.valueOf(random.nextInt(2001) - 1000L);
                BigInteger entry = switch (shape) {
                    case 0 -> any;
                    case 1 -> any.multiply(p.pow(i % 5));
                    case 2 -> i == j ? BigInteger.valueOf(random.nextInt(3)) : any.multiply(p.pow(i > j ? 3 : 0));
                    case 3 -> BigInteger.valueOf(random.nextInt(4) / 3);
                    default -> BigInteger.ZERO;
                };
                entries.set(i * n + j, Rational.of(entry).multiply(scale));
            }
        }
        return entries.build(n, n);
    }
}
