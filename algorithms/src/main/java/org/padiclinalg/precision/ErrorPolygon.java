package org.padiclinalg.precision;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.polynomial.NewtonPolygon;
import org.padiclinalg.polynomial.NewtonPolygon.Side;
import org.padiclinalg.polynomial.Polynomial;

/**
 * The Newton polygon of chi(centre + t) with an error bar on each coefficient. A vertex that lies strictly below its bar
 * is <em>firm</em>: every lift has it, so every lift has that many eigenvalues nearer to the centre than the rest.
 */
public final class ErrorPolygon {
    /**
     * The adjugate takes m products. Where m^4 times the bits of the working modulus is above this, about a second's work,
     * the Hodge bound stays: it is valid, but may be weaker.
     */
    private static final double MAX_ADJUGATE_WORK = 2e10;

    private final Polynomial shifted;
    private final Hodge hodge;
    private final long[] bars;
    private final long[] heights;
    private List<Side> sides;

    /** Draws the polygon about a centre, as sharply as the {@code count} eigenvalues nearest to it need. */
    public ErrorPolygon(ExactLift lift, BigInteger centre, int count) {
        int m = lift.block().rows();
        shifted = lift.chi().taylor(centre, m + 1);
        hodge = new Hodge(Blocks.minusScalar(lift.block(), centre));
        bars = new long[m + 1];
        heights = new long[m + 1];
        Arrays.setAll(bars, j -> j < m ? hodge.digits(j) : Long.MAX_VALUE);
        sides = draw();
        // The Hodge bound is exact if the block is cyclic modulo p.
        double work = Math.pow(m, 4) * shifted.ring().modulus().value().bitLength();
        if (m > 1
                && work <= MAX_ADJUGATE_WORK
                && hodge.smith().valuation(m - 2) > 0
                && isBlurred(count, lift.precision())) {
            sharpen(lift, centre);
            sides = draw();
        }
    }

    private List<Side> draw() {
        int working = shifted.ring().precision();
        Arrays.setAll(heights, j -> Math.min(shifted.valuation(j), bars[j]));
        List<Side> hull = NewtonPolygon.sides(heights);
        for (Side side : hull) {
            for (int j = side.left(); j < side.right(); j++) {
                if (heights[j] == working && bars[j] > working && liesOn(side, j, working)) {
                    throw ExactLift.starved();
                }
            }
        }
        return hull;
    }

    private boolean liesOn(Side side, int j, long height) {
        return (height - heights[side.right()]) * side.length()
                == (heights[side.left()] - heights[side.right()]) * (side.right() - j);
    }

    /** Tells whether a sharper bar could change anything among the nearest eigenvalues. */
    private boolean isBlurred(int count, int precision) {
        int top = hodge.smith().valuation(heights.length - 3);
        for (Side side : sides) {
            // Beyond the singular values the Hodge bound is exact, and beyond N nothing is known.
            boolean hopeless = side.slope().compareTo(Rational.of(Math.min(top + 1, precision))) >= 0;
            if (side.left() < count && !isStable(side) && !hopeless) {
                return true;
            }
        }
        return false;
    }

    /** Replaces the bars by those of the adjugate itself, whose coefficients are the steps of Horner's rule for chi. */
    private void sharpen(ExactLift lift, BigInteger centre) {
        int m = lift.block().rows();
        Block a = Blocks.minusScalar(lift.matrix(), centre);
        Block coefficient = a.ring().identity(m);
        for (int j = m - 2; j >= 0; j--) {
            coefficient = coefficient.times(a);
            coefficient.diagonal().addScalar(shifted.coefficient(j + 1));
            long sharp = (long) lift.precision() + coefficient.leastValuation().valuation();
            // A coefficient may be exactly zero, but no radius is beyond N.
            bars[j] = Math.max(bars[j], Math.min(sharp, (long) (m - j) * lift.precision()));
        }
    }

    /** Returns chi(centre + t) for the exact lift. */
    public Polynomial shifted() {
        return shifted;
    }

    /** Returns the Smith form of B - centre. */
    public Pluq smith() {
        return hodge.smith();
    }

    /** Returns the sides by rising slope. */
    public List<Side> sides() {
        return sides;
    }

    /** Tells whether every lift has this side. */
    public boolean isFirm(Side side) {
        return isFirm(side.left()) && isFirm(side.right());
    }

    /** Tells whether every lift has this vertex. */
    public boolean isFirm(int vertex) {
        return heights[vertex] < bars[vertex];
    }

    /** Tells whether every lift has this side, and the same residual polynomial on it: no bar touches it. */
    public boolean isStable(Side side) {
        return isFirm(side) && IntStream.range(side.left(), side.right()).noneMatch(j -> liesOn(side, j, bars[j]));
    }

    /** Returns the valuations of the eigenvalues less the centre: those that are determined, then a bound on the rest. */
    public List<Slope> slopes() {
        List<Slope> slopes = new ArrayList<>();
        for (Side side : sides) {
            boolean firm = isFirm(side);
            slopes.add(new Slope(firm ? side.length() : side.right(), side.slope(), firm));
            if (!firm) {
                break;
            }
        }
        return slopes;
    }
}
