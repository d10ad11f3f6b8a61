package org.padiclinalg.radix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Backend;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.arithmetic.Pivot;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.arithmetic.contract.BackendContract;

class RadixBackendTest extends BackendContract {
    @Override
    protected Backend backend() {
        return new RadixBackend();
    }

    @Override
    protected Arithmetic arithmetic() {
        return Arithmetic.automatic().withEngine("vector");
    }

    /** Each count of digits within a tile, a top digit that is full or of one place, and the largest prime and base. */
    @Override
    protected List<Modulus> moduli() {
        int[][] powers = {
            {2, 1},
            {2, 23},
            {2, 24},
            {2, 46},
            {2, 69},
            {2, 92},
            {2, 93},
            {2, 1000},
            {3, 1},
            {3, 14},
            {3, 15},
            {3, 40},
            {7, 30},
            {7, 32},
            {7, 33},
            {41, 100},
            {59, 20},
            {3491, 6},
            {3499, 5},
            {65537, 9},
            {47453111, 3},
            {94906219, 1}
        };
        return Arrays.stream(powers)
                .map(power -> Modulus.of(BigInteger.valueOf(power[0]), power[1]))
                .toList();
    }

    private ResidueRing ring(int prime, int precision) {
        return backend().ring(Modulus.of(BigInteger.valueOf(prime), precision), arithmetic());
    }

    private static Block random(ResidueRing ring, int rows, int columns, Random random) {
        Block block = ring.zero(rows, columns);
        for (int e = 0; e < rows * columns; e++) {
            block.set(
                    e / columns,
                    e % columns,
                    new BigInteger(ring.modulus().value().bitLength() + 8, random));
        }
        return block;
    }

    @Test
    void everyModulusOfTheContractIsAccepted() {
        assertThat(moduli()).allMatch(modulus -> backend().declines(modulus).isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"94906297,1", "47453111,4", "2,11243", "2147483647,2", "618970019642690137449562111,1"})
    void declinesWhatADoubleCannotSum(String prime, int precision) {
        assertThat(backend().declines(Modulus.of(new BigInteger(prime), precision)))
                .hasValueSatisfying(reason -> assertThat(reason).contains("digits"));
    }

    /** Balanced digits of B/2 against digits of B - 1, as deep as several chunks, give the largest sums of either sign. */
    @ParameterizedTest
    @CsvSource({"2,2921", "2,2922", "2,11242", "5,940", "59,232", "7,30", "3491,118", "47453111,3", "94906219,1"})
    void theLargestSumsAreExact(int prime, int precision) {
        ResidueRing ring = ring(prime, precision);
        Digits digits = ((RadixRing) ring).digits;
        BigInteger q = ring.modulus().value();
        BigInteger halves = BigInteger.ZERO;
        for (int d = 0; d < digits.count(); d++) {
            halves = halves.multiply(BigInteger.valueOf(digits.base())).add(BigInteger.valueOf(digits.base() / 2));
        }
        int depth = 2 * digits.chunk() + 1;
        // Four rows make a tile, and the fifth is on its own.
        Block a = ring.zero(5, depth);
        a.addScalar(halves);
        Block b = ring.zero(depth, 19);
        b.addScalar(BigInteger.valueOf(-1));
        BigInteger expected = halves.multiply(BigInteger.valueOf(-depth)).mod(q);
        Block product = a.times(b);
        assertThat(List.of(product.get(0, 0), product.get(3, 18), product.get(4, 0), product.get(4, 18)))
                .containsOnly(expected);
        product.subtractProduct(a, b);
        assertThat(product.isZero()).isTrue();
    }

    /** The kernels skip the digits of a factor that are zero, at either end. */
    @Test
    void shortAndDivisibleFactors() {
        ResidueRing ring = ring(5, 117);
        Random random = new Random(1);
        Block row = random(ring, 1, 21, random);
        for (int shift = 0; shift <= 117; shift += 3) {
            for (int bits : new int[] {1, 22, 24, 70, 140}) {
                BigInteger factor =
                        new BigInteger(bits, random).multiply(ring.prime().pow(shift));
                Block scaled = row.copy();
                scaled.scale(shift % 2 == 0 ? factor : factor.negate());
                BigInteger expected = row.get(0, 20).multiply(shift % 2 == 0 ? factor : factor.negate());
                assertThat(scaled.get(0, 20))
                        .isEqualTo(expected.mod(ring.modulus().value()));
            }
        }
    }

