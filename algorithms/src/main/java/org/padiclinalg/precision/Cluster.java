package org.padiclinalg.precision;

import java.math.BigInteger;
import java.util.List;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.polynomial.NewtonPolygon;
import org.padiclinalg.polynomial.NewtonPolygon.Side;
import org.padiclinalg.polynomial.Polynomial;

/**
 * The roots of an exact polynomial in an open disc about an integer.
 *
 * @param centre the integer
 * @param floor the roots differ from the centre by a valuation above this
 * @param count how many roots
 */
public record Cluster(BigInteger centre, int floor, int count) {
    /** Returns all the roots of a polynomial that is a power of a linear one modulo p. */
    static Cluster of(Polynomial chi) {
        return new Cluster(CantorZassenhaus.roots(chi).get(0).root(), 0, chi.degree());
    }

    /**
     * Moves the centre towards the mean of the roots, to at most this many digits, by Newton's iteration on the
     * derivative of order count - 1. A simple root, or one that is repeated, is reached quadratically.
     */
    public Cluster atMean(Polynomial chi, int digits) {
        return moved(chi, digits, false);
    }

    /** The same, but stops short of a step that leaves the roots further away, as can happen if p divides the count. */
    Cluster centred(Polynomial chi, int digits) {
        return moved(chi, digits, count > 1);
    }

    private Cluster moved(Polynomial chi, int digits, boolean onlyNearer) {
        ResidueRing ring = chi.ring();
        BigInteger best = centre;
        Polynomial shifted = chi.taylor(best, count + 1);
        // Each step is strictly smaller than the last.
        for (int last = floor; ; ) {
            BigInteger slope = ring.reduce(shifted.coefficient(count).multiply(BigInteger.valueOf(count)));
            int size = shifted.valuation(count - 1) - ring.modulus().valuation(slope);
            if (size <= last || size >= digits || shifted.coefficient(count - 1).signum() == 0) {
                break;
            }
            BigInteger next = best.subtract(ring.divide(shifted.coefficient(count - 1), slope))
                    .mod(ring.modulus().power(digits));
            Polynomial there = chi.taylor(next, count + 1);
            if (onlyNearer && radius(there).compareTo(radius(shifted)) < 0) {
                break;
            }
            best = next;
            shifted = there;
            last = size;
        }
        return new Cluster(best, floor, count);
    }

    private Rational radius(Polynomial shifted) {
        return NewtonPolygon.sides(shifted, count).get(0).slope();
    }

    /** Returns the clusters about the integers on one side of the Newton polygon of chi(centre + t). */
    List<Cluster> children(Polynomial shifted, Side side) {
        if (!side.slope().isInteger()) {
            return List.of();
        }
        int slope = side.slope().numerator().intValueExact();
        BigInteger place = shifted.ring().modulus().power(slope);
        return CantorZassenhaus.roots(NewtonPolygon.residual(shifted, side)).stream()
                .map(digit -> new Cluster(centre.add(digit.root().multiply(place)), slope, digit.multiplicity()))
                .toList();
    }
}
