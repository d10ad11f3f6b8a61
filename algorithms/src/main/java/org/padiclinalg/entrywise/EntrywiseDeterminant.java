package org.padiclinalg.entrywise;

import static org.padiclinalg.entrywise.EntrywiseExtension.better;

import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.linear.LinearSystem;
import org.padiclinalg.scaled.Lifts;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.Context;

/** The determinant of a square matrix over Q_p or Q_q with a precision for each entry, as a matrix of one entry. */
public final class EntrywiseDeterminant {
    /** A random lift mostly has the largest determinant. Each singular value that ties may lose a digit, with probability 1/p. */
    private static final int ATTEMPTS = 4;

    /** The bits beyond the largest precision in which a random lift is seen to be invertible. */
    private static final int SPARE_BITS = 10;

    private EntrywiseDeterminant() {}

    /** Takes a way to det(-M) by the entrywise test, for when some lift may be singular and nothing cheaper is optimal. */
    public static ScaledBlock of(Lifts m, Context context, Supplier<ScaledBlock> constantTerm) {
        // Exact entries make the lift far longer than the input, so then the least precision is tried first.
        ScaledBlock known = m.lift(m.hasExactEntry() ? m.least() : m.largest());
        LinearSystem first = new LinearSystem(
                known, context.allowing(m.prime(), known.unit().ring().precision()));
        ScaledBlock atLeast = first.determinantAt(m.least());
        if (Optimality.ofDeterminant(m, first)) {
            return atLeast;
        }
        Lift lift = new Lift(m, context);
        if (Potentials.isLossless(lift.precisions())) {
            return scaled(lift);
        }
        Optional<EntrywiseSystem> system = EntrywiseSystem.of(lift, m.hasExactEntry() ? lift.system() : first);
        if (system.isPresent()) {
            return better(atLeast, system.get().determinant());
        }
        Optional<ScaledBlock> largest = IntStream.range(0, ATTEMPTS)
                .mapToObj(attempt -> ofRandomLift(lift, attempt))
                .flatMap(Optional::stream)
                .findFirst();
        if (largest.isPresent()) {
            return better(atLeast, largest.get());
        }
        ScaledBlock best = better(atLeast, scaled(lift));
        if (!Circles.mayAfford(lift)) {
            EntrywiseSpectrum.reportLimit(context);
            return best;
        }
        ScaledBlock constant = constantTerm.get();
        Block signed = constant.unit().copy();
        signed.scale(BigInteger.valueOf(m.rows() % 2 == 0 ? 1 : -1));
        return better(best, constant.rescaled(signed));
    }

    /** Returns zero, to the valuation of the determinant of a random lift, if no lift has a larger one. */
    private static Optional<ScaledBlock> ofRandomLift(Lift lift, int attempt) {
        int digits = lift.digits() + 1 + SPARE_BITS / lift.centres().prime().bitLength();
        Block block = lift.block(digits);
        ResidueRing integers = lift.ring(digits);
        int n = lift.size();
        Block errors = block.ring().zero(n, n);
        Random random = new Random(attempt);
        // Units are the better choice where precisions do not tie, but modulo 2 they are all alike.
        int first = integers.modulus().isBinary() ? attempt % 2 : 1;
        int choices = integers.prime().min(BigInteger.valueOf(Short.MAX_VALUE)).intValue() - first;
        for (int e = 0; e < n * n; e++) {
            BigInteger power = integers.modulus().power((int) lift.precisions()[e / n][e % n]);
            errors.set(e / n, e % n, power.multiply(BigInteger.valueOf(first + random.nextInt(choices))));
        }
        block.addMultiple(BigInteger.ONE, errors);
        LinearSystem system = new LinearSystem(ScaledBlock.of(block).shifted(lift.shift()), lift.context());
        if (system.rank() < n || !EntrywiseSystem.isLargest(lift, system)) {
            return Optional.empty();
        }
        ScaledBlock determinant = system.determinantAsBlock();
        return Optional.of(determinant.truncate(determinant.valuation()));
    }

    /** Multiplies the rows and the columns by powers of p that leave the errors one precision, or less than one. */
    private static ScaledBlock scaled(Lift lift) {
        long[] a = lift.potentials().rows();
        long[] b = lift.potentials().columns();
        long ofRows = Longs.max(a);
        long ofColumns = Longs.max(b);
        Block block = lift.block(Math.max(1, ofRows + ofColumns));
        long exponent = (long) a.length * lift.shift();
        for (int i = 0; i < a.length; i++) {
            if (a[i] < ofRows) {
                block.row(i).scale(block.ring().modulus().power(Math.toIntExact(ofRows - a[i])));
            }
            if (b[i] < ofColumns) {
                block.column(i).scale(block.ring().modulus().power(Math.toIntExact(ofColumns - b[i])));
            }
            exponent -= ofRows - a[i] + ofColumns - b[i];
        }
        return new LinearSystem(ScaledBlock.of(block, 0, Math.toIntExact(ofRows + ofColumns)), lift.context())
                .determinantAsBlock()
                .shifted(Math.toIntExact(exponent));
    }
}
