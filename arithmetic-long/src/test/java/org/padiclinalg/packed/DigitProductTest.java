package org.padiclinalg.packed;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.dgemm.Engine;
import org.padiclinalg.dgemm.Engines;
import org.padiclinalg.packed.DigitPlan.Term;

class DigitProductTest {
    private static ResidueRing ring(String engine, int prime, int precision) {
        return Arithmetic.automatic().withEngine(engine).ring("long", BigInteger.valueOf(prime), precision);
    }

    private static void accumulate(Block c, Block a, Block b, boolean subtract) {
        Engine engine = Engines.choose(c.ring().arithmetic()).engine();
        for (Term term :
                DigitPlan.of(c.ring().modulus(), b.rows()).orElseThrow().terms()) {
            new DigitProduct(term, (PackedBlock<?>) b, engine)
                    .accumulate((PackedBlock<?>) c, (PackedBlock<?>) a, subtract);
        }
    }

    @Test
    void tenDigitsInBaseSevenCostOneProductAndAHalf() {
        assertThat(DigitPlan.of(Modulus.of(BigInteger.valueOf(7), 10), 1000)
                        .orElseThrow()
                        .terms())
                .containsExactly(new Term(1, 282475249, 823543, 1, 154), new Term(823543, 343, 343, 2, 1000));
        assertThat(DigitPlan.of(Modulus.of(BigInteger.TWO, 33), 1000)).isEmpty();
    }

    /** Both factors are as large as a term allows, with either sign, and the sums fill more than one slice. */
    @ParameterizedTest
    @CsvSource({
        "2,1,4095",
        "3,1,8190",
        "7,1,455",
        "7,1,7281",
        "7,4,690",
        "7,10,1147",
        "7,10,2294",
        "2,28,2047",
        "2,32,3000",
        "5,13,700",
        "8388593,1,1024"
    })
    void theLargestSumsAreExact(int prime, int precision, int depth) {
        ResidueRing ring = ring("vector", prime, precision);
        for (Term term : DigitPlan.of(ring.modulus(), depth).orElseThrow().terms()) {
            BigInteger x = BigInteger.valueOf(term.modulus() / 2);
            BigInteger y = BigInteger.valueOf(term.radix() / 2 * term.weight());
            Block a = ring.zero(2, depth);
            a.row(0).addScalar(x);
            a.row(1).addScalar(x.negate());
            Block b = ring.zero(depth, 13);
            b.addScalar(y);
            Block c = ring.zero(2, 13);
            accumulate(c, a, b, false);
            BigInteger expected = x.multiply(y).multiply(BigInteger.valueOf(depth));
            for (int j = 0; j < 13; j++) {
                assertThat(c.get(0, j)).isEqualTo(ring.reduce(expected));
                assertThat(c.get(1, j)).isEqualTo(ring.reduce(expected.negate()));
            }
        }
    }

    @Property(seed = "1", tries = 300)
    void agreesWithTheSchoolbook(@ForAll long seed, @ForAll @IntRange(min = 1, max = 400) int depth) {
        Random random = new Random(seed);
        int prime = new int[] {2, 3, 7, 41, 1009, 65521}[random.nextInt(6)];
        int precision = 1 + random.nextInt((int) (32 * Math.log(2) / Math.log(prime) + 1e-9));
        ResidueRing ring = ring(random.nextBoolean() ? "vector" : "plain", prime, precision);
        Block a = random(ring, 1 + random.nextInt(7), depth, random);
        Block b = random(ring, depth, 1 + random.nextInt(30), random);
        Block c = random(ring, a.rows(), b.columns(), random);
        Block before = c.copy();
        boolean subtract = random.nextBoolean();
        accumulate(c, a, b, subtract);
        for (int i = 0; i < c.rows(); i++) {
            for (int j = 0; j < c.columns(); j++) {
                BigInteger sum = BigInteger.ZERO;
                for (int k = 0; k < depth; k++) {
                    sum = sum.add(a.get(i, k).multiply(b.get(k, j)));
                }
                assertThat(c.get(i, j)).isEqualTo(ring.reduce(before.get(i, j).add(subtract ? sum.negate() : sum)));
            }
        }
    }

    /** Half of the blocks are stored by columns. */
    private static Block random(ResidueRing ring, int rows, int columns, Random random) {
        Block block = random.nextBoolean()
                ? ring.zero(rows, columns)
                : ring.zero(columns, rows).transposed();
        for (int e = 0; e < rows * columns; e++) {
            block.set(e / columns, e % columns, random.nextLong());
        }
        return block;
    }
}
