package org.padiclinalg.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;
import org.padiclinalg.Eigensystem;
import org.padiclinalg.Eigenvalue;
import org.padiclinalg.Factor;
import org.padiclinalg.NewtonDecomposition;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Projection;
import org.padiclinalg.SchurForm;
import org.padiclinalg.Side;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;

/** A call of the public API that is timed on operators, and the check of its answer. */
enum OperatorTask {
    SLOPES,
    NEWTON,
    EIGEN,
    FACTOR,
    SCHUR,
    PROJECT,
    PRODUCT;

    /** Computes the answer now, and returns its check, to be run once the clock has stopped. */
    Predicate<ReferenceSlopes> run(PadicMatrix m) {
        return switch (this) {
            case SLOPES -> {
                List<Slope> slopes = m.slopes();
                yield reference -> reference.agreeWith(slopes);
            }
            case NEWTON -> {
                NewtonDecomposition form = m.newton();
                yield reference -> form.holdsFor(m) && reference.agreeWith(form.blocks());
            }
            case EIGEN -> {
                Eigensystem system = m.eigen(Side.RIGHT);
                yield reference -> system.holdsFor(m) && reference.agreeWith(slopes(system));
            }
            case FACTOR -> {
                List<Factor> factors = m.factor();
                yield reference -> haveTheTraceOf(m, factors)
                        && reference.agreeWith(
                                factors.stream().map(Factor::slope).toList());
            }
            case SCHUR -> {
                SchurForm form = m.schur();
                yield reference -> form.holdsFor(m);
            }
            case PROJECT -> {
                Projection ordinary = m.project(Rational.ZERO);
                yield reference -> ordinary.holdsFor(m)
                        && ordinary.basis().rows() == Collections.frequency(reference.values(), Rational.ZERO);
            }
            case PRODUCT -> {
                PadicMatrix square = m.multiply(m);
                yield reference -> isSquareOf(m, square);
            }
        };
    }

    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static List<Slope> slopes(Eigensystem system) {
        List<Slope> slopes = new ArrayList<>(system.outside());
        for (Eigenvalue eigenvalue : system.eigenvalues()) {
            Padic value = eigenvalue.value();
            slopes.add(new Slope(eigenvalue.multiplicity(), Rational.of(value.valuation()), !value.isZero()));
        }
        return slopes;
    }

    private static boolean haveTheTraceOf(PadicMatrix m, List<Factor> factors) {
        Padic sum = m.get(0, 0);
        for (int i = 1; i < m.rows(); i++) {
            sum = sum.add(m.get(i, i));
        }
        for (Factor factor : factors) {
            sum = sum.add(
                    factor.polynomial().coefficients().get(factor.polynomial().degree() - 1));
        }
        return sum.isZero();
    }

    /** Freivalds' test, on one random vector. */
    static boolean isSquareOf(PadicMatrix m, PadicMatrix square) {
        Random random = new Random(0);
        long[][] column = new long[m.rows()][];
        Arrays.setAll(column, i -> new long[] {random.nextLong()});
        PadicMatrix x = PadicMatrix.of(m.prime().longValueExact(), m.precision(), column);
        return square.multiply(x).subtract(m.multiply(m.multiply(x))).valuation() >= m.precision();
    }
}
