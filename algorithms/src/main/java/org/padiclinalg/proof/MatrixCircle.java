package org.padiclinalg.proof;

import static com.google.common.base.Preconditions.checkArgument;
import static org.padiclinalg.work.Valuations.INFINITE;

import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.work.Valuations;

/**
 * The hypothesis of Lemma 2, checked. Given the potentials b_j of the columns, a_i is as large as it can be with a_i + b_j
 * <= v_r((t - A)_ij) and a_i + b_j <= e_ij. The margin is the least e_ij - a_i - b_j. An entry is <em>tight</em> if its valuation is a_i + b_j.
 *
 * <p>Potentials and the radius are kept as integers, in units of 1 / scale.
 */
public final class MatrixCircle extends Circle {
    /** No number in these units may be larger, so that sums of a few fit a long. */
    public static final long LIMIT = INFINITE / 4;

    private final Frame frame;
    private final long scale;
    private final long r;
    private final long[] a;
    private final long[] b;

    /** v(A_ii - c) for each i. */
    private final long[] diagonal;

    /** The same diagonal itself, times π^κ. */
    private final Block shifted;

    private final long margin;

    /** Takes c as a block of one entry, and potentials in units in which r is an integer. */
    public MatrixCircle(Frame frame, Block centre, Rational radius, long scale, long[] potentials) {
        super(centre.copyIn(frame.input().ring(frame.input().largest())), radius);
        int n = frame.size();
        checkArgument(
                potentials.length == n
                        && scale > 0
                        && radius.multiply(Rational.of(scale)).isInteger()
                        && radius.floor()
                                        .abs()
                                        .add(BigInteger.valueOf(frame.input().largest() + 2L * frame.condition() + 1))
                                        .compareTo(BigInteger.valueOf(LIMIT / scale))
                                < 0
                        && Arrays.stream(potentials).allMatch(x -> x > -LIMIT && x < LIMIT),
                "the potentials of a circle do not fit its frame, or are too large");
        this.frame = frame;
        this.scale = scale;
        r = Valuations.floor(radius, scale);
        b = potentials.clone();
        shifted = frame.scaledDiagonal(centre());
        diagonal = Valuations.of(shifted, -frame.condition())[0];
        a = new long[n];
        long least = INFINITE;
        for (int i = 0; i < n; i++) {
            long ofEntries = r - b[i];
            long ofErrors = INFINITE;
            for (int j = 0; j < n; j++) {
                ofEntries = Math.min(ofEntries, constant(i, j) - b[j]);
                ofErrors = Math.min(ofErrors, frame.error(i, j) * scale - b[j]);
            }
            a[i] = Math.min(ofEntries, ofErrors);
            least = Math.min(least, ofErrors - a[i]);
        }
        margin = least;
    }

    /** Returns the valuation of entry (i, j) of A - c. */
    private long constant(int i, int j) {
        return (i == j ? diagonal[i] : frame.entries().valuation(i, j)) * scale;
    }

    private boolean isTight(int i, int j) {
        return constant(i, j) == a[i] + b[j];
    }

    /** Tells whether the term t - c on the diagonal is tight. */
    public boolean hasVariable(int i) {
        return r == a[i] + b[i];
    }

    public Frame frame() {
        return frame;
    }

    public long scale() {
        return scale;
    }

    public long rowPotential(int i) {
        return a[i];
    }

    public long columnPotential(int j) {
        return b[j];
    }

    @Override
    public Rational margin() {
        return Rational.of(margin, scale);
    }

    @Override
    public Rational valuation() {
        return new Rational(
                IntStream.range(0, a.length)
                        .mapToObj(i -> BigInteger.valueOf(a[i] + b[i]))
                        .reduce(BigInteger.ZERO, BigInteger::add),
                BigInteger.valueOf(scale));
    }

    /** Returns the first digits of the tight entries of A - c, in the diagonal block [from, to). */
    public Block leadingConstants(int from, int to) {
        Block digits = frame.entries().of(from, to, (i, j) -> i != j && isTight(i, j));
        for (int i = from; i < to; i++) {
            if (isTight(i, i)) {
                digits.diagonal()
                        .column(i - from)
                        .assign(LeadingDigits.digits(shifted.column(i), diagonal[i] + frame.condition()));
            }
        }
        return digits;
    }

    /** Returns the coefficient of u = (t - c) / π^r in the same block of the leading matrix. */
    public Block leadingVariables(int from, int to) {
        Block ones = frame.input().ring(1).zero(to - from, to - from);
        IntStream.range(from, to).filter(this::hasVariable).forEach(i -> ones.set(i - from, i - from, 1));
        return ones;
    }

