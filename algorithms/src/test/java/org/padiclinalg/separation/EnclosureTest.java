package org.padiclinalg.separation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Pluq;

class EnclosureTest {
    private static final ResidueRing RING = Arithmetic.automatic().ring(BigInteger.valueOf(101), 9);

    @Test
    void aRandomMatrixOfAnEnclosureDiffersInJustTheUnknownDigits() {
        int[] digits = {2, 7, 4};
        Block moved = new Enclosure(RING.identity(3), digits).randomised().matrix();
        moved.diagonal().addScalar(BigInteger.ONE.negate());
        assertThat(IntStream.range(0, 9)).allMatch(e -> moved.valuation(e / 3, e % 3) == digits[e / 3]);
        assertThat(Pluq.of(moved).rank()).isEqualTo(3);
    }
}
