package org.padiclinalg.schur;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.Exact;
import org.padiclinalg.Factor;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Planted;
import org.padiclinalg.SchurBlock;
import org.padiclinalg.SchurForm;
import org.padiclinalg.number.Extension;

class FullSchurTest {
    private static void assertSizes(PadicMatrix m, List<Integer> sizes) {
        SchurForm form = m.schur();
        assertThat(form.blocks()).allMatch(SchurBlock::isIrreducible);
        Exact.assertSimilar(m, form.t(), form.u(), sizes);
        assertThat(form.blocks()).hasSameSizeAs(sizes);
    }

    /** Including sizes that p divides, where the mean of the eigenvalues lacks its last digits. */
    @Property(tries = 400, seed = "1")
    void jordanBlocksComeOutTriangular(@ForAll long seed) {
        Planted planted = new Planted(seed);
        BigInteger value = planted.residue();
        PadicMatrix m = planted.hidden(Planted.diagonal(planted.random
                .ints(1 + planted.random.nextInt(3), 1, 5)
                .mapToObj(size -> Planted.jordan(value, size))
                .toList()));
        assertSizes(m, Collections.nCopies(m.rows(), 1));
    }

    @Property(tries = 60, seed = "2")
    void jordanBlocksThatAgreeModuloPComeOutTriangular(@ForAll long seed) {
        Planted planted = new Planted(seed, 2 + Math.floorMod(seed, 2), 70);
        BigInteger value = planted.residue();
        PadicMatrix m = planted.hidden(Planted.diagonal(IntStream.range(1, 4)
                .mapToObj(k -> Planted.jordan(value.add(planted.power(k)), 1 + planted.random.nextInt(3)))
                .toList()));
        assertSizes(m, Collections.nCopies(m.rows(), 1));
    }

    /** The Frobenius of a product of supersingular curves: this lift has a repeated factor, but others split. */
    @ParameterizedTest
    @ValueSource(ints = {3, 5, 7})
    void aRepeatedIrreducibleBlockIsSplit(int p) {
        BigInteger[][] block = Exact.of(new long[][] {{0, -p}, {1, 0}});
        BigInteger[][] twice = Planted.diagonal(List.of(block, block));
        assertSizes(Exact.padic(p, 8, twice), List.of(2, 2));
        assertSizes(new Planted(1, p, 8).hidden(twice), List.of(2, 2));
    }

    /** chi = t^3 - 81 is zero to the 3 digits of the entries, but the Hodge bound gives its constant term 5. */
    @Test
    void smallSingularValuesAddDigitsToTheProof() {
        PadicMatrix m = PadicMatrix.of(3, 3, new long[][] {{0, 0, 9}, {1, 0, 0}, {0, 9, 0}});
        assertThat(m.schur().blocks())
                .singleElement()
                .satisfies(block ->
                        assertThat(block.factor().flatMap(Factor::extension)).contains(new Extension(3, 1)));
    }
}
