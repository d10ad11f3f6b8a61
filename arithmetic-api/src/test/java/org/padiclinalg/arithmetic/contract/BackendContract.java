package org.padiclinalg.arithmetic.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Backend;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.arithmetic.Pivot;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.arithmetic.contract.Operands.Fill;

/**
 * What every backend must do. Extend this class and return your backend; each test runs on those of {@link #moduli()}
 * that it accepts, against schoolbook arithmetic. A test's name holds its modulus and its seed.
 */
public abstract class BackendContract {
    private static final long SEED = Long.getLong("padic.seed", 1);
    /** Rows, terms and columns: empty, tiny, thin, around vector lengths, and long enough to force reductions. */
    private static final int[][] SHAPES = {
        {0, 2, 3},
        {2, 0, 3},
        {1, 1, 1},
        {3, 2, 5},
        {1, 1, 67},
        {67, 1, 1},
        {19, 1, 33},
        {1, 47, 1},
        {1, 37, 31},
        {17, 33, 1},
        {2, 15, 16},
        {5, 18, 65},
        {1, 2100, 1},
        {1, 300, 17},
        {17, 300, 1},
        {9, 150, 11},
        {33, 34, 35}
    };

    /** Returns the backend under test. */
    protected abstract Backend backend();

    /** Returns the settings to test under. */
    protected Arithmetic arithmetic() {
        return Arithmetic.automatic();
    }

    /** Returns the moduli to try: the smallest, both sides of each word boundary, and primes beyond 64 bits. */
    protected List<Modulus> moduli() {
        List<Modulus> moduli = new ArrayList<>();
        int[][] powers = {
            {2, 1}, {2, 12}, {2, 13}, {2, 31}, {2, 32}, {2, 61}, {2, 62}, {2, 64}, {2, 200}, {3, 1}, {3, 7}, {3, 8},
            {3, 39}, {3, 40}, {7, 1}, {7, 10}, {7, 11}, {7, 17}, {7, 18}, {7, 22}, {41, 100}
        };
        for (int[] power : powers) {
            moduli.add(Modulus.of(BigInteger.valueOf(power[0]), power[1]));
        }
        for (int bits : new int[] {12, 14, 30, 31, 50, 62, 64}) {
            BigInteger below = BigInteger.ONE.shiftLeft(bits);
            moduli.add(Modulus.of(below.nextProbablePrime(), 1));
            do {
                below = below.subtract(BigInteger.ONE);
            } while (!below.isProbablePrime(64));
            moduli.add(Modulus.of(below, 1));
        }
        moduli.add(Modulus.of(BigInteger.ONE.shiftLeft(89).subtract(BigInteger.ONE), 2));
        return moduli;
    }

    private Stream<DynamicTest> onEveryRing(BiConsumer<ResidueRing, Operands> test) {
        List<Modulus> accepted = moduli().stream()
                .filter(modulus -> backend().declines(modulus).isEmpty())
                .toList();
        assertThat(accepted).as("moduli that the backend accepts").isNotEmpty();
        return accepted.stream()
                .map(modulus -> DynamicTest.dynamicTest(modulus + ", seed " + SEED, () -> {
                    ResidueRing ring = backend().ring(modulus, arithmetic());
                    test.accept(ring, new Operands(ring, SEED));
                }));
    }

    private static void assertHolds(Block actual, BigInteger[][] expected) {
        for (int i = 0; i < expected.length; i++) {
            for (int j = 0; j < expected[i].length; j++) {
                if (!actual.get(i, j).equals(expected[i][j])) {
                    assertThat(actual.get(i, j))
                            .as("(%d, %d) of %s", i, j, actual)
                            .isEqualTo(expected[i][j]);
                }
            }
        }
    }

    @TestFactory
    final Stream<DynamicTest> scalarsAreResidues() {
        return onEveryRing((ring, operands) -> {
            BigInteger q = ring.modulus().value();
            Block block = ring.zero(1, 1);
            for (long word : new long[] {0, 1, -1, Long.MAX_VALUE, Long.MIN_VALUE, q.longValue(), -q.longValue()}) {
                block.set(0, 0, word);
                assertThat(block.get(0, 0)).isEqualTo(BigInteger.valueOf(word).mod(q));
            }
            for (int bits = 1; bits < 3 * q.bitLength() + 80; bits++) {
                BigInteger x = new BigInteger(bits, operands.random);
                for (BigInteger y :
                        List.of(x, x.negate(), x.multiply(q), x.multiply(q).subtract(BigInteger.ONE))) {
                    assertThat(ring.reduce(y)).isEqualTo(y.mod(q));
                    block.set(0, 0, y);
                    assertThat(block.get(0, 0)).isEqualTo(y.mod(q));
                }
            }
            BigInteger unit =
                    ring.reduce(operands.residue().multiply(ring.prime()).subtract(BigInteger.ONE));
            assertThat(ring.inverse(unit)).isEqualTo(unit.modInverse(q));
            assertThatThrownBy(() -> ring.inverse(ring.reduce(ring.prime()))).isInstanceOf(ArithmeticException.class);
            BigInteger b = ring.reduce(unit.multiply(ring.prime().pow(ring.precision() / 2)));
            BigInteger a = ring.reduce(b.multiply(operands.residue()));
            assertThat(ring.divide(a, b).multiply(b).mod(q)).isEqualTo(a);
        });
    }