    /** A tile skips the digits that are zero in all its entries, on both sides; the widest result has two blocks of panels. */
    @ParameterizedTest
    @CsvSource({
        "0,117,0,117,21",
        "30,117,41,117,21",
        "0,9,0,25,21",
        "50,70,60,62,5",
        "60,117,60,117,21",
        "9,30,117,117,21",
        "3,40,0,117,270"
    })
    void tilesOfShortAndDivisibleEntries(int leftLow, int leftHigh, int rightLow, int rightHigh, int columns) {
        ResidueRing ring = ring(5, 117);
        Random random = new Random(10);
        Block a = random(ring(5, leftHigh), 8, 3, random);
        a.scale(ring.modulus().power(leftLow));
        Block b = random(ring(5, rightHigh), 3, columns, random);
        b.scale(ring.modulus().power(rightLow));
        // Two adjacent panels that are taken together need not have the same digits.
        b.columnRange(0, Math.min(16, columns - 1)).scale(ring.modulus().power(leftLow));
        Block c = random(ring, 8, columns, random);
        Block before = c.copy();
        c.subtractProduct(a.copyIn(ring), b.copyIn(ring));
        for (int e = 0; e < 8 * columns; e++) {
            BigInteger expected = before.get(e % 8, e / 8);
            for (int k = 0; k < 3; k++) {
                expected = expected.subtract(a.get(e % 8, k).multiply(b.get(k, e / 8)));
            }
            assertThat(c.get(e % 8, e / 8)).isEqualTo(ring.reduce(expected));
        }
    }

    @ParameterizedTest
    @CsvSource({"2,100", "7,35", "65537,4"})
    void everyShiftAndEveryPrecision(int prime, int precision) {
        ResidueRing ring = ring(prime, precision);
        Block block = random(ring, 3, 5, new Random(2));
        for (int digits = 1; digits <= precision; digits++) {
            BigInteger power = ring.prime().pow(digits);
            assertThat(block.transposed().copyIn(ring(prime, digits)).get(4, 1))
                    .isEqualTo(block.get(1, 4).mod(power));
            Block multiple = block.copy();
            multiple.scale(power);
            BigInteger before = multiple.get(2, 3);
            assertThat(multiple.valuation(2, 3)).isEqualTo(ring.modulus().valuation(before));
            multiple.column(3).divideByPrimePower(digits);
            assertThat(multiple.get(2, 3)).isEqualTo(before.divide(power));
        }
    }

    /** A longer modulus has a smaller base. */
    @Test
    void residuesPassBetweenBases() {
        Block block = random(ring(2, 4000), 2, 2, new Random(3));
        assertThat(block.copyIn(ring(2, 200)).get(1, 0))
                .isEqualTo(block.get(1, 0).mod(BigInteger.TWO.pow(200)));
    }

    /** Such a block keeps the planes of each row together, so a kernel that passes the end of a row meets the next. */
    @ParameterizedTest
    @CsvSource({"59,100,72,73", "2,1000,48,65"})
    void updatesOfALargeBlockStayWithinTheirWindow(int prime, int precision, int rows, int columns) {
        ResidueRing ring = ring(prime, precision);
        Random random = new Random(5);
        Block c = random(ring, rows, columns, random);
        assertThat(((RadixBlock) c).plane).isLessThan(2 * columns);
        Block before = c.copy();
        Block a = random(ring, rows, 1, random);
        Block b = random(ring, 1, 3, random);
        c.columnRange(columns - 3, columns).addProduct(a, b);
        for (int e = 0; e < rows * columns; e++) {
            int i = e / columns;
            int j = e % columns;
            BigInteger term = j < columns - 3 ? BigInteger.ZERO : a.get(i, 0).multiply(b.get(0, j + 3 - columns));
            assertThat(c.get(i, j)).isEqualTo(ring.reduce(before.get(i, j).add(term)));
        }
    }

