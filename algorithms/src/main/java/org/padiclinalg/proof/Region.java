package org.padiclinalg.proof;

import static org.padiclinalg.work.Valuations.INFINITE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.Fractions;

/**
 * A disc without the smaller discs inside it, in which every lift has the same number of eigenvalues (Lemma 4). Unless a method
 * says otherwise, it speaks of the scaled matrix.
 */
public final class Region {
    private final @Nullable Circle circle;
    private final boolean closed;
    private final Block centre;
    private final Rational radius;
    private final int shift;
    private final List<Region> holes = new ArrayList<>();

    /** The eigenvalues in the whole disc, and those in none of its holes. */
    private final int total;

    private int size;

    /** The unit disc, which has all the eigenvalues of an integral matrix. */
    Region(Block zero, int size, int shift) {
        this(null, true, zero, Rational.ZERO, size, shift);
    }

    /** The closed or the open disc of a circle. */
    Region(Circle circle, boolean closed, int shift) {
        this(
                circle,
                closed,
                circle.centre(),
                circle.radius(),
                closed ? circle.form().closed() : circle.form().inside(),
                shift);
    }

    private Region(@Nullable Circle circle, boolean closed, Block centre, Rational radius, int total, int shift) {
        this.circle = circle;
        this.closed = closed;
        this.centre = centre;
        this.radius = radius;
        this.total = total;
        this.shift = shift;
        size = total;
    }

    void cutOut(Region hole) {
        holes.add(hole);
        size -= hole.total;
    }

    /** Returns the circle that bounds the disc, unless that is the unit disc. */
    public Optional<Circle> circle() {
        return Optional.ofNullable(circle);
    }

    /** Tells whether the disc is v(t - c) >= r, and not v(t - c) > r. */
    public boolean isClosed() {
        return closed;
    }

    /** Returns c, as a block of one entry. */
    public Block centre() {
        return centre.copy();
    }

    /** Returns r. */
    public Rational radius() {
        return radius;
    }

    /** Returns how many eigenvalues every lift has here. */
    public int size() {
        return size;
    }

    int shift() {
        return shift;
    }

    /** Tells whether the whole disc has the points at this distance from its centre. */
    public boolean reaches(Rational distance) {
        return distance.compareTo(radius) >= (closed ? 0 : 1);
    }

    /** Returns v(x - c), for an exact x in a block of one entry. */
    public Rational distance(Block point) {
        Block difference = point.copyIn(centre.ring());
        difference.addMultiple(BigInteger.ONE.negate(), centre);
        return Rational.of(difference.isZero() ? INFINITE : difference.valuation(0, 0));
    }

    /** Returns a lower bound on v(λ - c). The conjugates of λ are here too, so it has a denominator of at most the size. */
    public Rational lower() {
        return Fractions.leastAbove(radius, closed, size);
    }

    /** Returns an upper bound on v(λ - x), if a hole has the point x. */
    private Optional<Rational> upper(Block point) {
        return holes.stream()
                .filter(hole -> hole.reaches(hole.distance(point)))
                .map(hole -> Fractions.leastAbove(hole.radius.negate(), !hole.closed, size)
                        .negate())
                .findAny();
    }

    /** Tells whether the eigenvalues are just those on the circle whose first digit is outside the residue field. */
    boolean isRootless() {
        return circle != null
                && closed
                && radius.isInteger()
                && size == circle.form().rootless();
    }

    /** Tells whether no lift has an eigenvalue here that lies in the field of the entries. */
    public boolean isOutside() {
        return upper(centre)
                        .filter(far -> Rational.of(far.floor()).compareTo(lower()) < 0)
                        .isPresent()
                || isRootless();
    }

    /** Tells whether v(λ - c) is {@link #lower} for all of them. */
    public boolean isOnOneCircle() {
        return upper(centre).equals(Optional.of(lower()));
    }

    /** Returns the valuation of the eigenvalues of the matrix itself, or a lower bound. */
    public Slope slope() {
        Block zero = centre.ring().zero(1, 1);
        Rational lower = lower();
        return (distance(zero).compareTo(lower) < 0
                        ? new Slope(size, distance(zero), true)
                        : new Slope(size, lower, upper(zero).equals(Optional.of(lower)) || isRootless()))
                .shifted(shift);
    }

    /** Returns the digits that the eigenvalues share with the centre. */
    public int digits() {
        return lower().floor().intValueExact();
    }

    /** Returns those digits for the matrix itself, as a matrix of one entry. */
    public ScaledBlock value() {
        return ScaledBlock.of(Blocks.atPrecision(centre, Math.max(1, digits())), shift, shift + digits());
    }
}
