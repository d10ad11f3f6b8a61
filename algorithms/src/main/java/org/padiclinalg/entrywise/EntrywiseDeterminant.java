package org.padiclinalg.entrywise;

import static org.padiclinalg.entrywise.EntrywiseExtension.better;

import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.linear.LinearSystem;
import org.padiclinalg.scaled.Lifts;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.Context;

/** The determinant of a square matrix over Q_p or Q_q with a precision for each entry, as a matrix of one entry. */
public final class EntrywiseDeterminant {
    private EntrywiseDeterminant() {}

    /** Takes a way to det(-M) by the entrywise test, for when some lift may be singular and nothing cheaper is optimal. */
    public static ScaledBlock of(Lifts m, Context context, Supplier<ScaledBlock> constantTerm) {
        // Exact entries make the lift far longer than the input, so then it is factored only if the least precision
        // fails.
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

        long sum = Arrays.stream(lift.potentials().rows()).sum()
                + Arrays.stream(lift.potentials().columns()).sum();
        ScaledBlock best = sum == (long) m.rows() * lift.leastDigits() ? atLeast : better(atLeast, scaled(lift));
        if (!Circles.mayAfford(lift)) {
            EntrywiseSpectrum.reportLimit(context);
            return best;
        }
        ScaledBlock constant = constantTerm.get();
        Block signed = constant.unit().copy();
        signed.scale(BigInteger.valueOf(m.rows() % 2 == 0 ? 1 : -1));
        return better(best, constant.rescaled(signed));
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
