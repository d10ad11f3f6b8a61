package org.padiclinalg.exact;

import cc.redberry.rings.RationalReconstruction;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;

/**
 * Proves a lower bound for the nullity of a square matrix over Q, by kernel vectors with small entries: those of zero or
 * repeated rows, for example. They come from the kernel over F_q by rational reconstruction, and are multiplied out over
 * Q. They are independent over Q because they are so modulo q.
 */
final class KernelCertificate {
    /** Fractions with numerator and denominator up to this differ modulo q, since twice its square is below q. */
    private static final long HEIGHT = 1L << ((ModularImages.PRIME_BITS - 1) / 2);

    private KernelCertificate() {}

    /** Tells whether this many independent kernel vectors are found on one side; the image is M over F_q. */
    static boolean provesNullity(RationalMatrix m, Block image, int nullity) {
        return provesNullity(m::get, image, nullity)
                || provesNullity((i, j) -> m.get(j, i), image.transposed(), nullity);
    }

    private static boolean provesNullity(BiFunction<Integer, Integer, Rational> m, Block image, int nullity) {
        Pluq elimination = Pluq.of(image);
        if (image.rows() - elimination.rankBelow(1) < nullity) {
            return false;
        }
        Block kernel = elimination.kernel(nullity);
        return IntStream.range(0, nullity).allMatch(k -> liftsToKernel(m, kernel.column(k)));
    }

    private static boolean liftsToKernel(BiFunction<Integer, Integer, Rational> m, Block column) {
        BigInteger q = column.ring().prime();
        List<Rational> x = new ArrayList<>();
        for (int j = 0; j < column.rows(); j++) {
            long[] fraction = RationalReconstruction.reconstruct(
                    column.get(j, 0).longValueExact(), q.longValueExact(), HEIGHT, HEIGHT);
            if (fraction == null) {
                return false;
            }
            x.add(Rational.of(fraction[0], fraction[1]));
        }
        return IntStream.range(0, x.size()).allMatch(i -> isOrthogonal(m, i, x));
    }

    private static boolean isOrthogonal(BiFunction<Integer, Integer, Rational> m, int row, List<Rational> x) {
        Arithmetic.stopIfInterrupted();
        Rational sum = Rational.ZERO;
        for (int j = 0; j < x.size(); j++) {
            if (x.get(j).signum() != 0) {
                sum = sum.add(m.apply(row, j).multiply(x.get(j)));
            }
        }
        return sum.signum() == 0;
    }
}