    /** Small primes take the first, and threads share the rows of the second and the columns of the third. */
    @ParameterizedTest
    @CsvSource({"2,2000,70,70,70,true", "5,700,75,66,81,true", "41,100,45,30,37,false", "2,2000,1,90,53,false"})
    void largeProductsAgreeWithTheirRows(
            int prime, int precision, int rows, int depth, int columns, boolean multimodular) {
        Modulus modulus = Modulus.of(BigInteger.valueOf(prime), precision);
        ResidueRing ring = backend().ring(modulus, arithmetic().withThreads(3));
        assertThat(DigitLimbs.isFaster((RadixRing) ring, rows, depth, columns)).isEqualTo(multimodular);
        Random random = new Random(4);
        Block a = random(ring, depth, rows, random).transposed();
        Block b = random(ring, depth, columns, random);
        Block c = random(ring, rows, columns, random);
        Block before = c.copy();
        c.subtractProduct(a, b);
        for (int e = 0; e < Math.max(rows, columns); e++) {
            int i = e % rows;
            int j = (columns - 1 + e * 7) % columns;
            BigInteger expected = before.get(i, j);
            for (int k = 0; k < depth; k++) {
                expected = expected.subtract(a.get(i, k).multiply(b.get(k, j)));
            }
            assertThat(c.get(i, j)).isEqualTo(expected.mod(modulus.value()));
        }
    }

    /** The room for factors belongs to a thread, and every operation must make its own. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anOperationMayBeTheFirstOnItsThread(boolean entrywise) throws Exception {
        ResidueRing ring = ring(7, 70);
        Block block = random(ring, 2, 9, new Random(6));
        BigInteger before = block.get(1, 8);
        FutureTask<Void> task = new FutureTask<>(
                entrywise ? () -> block.multiplyEntrywise(block.copy()) : () -> block.scale(before), null);
        new Thread(task).start();
        task.get();
        assertThat(block.get(1, 8)).isEqualTo(ring.reduce(before.pow(2)));
    }

    @Test
    void aLongScalingCanBeInterrupted() {
        Block block = random(ring(7, 70), 2, 9, new Random(7));
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> block.scale(BigInteger.TEN)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    /** A fault in the sample would leave a JVM on the plain kernel for good, and with right answers. */
    @Test
    void theSamplesThatWarmTheVectorKernelsRunAndLeaveNoSums() {
        ShortProduct.runSample();
        Block row = random(ring(7, 70), 1, 20, new Random(8));
        PanelProduct.runSample();
        Block ones = row.ring().zero(4, 1);
        ones.addScalar(BigInteger.ONE);
        assertThat(ones.times(row).get(3, 19)).isEqualTo(row.get(0, 19));
        Block twice = row.copy();
        twice.addMultiple(BigInteger.ONE, row);
        assertThat(twice.get(0, 19)).isEqualTo(row.ring().reduce(row.get(0, 19).shiftLeft(1)));
    }

    /** The entries around the window are full of digits, so that a step beyond it, or a plane that is left, shows. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void anOperationOnPlanesChangesItsWindowAndNothingElse(int operation) {
        ResidueRing ring = ring(7, 30);
        Block whole = ring.zero(5, 6);
        whole.addScalar(BigInteger.ONE.negate());
        Block window = whole.block(1, 3, 1, 4);
        Block source = random(ring(7, operation == 0 ? 9 : 47), 2, 3, new Random(9));
        BigInteger power = ring.modulus().power(11);
        // Each digit of the sum is one below the base, or just reaches it.
        BigInteger term = operation == 3 ? BigInteger.ONE : BigInteger.ZERO;
        switch (operation) {
            case 0, 1 -> window.assign(source);
            case 2 -> {
                window.scale(power);
                window.divideByPrimePower(11);
            }
            default -> window.addScalar(term);
        }
        for (int e = 0; e < 30; e++) {
            int i = e / 6 - 1;
            int j = e % 6 - 1;
            BigInteger old = ring.reduce(BigInteger.ONE.negate());
            BigInteger expected = i < 0 || i > 1 || j < 0 || j > 2
                    ? old
                    : operation < 2
                            ? ring.reduce(source.get(i, j))
                            : operation == 2 ? old.mod(ring.modulus().power(19)) : ring.reduce(old.add(term));
            assertThat(whole.get(i + 1, j + 1)).isEqualTo(expected);
            assertThat(whole.valuation(i + 1, j + 1)).isEqualTo(ring.modulus().valuation(expected));
        }
        window.scale(BigInteger.ZERO);
        assertThat(IntStream.range(0, 30).filter(e -> whole.get(e / 6, e % 6).signum() == 0))
                .hasSize(6);
        window.addScalar(BigInteger.valueOf(49));
        window.set(1, 2, 7);
        assertThat(window.leastValuation()).isEqualTo(new Pivot(1, 2, 1));
    }
}
