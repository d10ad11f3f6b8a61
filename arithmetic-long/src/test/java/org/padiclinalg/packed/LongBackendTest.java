package org.padiclinalg.packed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Backend;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.arithmetic.contract.BackendContract;

class LongBackendTest extends BackendContract {
    @Override
    protected Backend backend() {
        return new LongBackend();
    }

    @Override
    protected Arithmetic arithmetic() {
        return Arithmetic.automatic().withEngine("vector");
    }

    @Test
    void acceptsJustTheModuliBelow2To62() {
        assertThat(backend().declines(Modulus.of(BigInteger.TWO, 61))).isEmpty();
        assertThat(backend().declines(Modulus.of(BigInteger.valueOf(3), 39))).isEmpty();
        assertThat(backend().declines(Modulus.of(BigInteger.TWO, 62))).contains("it needs p^N < 2^62");
    }

    /** Deep enough to be cut along the inner dimension, with the largest limbs. */
    @ParameterizedTest
    @CsvSource({"vector,7,10", "plain,7,10", "jblas,7,10", "vector,3,39", "plain,2,61", "vector,7,17", "vector,3,14"})
    void deepProductsOfMaximalEntriesAreExact(String engine, int prime, int precision) {
        Arithmetic arithmetic = Arithmetic.automatic().withEngine(engine).withThreads(2);
        ResidueRing ring = arithmetic.ring("long", BigInteger.valueOf(prime), precision);
        int depth = 4500;
        Block a = ring.zero(130, depth);
        a.addScalar(BigInteger.valueOf(-2));
        Block b = ring.zero(depth, 70);
        b.addScalar(BigInteger.valueOf(-2));
        Block product = a.times(b);
        product.addScalar(BigInteger.valueOf(-4 * depth));
        assertThat(product.isZero()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"7,1", "4194301,1", "282475249,2", "1099511627776,4", "4611686018427387847,9"})
    void limbPlansUseTheFewestProducts(long modulus, int products) {
        assertThat(LimbPlan.of(modulus, 512).products()).isEqualTo(products);
    }

    @Test
    void saysWhichKernelsRunAndRefusesAnUnknownEngine() {
        assertThat(backend().kernels(Arithmetic.automatic()).get(0)).startsWith("rows: vector, because the Vector API");
        assertThat(backend().kernels(arithmetic().withEngine("plain")))
                .allMatch(line -> line.contains("plain, because it was asked"));
        assertThatThrownBy(() -> arithmetic().withEngine("fast").ring(BigInteger.TWO, 1))
                .hasMessageContaining("no engine 'fast'");
    }

    @Property(seed = "1")
    void everyLimbPlanIsExact(@ForAll long draw, @ForAll int terms) {
        long modulus = Math.max(2, draw >>> (2 + Math.floorMod(terms, 60)));
        LimbPlan plan = LimbPlan.of(modulus, 1 + Math.floorMod(terms, 10_000));
        BigInteger bound = BigInteger.valueOf(plan.depth());
        for (LimbPlan.Cut cut : List.of(plan.left(), plan.right())) {
            long top = (modulus - 1) >> (cut.width() * (cut.count() - 1));
            bound = bound.multiply(BigInteger.valueOf(cut.count() == 1 ? top : Math.max(top, cut.mask(0))));
        }
        assertThat(bound).isPositive().isLessThanOrEqualTo(BigInteger.ONE.shiftLeft(53));
    }
}
