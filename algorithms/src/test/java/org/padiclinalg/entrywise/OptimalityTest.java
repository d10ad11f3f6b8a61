package org.padiclinalg.entrywise;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.math.BigInteger;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.padiclinalg.linear.LinearSystem;
import org.padiclinalg.number.Rational;
import org.padiclinalg.scaled.EntrywiseMatrix;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.spectrum.Projector;
import org.padiclinalg.work.Context;

/** Where a derivative says that the least precision is optimal, the full test gives no further digit. */
class OptimalityTest {
    private static final Context CONTEXT = Context.DEFAULT;

    private static EntrywiseMatrix draw(int rows, int columns, Random random) {
        return new EntrywiseMatrix(
                BigInteger.valueOf(3),
                rows,
                columns,
                4,
                (i, j) -> new EntrywiseMatrix.Entry(Rational.of(random.nextInt(729)), 4 + random.nextInt(3)));
    }

    @Test
    void noShortcutWithholdsADigit() {
        Multiset<String> verdicts = HashMultiset.create();
        for (long seed = 0; seed < 300; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            int n = 2 + random.nextInt(3);
            EntrywiseMatrix m = draw(n, n, random);
            EntrywiseMatrix b = draw(n, 2, random);
            ScaledBlock least = m.lift(m.least());
            LinearSystem system = new LinearSystem(least, CONTEXT);
            EntrywiseSpectrum full = new EntrywiseSpectrum(m, CONTEXT);
            if (system.rank() < n || least.shift() != 0) {
                continue;
            }
            EntrywiseSystem entrywise = EntrywiseSystem.of(m, 9, CONTEXT).orElseThrow();
            ScaledBlock x = system.solve(b.lift(b.least()));
            check(
                    verdicts,
                    "det",
                    Optimality.ofDeterminant(m, system),
                    entrywise.determinant().precision() <= system.determinant().precision());
            check(
                    verdicts,
                    "solve",
                    Optimality.ofSolution(m, b, system, x),
                    entrywise.solve(b).entries().largest() <= x.precision());
            IntUnaryOperator digits =
                    Polygon.of(new Lift(m, CONTEXT)).orElseThrow().digits();
            check(
                    verdicts,
                    "chi",
                    Optimality.ofCoefficients(m, CONTEXT),
                    IntStream.range(0, n).map(digits).allMatch(known -> known <= m.least()));
            check(
                    verdicts,
                    "factors",
                    Optimality.ofFactors(m, CONTEXT),
                    full.factors().orElseThrow().result().stream()
                            .flatMap(factor -> factor.coefficients().stream())
                            .allMatch(c -> c.precision() <= m.least()));
            ScaledBlock projector = ScaledBlock.of(Projector.of(least.unit().copy(), Rational.ZERO, CONTEXT)
                    .orElseThrow()
                    .scaled());
            check(
                    verdicts,
                    "projector",
                    Optimality.ofOrdinaryProjector(m, projector),
                    full.projector(Rational.ZERO).orElseThrow().precision() <= m.least());
        }
        assertThat(verdicts.elementSet())
                .as("each shortcut both applies, and leaves a gain to the test")
                .hasSize(10);
    }

    private static void check(Multiset<String> verdicts, String value, boolean claimed, boolean gainsNothing) {
        assertThat(!claimed || gainsNothing).as(value).isTrue();
        if (claimed || !gainsNothing) {
            verdicts.add(value + claimed);
        }
    }
}
