package org.padiclinalg.bigint;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Backend;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.arithmetic.contract.BackendContract;

class BigIntegerBackendTest extends BackendContract {
    @Override
    protected Backend backend() {
        return new BigIntegerBackend();
    }

    /** The shapes are cut along each dimension in turn; the entries give the largest sums. */
    @ParameterizedTest
    @CsvSource({
        "vector,41,100,20,256,20",
        "plain,41,100,20,257,20",
        "jblas,41,100,20,128,20",
        "vector,7,30,12,4200,12",
        "vector,2,30000,33,33,33"
    })
    void productsOfMaximalEntriesAreExact(String engine, int prime, int precision, int rows, int depth, int columns) {
        Arithmetic arithmetic = Arithmetic.automatic().withEngine(engine).withThreads(2);
        ResidueRing ring = arithmetic.ring("bigint", BigInteger.valueOf(prime), precision);
        Block a = ring.zero(rows, depth);
        a.addScalar(BigInteger.valueOf(-1));
        Block b = ring.zero(depth, columns);
        b.addScalar(BigInteger.valueOf(-2));
        for (Block product : List.of(a.times(b), a.prepared().times(b.column(0)))) {
            product.addScalar(BigInteger.valueOf(-2 * depth));
            assertThat(product.isZero()).isTrue();
        }
    }

    /** Too large for one set of residues, so it is cut by rows and by columns; thin products do not take that path. */
    @Test
    void aProductInPartsAgreesWithDotProducts() {
        ResidueRing ring = arithmetic().ring("bigint", BigInteger.valueOf(7), 1500);
        Random random = new Random(1);
        Block both = ring.zero(12, 700);
        for (int e = 0; e < 12 * 700; e++) {
            both.set(e / 700, e % 700, new BigInteger(4200, random));
        }
        Block a = both.columnRange(0, 300).transposed();
        Block b = both.columnRange(300, 700);
        Block x = both.block(0, 1, 0, 400).transposed();
        Block difference = a.times(b).times(x);
        difference.subtractProduct(a, b.times(x));
        assertThat(difference.isZero()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 21, 22, 23, 31, 32})
    void theLargestSumsJoinWithoutLosingTheirTop(int width) {
        for (int length = 1; length < 40; length++) {
            long[] sums = new long[length];
            Arrays.fill(sums, 1L << 62);
            BigInteger expected = BigInteger.ZERO;
            for (int k = 0; k < length; k++) {
                expected = expected.setBit(62 + k * width);
            }
            assertThat(Limbs.join(sums, width)).isEqualTo(expected);
        }
    }

    @Property(seed = "1")
    void limbsJoinToWhatWasSplit(@ForAll byte[] magnitude, @ForAll int draw) {
        BigInteger x = new BigInteger(1, magnitude);
        int width = 1 + Math.floorMod(draw, 32);
        double[] limbs = new double[Limbs.count(x.bitLength(), width)];
        Limbs.split(x, width, limbs.length, limbs, 0, 1);
        long[] sums = Arrays.stream(limbs).mapToLong(limb -> (long) limb << 29).toArray();
        assertThat(Limbs.join(sums, width)).isEqualTo(x.shiftLeft(29));
    }
}
