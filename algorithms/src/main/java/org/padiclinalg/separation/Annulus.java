package org.padiclinalg.separation;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Comparators;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.work.LocalRings;

/**
 * The narrowest annulus about zero, outer <= v(t) <= inner, off which the margin of an enclosure is positive. Every
 * matrix of the enclosure has its eigenvalues there. This guides the cuts; no digit is claimed on its word.
 *
 * <p>Beyond the eigenvalues R(t) D is the sum of B^k D / t^(k+1), and within them it is minus that of B^-(k+1) D t^k.
 */
public final class Annulus {
    private final Enclosure enclosure;
    private final PowerBound powers;

    /** The powers of p^denominator B^-1. */
    private @Nullable PowerBound inversePowers;

    private int denominator;
    private boolean stable;

    private Annulus(Enclosure enclosure, Rational leastSlope, Listener listener) {
        this.enclosure = enclosure;
        powers = powers(enclosure, leastSlope, listener);
    }

    private static PowerBound powers(Enclosure enclosure, Rational start, Listener listener) {
        int top = enclosure.mostDigits();
        Block errors = enclosure.timesErrors(
                LocalRings.withPrecision(enclosure.ring(), top + 1).identity(enclosure.size()), 0);
        return new PowerBound(enclosure.matrix(), errors, top, 1, start, listener);
    }

    /** Bounds the eigenvalues on both sides, if it can. The guesses are the extreme slopes of some matrix. */
    public static Annulus of(Enclosure enclosure, Rational leastSlope, Rational largestSlope, Listener listener) {
        Annulus annulus = new Annulus(enclosure, leastSlope, listener);
        int n = enclosure.size();
        Pluq smith = Pluq.of(enclosure.matrix());
        if (smith.rank() == n) {
            // B / p^outer maps a lattice into itself, and with a unit determinant it is onto.
            annulus.stable = annulus.marginOutside(annulus.outer()).signum() > 0
                    && annulus.outer().equals(Rational.of(smith.valuationSum(n), n));
            if (!annulus.stable) {
                annulus.boundInside(smith.valuation(n - 1), largestSlope, listener);
            }
        }
        return annulus;
    }

    private void boundInside(int largestSingular, Rational largestSlope, Listener listener) {
        // With this many digits the result is the exact inverse of a lift.
        ResidueRing ring =
                LocalRings.withPrecision(enclosure.ring(), enclosure.ring().precision() + largestSingular + 1);
        Block inverse = Pluq.inPlace(enclosure.matrix().copyIn(ring)).scaledInverse();
        Block errors = enclosure.timesErrors(inverse, 0);
        if (errors.leastValuation().valuation() > largestSingular) {
            errors.divideByPrimePower(largestSingular);
            denominator = largestSingular;
            Rational start =
                    Comparators.max(Rational.ZERO, Rational.of(denominator).subtract(largestSlope));
            inversePowers = new PowerBound(inverse, errors, enclosure.mostDigits(), 0, start, listener);
        }
    }

    /** Returns a lower bound on the valuation of every eigenvalue. */
    public Rational outer() {
        return powers.rate();
    }

    /** Returns an upper bound, if one was proved. */
    public Optional<Rational> inner() {
        if (stable) {
            return Optional.of(outer());
        }
        return Optional.ofNullable(inversePowers)
                .map(bound -> Rational.of(denominator).subtract(bound.rate()));
    }

    /** Tells whether every eigenvalue has the valuation {@link #outer}. */
    public boolean isCircle() {
        return inner().equals(Optional.of(outer()));
    }

    /** Tells whether the annulus is a circle of positive margin, so that the first digits of the eigenvalues are fixed. */
    public boolean isStable() {
        return stable;
    }

    /** Returns the margin of a circle whose valuation is at most {@link #outer}. */
    private Rational marginOutside(Rational radius) {
        return powers.margin(radius);
    }

    /** Returns the circles on which the margin bends, outside the annulus. */
    public List<Rational> bendsOutside() {
        return powers.bends();
    }

    /** Returns the columns G of a lattice on which B / p^outer is invertible, for a stable circle of integer valuation. */
    public Block stableBasis(ResidueRing ring) {
        checkState(stable && outer().isInteger(), "only a stable circle of integer valuation has such a lattice");
        Block basis = powers.stableBasis();
        if (basis == null) {
            return ring.identity(enclosure.size());
        }
        Block primitive = basis.copy();
        primitive.divideByPrimePower(primitive.leastValuation().valuation());
        return primitive.copyIn(ring);
    }

    /** Returns columns in GL_n that are orthogonal for the least lattice that has the errors and is stable under B / p^outer. */
    public Optional<Block> adaptedBasis() {
        return (powers.wasRestarted() ? powers(enclosure, outer(), Listener.NONE) : powers).adaptedBasis();
    }

    /** Returns G^-1 B G / p^outer, which is integral, to this many digits of the lift that adds nothing to B. */
    public Block reduction(int digits) {
        int slope = outer().numerator().intValueExact();
        int index = powers.stableBasis() == null ? 0 : enclosure.mostDigits();
        ResidueRing ring = LocalRings.withPrecision(enclosure.ring(), digits + slope + index);
        Block image = enclosure.matrix().copyIn(ring);
        if (index > 0) {
            Block basis = stableBasis(ring);
            image = Pluq.of(basis).solveIfPossible(image.times(basis)).orElseThrow();
        }
        image.divideByPrimePower(slope);
        return Blocks.atPrecision(image, digits);
    }

    /** Returns the polynomial over F_p whose roots are the first digits of the eigenvalues of every matrix. */
    public Polynomial residual() {
        return CharacteristicPolynomial.residue(reduction(1));
    }
}
