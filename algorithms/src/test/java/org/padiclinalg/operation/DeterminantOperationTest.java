package org.padiclinalg.operation;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.padiclinalg.Exact;
import org.padiclinalg.Ragged;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.proof.Determinant;
import org.padiclinalg.proof.Input;
import org.padiclinalg.scaled.EntrywiseMatrix;
import org.padiclinalg.scaled.EntrywiseMatrix.Entry;
import org.padiclinalg.scaled.Lifts;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.unramified.UnramifiedRings;
import org.padiclinalg.work.Context;

/** The determinant is linear in each entry, so lifts differ most at corners, where each entry is moved by its least error or not. */
class DeterminantOperationTest {
    private static final Context NO_BUDGET = new Context(Listener.NONE, 0);
    private static final int SEEDS = Integer.getInteger("padic.seeds", 200);

    private final Multiset<String> seen = HashMultiset.create();

    private static ScaledBlock determinant(Lifts m, Context context) {
        return DeterminantOperation.of(new Operand(m.lift(m.least()), false, () -> m), context)
                .value();
    }

    /** Takes a matrix that is one lift, to so many digits that no bound matters. */
    private static ScaledBlock ofLift(ScaledBlock m) {
        return Determinant.of(Input.of(m.unit(), m.shift())).orElseThrow().value();
    }

    private static Padic determinant(EntrywiseMatrix m) {
        return determinant(m, NO_BUDGET).get(0, 0);
    }

    private static Padic ofCorner(EntrywiseMatrix m, BitSet moved) {
        int n = m.rows();
        Rational[][] values = new Rational[n][n];
        for (int e = 0; e < n * n; e++) {
            Rational error = moved.get(e) ? Rational.of(m.prime().pow(m.precision(e / n, e % n))) : Rational.ZERO;
            values[e / n][e % n] = m.value(e / n, e % n).add(error);
        }
        return ofLift(ScaledBlock.of(m.prime(), n * (m.largest() + 1), RationalMatrix.of(values)))
                .get(0, 0);
    }

    @Test
    void aSmallDeterminantHasTheDigitsThatAllCornersShare() {
        for (long seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            BigInteger p = BigInteger.valueOf(new int[] {2, 2, 3, 7}[random.nextInt(4)]);
            int step = random.nextInt(3);
            int spread = 1 + random.nextInt(seed % 5 == 0 ? 200 : 7);
            int least = random.nextInt(6);
            EntrywiseMatrix m = new EntrywiseMatrix(
                    p,
                    3,
                    3,
                    1,
                    (i, j) -> new Entry(
                            Rational.of(p.pow(random.nextInt(3) + step * i)
                                    .multiply(BigInteger.valueOf(random.nextInt(4)))),
                            least + random.nextInt(spread + 1)));
            Padic shared = ofCorner(m, new BitSet());
            for (long corner = 1; corner < 1 << 9; corner++) {
                shared = shared.truncate(shared.subtract(ofCorner(m, BitSet.valueOf(new long[] {corner})))
                        .valuation());
            }
            assertThat(determinant(m)).as("seed %s", seed).isEqualTo(shared);
            seen.add("zero " + shared.isZero());
        }
        assertThat(seen.count("zero true")).isBetween(SEEDS / 5, 4 * SEEDS / 5);
    }

    /**
     * Returns the digits that the determinant shares with that of a random lift over Z_q. Their difference is linear in each
     * error, so with q above 2^20 it has its least valuation but for a chance of n/q.
     */
    private static Padic sharedWithAGenericLift(EntrywiseMatrix m, Random random) {
        int degree = 1 + 20 / (m.prime().bitLength() - 1);
        int n = m.rows();
        int digits = 2 * m.largest() + 2;
        // The low bits of Random repeat too soon for this.
        SplittableRandom errors = new SplittableRandom(random.nextLong());
        List<ScaledBlock> planes = new ArrayList<>();
        for (int k = 0; k < degree; k++) {
            Rational[][] values = new Rational[n][n];
            for (int e = 0; e < n * n; e++) {
                BigInteger error = BigInteger.valueOf(errors.nextLong(1L << 40))
                        .multiply(m.prime().pow(m.precision(e / n, e % n)));
                values[e / n][e % n] = Rational.of(error).add(k == 0 ? m.value(e / n, e % n) : Rational.ZERO);
            }
            planes.add(ScaledBlock.of(m.prime(), digits, RationalMatrix.of(values)));
        }
        ScaledBlock generic = Ragged.field(m.prime(), degree, random).assemble(planes);
        List<Padic> coefficients = UnramifiedRings.entry(ofLift(generic), 0, 0);
        Padic own = ofCorner(m, new BitSet());
        return own.truncate(Stream.concat(
                        Stream.of(coefficients.get(0).subtract(own)),
                        coefficients.stream().skip(1))
                .mapToInt(Padic::valuation)
                .min()
                .orElseThrow());
    }