    @TestFactory
    final Stream<DynamicTest> productsOfEveryShape() {
        return onEveryRing((ring, operands) -> {
            for (int[] shape : SHAPES) {
                for (Fill fill : Fill.values()) {
                    checkProduct(operands, shape, fill, false);
                }
                checkProduct(operands, shape, Fill.RANDOM, true);
            }
        });
    }

    private static void checkProduct(Operands operands, int[] shape, Fill fill, boolean prepare) {
        // Subtracting ones multiplies by the largest residue too.
        Fill rest = fill == Fill.ONES ? Fill.MAXIMAL : fill;
        Block a = operands.window(shape[0], shape[1], fill);
        Block b = operands.window(shape[1], shape[2], rest);
        Block frame = operands.window(shape[0] + 1, shape[2] + 1, rest);
        BigInteger[][] before = Reference.entries(frame);
        Block c = frame.block(0, shape[0], 0, shape[2]);
        BigInteger[][] expected = Reference.plusProduct(c, -1, a, b);
        c.subtractProduct(prepare ? a.prepared() : a, b);
        assertHolds(c, expected);
        c.addProduct(prepare ? a.prepared() : a, b);
        assertHolds(frame, before);
    }

    @TestFactory
    final Stream<DynamicTest> largeProductsAgreeOnRandomVectors() {
        return onEveryRing((ring, operands) -> {
            boolean word = ring.modulus().value().bitLength() <= Long.SIZE;
            int n = word ? 163 : 67;
            Fill fill = ring.modulus().value().testBit(1) ? Fill.MAXIMAL : Fill.RANDOM;
            Block a = operands.window(n, n + 5, fill);
            Block b = operands.window(n + 5, n + 2, fill);
            Block c = operands.window(n, n + 2);
            Block x = operands.window(n + 2, 3);
            Block expected = ring.zero(n, 3);
            fill(expected, Reference.plusProduct(expected, 1, c, x));
            Block bx = ring.zero(n + 5, 3);
            fill(bx, Reference.plusProduct(bx, 1, b, x));
            c.subtractProduct(a, b);
            assertThat(Reference.plusProduct(ring.zero(n, 3), 1, c, x))
                    .isEqualTo(Reference.plusProduct(expected, -1, a, bx));
        });
    }

    private static void fill(Block block, BigInteger[][] entries) {
        for (int i = 0; i < block.rows(); i++) {
            for (int j = 0; j < block.columns(); j++) {
                block.set(i, j, entries[i][j]);
            }
        }
    }

    @TestFactory
    final Stream<DynamicTest> entrywiseOperations() {
        return onEveryRing((ring, operands) -> {
            for (int[] shape : new int[][] {{1, 1}, {1, 35}, {35, 1}, {4, 19}, {0, 3}, {3, 0}}) {
                for (Fill fill : Fill.values()) {
                    Block x = operands.window(shape[0], shape[1], fill);
                    Block y = operands.window(shape[0], shape[1], fill);
                    BigInteger c = fill == Fill.RANDOM ? operands.residue() : BigInteger.ONE.negate();
                    BigInteger[][] expected = Reference.tabulate(
                            x,
                            (i, j) -> x.get(i, j)
                                    .add(c.multiply(y.get(i, j)))
                                    .multiply(c)
                                    .add(c)
                                    .multiply(y.get(i, j)));
                    BigInteger[][] other = Reference.entries(y);
                    x.addMultiple(c, y);
                    x.scale(c);
                    x.addScalar(c);
                    x.multiplyEntrywise(y);
                    x.swapWith(y);
                    assertHolds(y, expected);
                    assertHolds(x, other);
                    x.scale(BigInteger.ZERO);
                    assertThat(x.isZero()).isTrue();
                }
            }
        });
    }

