package org.padiclinalg.separation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.padiclinalg.certificate.Enclosure;
import org.padiclinalg.charpoly.HymanMinors;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.FloatingPolynomial;
import org.padiclinalg.polynomial.NewtonPolygon;
import org.padiclinalg.polynomial.NewtonPolygon.Side;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.separation.MarginEstimate.Gap;
import org.padiclinalg.work.Context;

/** A first look at the circles about zero: chi of one lift, and estimates of the margins. It proves nothing. */
public final class Survey {
    /** A random vector lacks its part in one of n eigenspaces to this many bits once in a thousand times. */
    private static final int SPARE_BITS = 10;

    private final Enclosure enclosure;
    private final Context context;
    private final KrylovForm form;
    private final MarginEstimate estimate;
    private HymanMinors minors;

    /** Surveys the matrix of an enclosure, in about n^3 operations. */
    public Survey(Enclosure enclosure, Context context) {
        this.enclosure = enclosure;
        this.context = context;
        form = KrylovForm.of(enclosure, listener());
        minors = new HymanMinors(form.h(), enclosure.ring().precision() + spareDigits(), listener());
        estimate = new MarginEstimate(enclosure, minors);
    }

    private int spareDigits() {
        int bits = SPARE_BITS + Integer.SIZE - Integer.numberOfLeadingZeros(enclosure.size());
        return 2 + bits / (enclosure.ring().prime().bitLength() - 1);
    }

    public Enclosure enclosure() {
        return enclosure;
    }

    /** Returns chi, as good as that of a lift wherever a margin or the Hodge bound fixes a digit. */
    public FloatingPolynomial chi() {
        return minors.chi();
    }

    /** Returns upper bounds on the valuations of the coefficients of adj(t - B), for an enclosure of one precision. */
    public long[] adjugateHeights() {
        return minors.adjugateHeights();
    }

    /** Returns an upper bound on how many of the first slopes have a positive margin. */
    public int likelySlopes() {
        return estimate.sides().stream()
                .takeWhile(side -> estimate.margin(side.slope()).signum() > 0)
                .mapToInt(Side::length)
                .sum();
    }

    /** Returns the circles on which the estimate of the margin bends and is not negative, or changes its sign. */
    public List<Rational> likelyCircles() {
        Rational top = Rational.of(enclosure.mostDigits());
        Stream<Rational> bends = Stream.concat(
                        estimate.sides().stream(), NewtonPolygon.sides(adjugateHeights()).stream())
                .map(Side::slope)
                .filter(radius -> radius.signum() > 0 && radius.compareTo(top) < 0);
        List<Rational> circles = new ArrayList<>();
        Rational previous = Rational.ZERO;
        Rational before = estimate.margin(previous);
        for (Rational radius : Stream.concat(bends, Stream.of(top)).sorted().toList()) {
            Rational margin = estimate.margin(radius);
            if (margin.signum() * before.signum() < 0) {
                // The estimate is linear between two bends.
                circles.add(
                        previous.add(radius.subtract(previous).multiply(before).divide(before.subtract(margin))));
            }
            if (margin.signum() >= 0) {
                circles.add(radius);
            }
            previous = radius;
            before = margin;
        }
        return circles;
    }

    Context context() {
        return context;
    }

    Listener listener() {
        return context.listenerFor(enclosure.matrix());
    }

    KrylovForm form() {
        return form;
    }

    MarginEstimate estimate() {
        return estimate;
    }

    /** Returns the minors to at least this many digits. */
    HymanMinors minors(int digits) {
        if (minors.digits() < digits) {
            minors = new HymanMinors(form.h(), digits, listener());
        }
        return minors;
    }

    /** Returns the sides of the eigenvalues numbered [from, to), by rising slope. */
    List<Side> sides(int from, int to) {
        int n = enclosure.size();
        return estimate.sides().stream()
                .filter(side -> n - side.right() >= from && n - side.left() <= to)
                .toList();
    }

    /** Tells whether the eigenvalues from this one on seem to have one slope, of positive margin. */
    boolean endsInSlope(int from) {
        List<Side> rest = sides(from, enclosure.size());
        return rest.size() == 1 && estimate.margin(rest.get(0).slope()).signum() > 0;
    }

    /** Returns the digits that a cut at these gaps is likely to need. */
    int workingDigits(List<Gap> gaps) {
        int condition = gaps.stream().mapToInt(Gap::condition).max().orElseThrow();
        int spread = enclosure.mostDigits() - enclosure.leastDigits();
        // Joining or complementing subspaces loses the condition a second time.
        boolean sideBySide = gaps.size() + 1 == estimate.sides().size()
                && endsInSlope(gaps.get(gaps.size() - 1).outside());
        int digits = enclosure.ring().precision();
        return digits + (sideBySide ? 1 : 2) * condition + spread + digits / 16 + spareDigits();
    }
}
