package org.padiclinalg.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.padiclinalg.proof.Examples.polynomial;
import static org.padiclinalg.proof.Examples.ring;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.padiclinalg.Exact;
import org.padiclinalg.Seeds;

class LeadingFormTest {
    /** The determinant is expanded by its first row, over Z. */
    private static BigInteger[] determinant(BigInteger[][] b, BigInteger[][] c, int row, List<Integer> columns) {
        BigInteger[] sum = new BigInteger[columns.size() + 1];
        Arrays.fill(sum, columns.isEmpty() ? BigInteger.ONE : BigInteger.ZERO);
        for (int j : columns) {
            BigInteger[] term = Exact.multiply(
                    new BigInteger[] {c[row][j].negate(), b[row][j]},
                    determinant(
                            b, c, row + 1, columns.stream().filter(k -> k != j).toList()));
            Arrays.setAll(sum, k -> columns.indexOf(j) % 2 == 0 ? sum[k].add(term[k]) : sum[k].subtract(term[k]));
        }
        return sum;
    }

    @Test
    void aPencilHasTheOrderAndTheDegreeOfItsDeterminant() {
        Set<Boolean> regular = new HashSet<>();
        Seeds.forEach(500, seed -> {
            Random random = Seeds.random(seed);
            int n = 1 + random.nextInt(4);
            BigInteger[][] b = Exact.tabulate(n, n, (i, j) -> BigInteger.valueOf(i.equals(j) ? random.nextInt(2) : 0));
            BigInteger[][] c =
                    Exact.tabulate(n, n, (i, j) -> BigInteger.valueOf(random.nextInt(2) * random.nextInt(5)));
            BigInteger[] d = determinant(b, c, 0, IntStream.range(0, n).boxed().toList());
            int[] terms = IntStream.rangeClosed(0, n)
                    .filter(k -> d[k].mod(Examples.P).signum() != 0)
                    .toArray();
            LeadingForm.Product product = new LeadingForm.Product();
            assertThat(product.timesPencil(Exact.block(ring(1), b), Exact.block(ring(1), c)))
                    .isEqualTo(terms.length > 0);
            if (terms.length > 0) {
                assertThat(product.result().inside()).isEqualTo(terms[0]);
                assertThat(product.result().closed()).isEqualTo(terms[terms.length - 1]);
            }
            regular.add(terms.length > 0);
        });
        assertThat(regular).hasSize(2);
    }

    @Test
    void rootsInTheResidueFieldCountWithTheirMultiplicities() {
        // 3u (u - 1)^2 (u^2 - 2)
        LeadingForm form = LeadingForm.of(polynomial(1, "0 -6 12 -3 -6 3"));
        assertThat(List.of(form.inside(), form.closed(), form.rootless())).containsExactly(1, 5, 2);
    }

    @Test
    void anEmptyPencilHasTheDeterminantOne() {
        LeadingForm.Product product = new LeadingForm.Product();
        assertThat(product.timesPencil(ring(1).zero(0, 0), ring(1).zero(0, 0))).isTrue();
        assertThat(product.result().closed()).isZero();
    }
}