    /** Of any rank, graded or not, and with precisions that are scattered, or relative, or go by rows and columns. */
    private static EntrywiseMatrix large(Random random) {
        BigInteger p = BigInteger.valueOf(new int[] {2, 3, 7, 1000003}[random.nextInt(4)]);
        int n = 4 + random.nextInt(random.nextInt(3) == 0 ? 40 : 12);
        int rank = n - random.nextInt(random.nextBoolean() ? n : 3);
        int step = random.nextInt(3);
        int least = 2 + random.nextInt(12);
        int spread = 1 + random.nextInt(p.bitLength() > 3 ? 12 : 60);
        int pattern = random.nextInt(4);
        BigInteger[][] values = Exact.multiply(
                Exact.tabulate(n, rank, (i, k) -> new BigInteger(12, random).multiply(p.pow(step * (i + k) / 4))),
                Exact.tabulate(rank, n, (k, j) -> new BigInteger(12, random)));
        int[] a = random.ints(n, 0, spread + 1).toArray();
        int[] b = random.ints(n, 0, 1 + spread / 4).toArray();
        Modulus modulus = Modulus.of(p, spread);
        return new EntrywiseMatrix(
                p,
                n,
                n,
                1,
                (i, j) -> new Entry(
                        Rational.of(values[i][j]),
                        least
                                + switch (pattern) {
                                    case 0 -> random.nextInt(spread + 1);
                                    case 1 -> modulus.valuation(values[i][j].mod(modulus.power(spread)));
                                    case 2 -> a[i] + b[j];
                                    default -> a[i] + b[j] + random.nextInt(2);
                                }));
    }

    @Test
    void aLargeDeterminantHasTheDigitsThatAGenericLiftShares() {
        for (long seed = 0; seed < SEEDS / 2; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            EntrywiseMatrix m = large(random);
            Padic shared = sharedWithAGenericLift(m, random);
            for (String backend : List.of("", "long", "radix", "bigint")) {
                Context forced = new Context(Listener.NONE, 0, Arithmetic.automatic(), backend);
                assertThat(determinant(m, forced).get(0, 0))
                        .as("seed %s, backend %s", seed, backend)
                        .isEqualTo(shared);
            }
            seen.add("zero " + shared.isZero());
        }
        assertThat(seen.count("zero false")).isBetween(SEEDS / 25, SEEDS / 3);
    }

    /** The last seeds have what is rare: a path that gives up a match, and a cycle that needs twice the spread of digits. */
    @Test
    void aSparseOrGradedOneHasThemToo() {
        LongStream.concat(LongStream.range(0, 2 * SEEDS), LongStream.of(12627, 16757, 18786, 20203, 16567, 30746))
                .forEach(seed -> {
                    EntrywiseMatrix m = Ragged.draw(seed, 10);
                    if (!m.hasExactEntry()) {
                        assertThat(determinant(m))
                                .as("seed %s", seed)
                                .isEqualTo(sharedWithAGenericLift(m, new Random(seed)));
                    }
                });
    }

    /** The errors off the diagonal of the identity count only in pairs, so the eight worst rows do not decide. */
    @Test
    void aBetterRowMayHaveTheWorstError() {
        BigInteger p = BigInteger.valueOf(5);
        EntrywiseMatrix m = new EntrywiseMatrix(p, 12, 12, 1, (i, j) -> {
            int onDiagonal = i == 8 ? 6 : 7;
            int offDiagonal = i < 8 ? 5 : 20;
            return i == j ? new Entry(Rational.of(1), onDiagonal) : new Entry(Rational.ZERO, offDiagonal);
        });
        assertThat(determinant(m)).isEqualTo(Padic.of(p, 6, Rational.of(1)));
    }

    /** For an even seed the twist multiplies the determinant of each lift by one unit. */
    @Test
    void anExtensionHasTheSameDigits() {
        for (long seed = 0; seed < SEEDS / 2; seed += 2) {
            EntrywiseMatrix m = large(new Random(new SplittableRandom(~seed).nextLong()));
            ScaledBlock twisted = determinant(Ragged.twisted(m, 2, seed), NO_BUDGET);
            Padic own = determinant(m);
            assertThat(twisted.precision()).as("seed %s", seed).isEqualTo(own.precision());
            assertThat(twisted.valuation()).as("seed %s", seed).isEqualTo(own.valuation());
        }
    }
}
