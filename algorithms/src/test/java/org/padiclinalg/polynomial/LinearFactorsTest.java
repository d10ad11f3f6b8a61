package org.padiclinalg.polynomial;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;

class LinearFactorsTest {
    private static final BigInteger P = BigInteger.valueOf(101);

    /** The degrees lie on both sides of the squares, where the coefficients fold differently. */
    @ParameterizedTest
    @CsvSource({"long, 1", "long, 7", "radix, 45", "bigint, 45"})
    void recoversPlantedRootsAndTheirCofactors(String backend, int precision) {
        ResidueRing ring = Arithmetic.automatic().ring(backend, P, precision);
        Random random = new Random(precision);
        for (int degree : new int[] {1, 2, 3, 4, 8, 9, 10, 63, 64}) {
            List<BigInteger> digits =
                    IntStream.range(0, degree).mapToObj(BigInteger::valueOf).toList();
            List<BigInteger> roots = digits.stream()
                    .map(digit ->
                            new BigInteger(400, random).multiply(P).add(digit).mod(P.pow(precision)))
                    .toList();
            Polynomial f = roots.stream()
                    .map(root -> Polynomial.linear(ring, root))
                    .reduce(Polynomial::multiply)
                    .orElseThrow();
            LinearFactors factors = new LinearFactors(f, digits);
            Block cofactors = factors.cofactors();
            for (int j = 0; j < degree; j++) {
                assertThat(factors.factor(j).root()).isEqualTo(roots.get(j));
                Polynomial cofactor = Polynomial.ofRow(cofactors.column(j).transposed());
                assertThat(cofactor.multiply(factors.factor(j)).subtract(f).isZero())
                        .isTrue();
            }
        }
    }
}