    @TestFactory
    final Stream<DynamicTest> valuationsAndExactDivision() {
        return onEveryRing((ring, operands) -> {
            Block block = operands.window(5, 7);
            int digits = ring.precision() / 2;
            BigInteger power = ring.prime().pow(digits);
            block.scale(power);
            block.rowRange(0, 2).scale(ring.prime());
            Pivot least = new Pivot(0, 0, ring.precision());
            for (int i = 0; i < 5; i++) {
                for (int j = 0; j < 7; j++) {
                    int valuation = Reference.valuation(block.get(i, j), ring.modulus());
                    assertThat(block.valuation(i, j)).isEqualTo(valuation);
                    least = valuation < least.valuation() ? new Pivot(i, j, valuation) : least;
                }
            }
            assertThat(block.leastValuation()).isEqualTo(least);
            assertThat(ring.zero(2, 2).leastValuation().valuation()).isEqualTo(ring.precision());
            BigInteger[][] expected =
                    Reference.tabulate(block, (i, j) -> block.get(i, j).divide(power));
            block.divideByPrimePower(digits);
            assertHolds(block, expected);
        });
    }

    @TestFactory
    final Stream<DynamicTest> changesOfPrecision() {
        return onEveryRing((ring, operands) -> {
            Block block = operands.window(3, 18);
            for (int digits : new int[] {1, (ring.precision() + 1) / 2, ring.precision(), ring.precision() + 1}) {
                Modulus modulus = ring.modulus().withPrecision(digits);
                if (backend().declines(modulus).isEmpty()) {
                    Block frame = backend().ring(modulus, arithmetic()).zero(3, 19);
                    frame.columnRange(0, 18).assign(block);
                    assertHolds(frame, Reference.tabulate(frame, (i, j) -> j < 18 ? block.get(i, j) : BigInteger.ZERO));
                }
            }
        });
    }

    @TestFactory
    final Stream<DynamicTest> operandsMayComeFromAnotherBackend() {
        return onEveryRing((ring, operands) -> {
            Block a = operands.window(3, 3);
            Block foreign = a.copyIn(new MinimalBackend().ring(ring.modulus(), arithmetic()));
            assertHolds(foreign.copyIn(ring), Reference.entries(a));
            Block sum = ring.zero(3, 3);
            sum.addMultiple(BigInteger.ONE, foreign);
            sum.addProduct(foreign, foreign);
            assertHolds(sum, Reference.plusProduct(a, 1, a, a));
        });
    }

    @TestFactory
    final Stream<DynamicTest> triangularSystems() {
        return onEveryRing((ring, operands) -> {
            for (int[] shape : new int[][] {{1, 1}, {9, 2}, {12, 1}, {37, 1}, {21, 17}}) {
                for (boolean lower : new boolean[] {true, false}) {
                    int n = shape[0];
                    Block t = operands.window(n, n);
                    Block x = operands.window(n, shape[1]);
                    BigInteger[][] right = Reference.entries(x);
                    x.solveUnitTriangular(t, lower);
                    fill(t, Reference.tabulate(t, (i, j) -> (lower ? j < i : j > i) ? t.get(i, j) : BigInteger.ZERO));
                    assertThat(Reference.plusProduct(x, 1, t, x)).isEqualTo(right);
                }
            }
        });
    }

    @TestFactory
    final Stream<DynamicTest> windowsShareTheirStorage() {
        return onEveryRing((ring, operands) -> {
            Block block = operands.window(4, 40);
            BigInteger[][] before = Reference.entries(block);
            block.swapRows(0, 3);
            block.swapColumns(1, 39);
            assertThat(block.get(0, 1)).isEqualTo(before[3][39]);
            assertThat(block.transposed().get(39, 3)).isEqualTo(before[0][1]);
            assertThat(block.diagonal().get(0, 2)).isEqualTo(before[2][2]);
            Block toeplitz = block.row(1).toeplitz(18);
            assertThat(toeplitz.get(17, 0)).isEqualTo(before[1][0]);
            assertThat(toeplitz.get(2, 5)).isEqualTo(before[1][20]);
            Block x = operands.window(1, 18);
            assertHolds(x.times(toeplitz), Reference.plusProduct(ring.zero(1, 23), 1, x, toeplitz));
            assertThatThrownBy(() -> block.get(0, 40)).isInstanceOf(IndexOutOfBoundsException.class);
            List<Consumer<Block>> operations = List.of(
                    block::times,
                    block::assign,
                    block::multiplyEntrywise,
                    other -> block.addMultiple(BigInteger.ONE, other),
                    other -> block.column(0).solveUnitTriangular(other, true));
            for (Consumer<Block> operation : operations) {
                assertThatThrownBy(() -> operation.accept(ring.zero(4, 41)))
                        .isInstanceOf(IllegalArgumentException.class);
            }
        });
    }
}
