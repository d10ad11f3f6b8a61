package org.padiclinalg.charpoly;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.similarity.Similarity;

class HessenbergProcessTest {
    /** The sizes give one panel, whole panels, and a last panel that is cut short. */
    @ParameterizedTest
    @CsvSource({
        "long, 7, 10, 60, 1",
        "long, 7, 10, 409, 1",
        "long, 2, 5, 432, 2",
        "radix, 5, 60, 16, 1",
        "radix, 5, 60, 101, 2",
        "radix, 2, 300, 48, 1",
        "bigint, 3, 50, 37, 2"
    })
    void panelsGiveASimilarHessenbergMatrix(String backend, long p, int precision, int n, int threads) {
        BigInteger prime = BigInteger.valueOf(p);
        ResidueRing ring = Arithmetic.automatic().withThreads(threads).ring(backend, prime, precision);
        Random random = new Random(n);
        Block m = ring.zero(n, n);
        for (int i = 0; i < n; i++) {
            // Divisible rows force pivots that are no units, and the zero corner a column without any pivot.
            BigInteger scale = prime.pow(random.nextInt(4));
            for (int j = i < n / 2 ? 0 : n / 2; j < n; j++) {
                m.set(i, j, new BigInteger(8 * precision, random).multiply(scale));
            }
        }
        Similarity form = HessenbergProcess.of(m);
        assertThat(Blocks.isZeroBelow(form.t(), 1)).isTrue();
        assertThat(form.t().get(n / 2, n / 2 - 1)).isZero();
        assertThat(Pluq.inPlace(Blocks.residue(form.u())).rank()).isEqualTo(n);
        Block difference = m.times(form.u());
        difference.subtractProduct(form.u(), form.t());
        assertThat(difference.leastValuation().valuation()).isEqualTo(precision);
    }
}