    /** Returns where the diagonal blocks end, wherever the leading matrix is block triangular. */
    public int[] blockEnds() {
        int n = a.length;
        // The first column with a tight entry in row i or below, and the last with one in row i.
        int[] first = IntStream.range(0, n + 1).toArray();
        int[] last = new int[n];
        for (int i = n - 1; i >= 0; i--) {
            int limit = Math.min(i, first[i + 1]);
            first[i] = 0;
            while (first[i] < limit && !isTight(i, first[i])) {
                first[i]++;
            }
            last[i] = n - 1;
            while (last[i] > i && !isTight(i, last[i])) {
                last[i]--;
            }
        }
        IntStream.Builder ends = IntStream.builder();
        for (int to = 1, reach = 0; to <= n; to++) {
            reach = Math.max(reach, last[to - 1]);
            if (first[to] == to || reach < to) {
                ends.add(to);
            }
        }
        return ends.build().toArray();
    }

    /** D is the product of the determinants of those blocks. */
    @Override
    Optional<LeadingForm> findForm() {
        LeadingForm.Product form = new LeadingForm.Product();
        int from = 0;
        for (int to : blockEnds()) {
            boolean regular = to == from + 1
                    ? form.timesLinear(hasVariable(from), isTight(from, from))
                    : form.timesPencil(leadingVariables(from, to), leadingConstants(from, to));
            if (!regular) {
                return Optional.empty();
            }
            from = to;
        }
        return Optional.of(form.result());
    }

    /** Returns the least scaled valuation of an error in some rows and columns; with {@code entries}, of an entry of A too. */
    long leastScaled(IntPredicate rows, IntPredicate columns, boolean entries) {
        long least = INFINITE;
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < a.length && rows.test(i); j++) {
                if (columns.test(j)) {
                    long error = frame.error(i, j) * scale;
                    least = Math.min(least, (entries ? Math.min(error, constant(i, j)) : error) - a[i] - b[j]);
                }
            }
        }
        return least;
    }

    /** Returns a column in which u divides the leading matrix. */
    OptionalInt columnWithoutConstant() {
        return IntStream.range(0, a.length)
                .filter(j -> hasVariable(j) && IntStream.range(0, a.length).noneMatch(i -> isTight(i, j)))
                .findFirst();
    }

    /**
     * Lemma 10. F is the chi of the block of A - c on these rows and columns. Conjugation by the potentials, rounded down,
     * makes that block divisible by π^floor(r), and a rounding error one digit beyond r + m is then within the margin m.
     */
    @Override
    Optional<Divisor> divisor(int[] rows) {
        BitSet own = new BitSet();
        Arrays.stream(rows).filter(i -> i >= 0 && i < a.length).forEach(own::set);
        if (r < 0
                || rows.length == 0
                || own.cardinality() < rows.length
                || !own.stream().allMatch(this::hasVariable)) {
            return Optional.empty();
        }
        long local = Math.min(leastScaled(own::get, own::get, false), leastScaled(own::get, j -> !own.get(j), true));
        long floor = r / scale;
        long[] exponents =
                Arrays.stream(rows).mapToLong(i -> Math.floorDiv(b[i], scale)).toArray();
        long spread = Longs.max(exponents) - Longs.min(exponents);
        int digits = Math.toIntExact((r + local) / scale + 2 - floor);
        Block block = Blocks.select(frame.scaled(), rows, rows)
                .copyIn(frame.input().ring(digits + floor + spread + frame.condition()));
        block.diagonal().assign(Blocks.select(shifted, new int[1], rows));
        // A - c is taken as the multiple of π^-κ that the frame holds; that it was reduced is an error like the others.
        for (int k = 0; k < rows.length; k++) {
            Valuations.shift(block.row(k), exponents[k] - Longs.min(exponents));
        }
        for (int k = 0; k < rows.length; k++) {
            Valuations.shift(block.column(k), Longs.min(exponents) - exponents[k] - floor - frame.condition());
        }
        Polynomial chi = CharacteristicPolynomial.ofLift(
                Blocks.atPrecision(block, digits), Math.toIntExact(digits + rows.length * (r % scale) / scale + 1));
        return Optional.of(new Divisor(
                chi.dilated(floor, rows.length, frame.input().ring(chi.ring().precision() + floor * rows.length)),
                Rational.of(local, scale)));
    }
}
