package org.padiclinalg.separation;

import java.math.BigInteger;
import java.util.List;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.HymanMinors;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.NewtonPolygon.Segment;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.separation.MarginEstimate.Gap;
import org.padiclinalg.work.Context;

/** A first look at the circles about zero: estimates of the slopes and the margins. */
public final class Survey {
    /** A random vector lacks its part in one of n eigenspaces to this many bits once in a thousand times. */
    private static final int SPARE_BITS = 10;

    private final Enclosure enclosure;
    private final Context context;
    private final KrylovForm form;
    private final MarginEstimate estimate;
    private HymanMinors minors;

    private Survey(Enclosure enclosure, Context context, KrylovForm form, HymanMinors minors) {
        this.enclosure = enclosure;
        this.context = context;
        this.form = form;
        this.minors = minors;
        estimate = new MarginEstimate(enclosure, minors);
    }

    /** Surveys the matrix of an enclosure, in about n^3 operations. */
    public static Survey of(Enclosure enclosure, Context context) {
        return of(enclosure, 0, context);
    }

    /** Each seed measures on another error. */
    static Survey of(Enclosure enclosure, int seed, Context context) {
        Listener listener = context.listenerFor(enclosure.matrix());
        KrylovForm form = KrylovForm.of(enclosure, seed, listener);
        // A third more digits than the estimates need are enough for most cuts, which then take the same chi.
        int digits = enclosure.ring().precision() * 4 / 3 + spareDigits(enclosure);
        return new Survey(enclosure, context, form, new HymanMinors(form.h(), digits, listener));
    }

    /** Returns the survey about another centre, which needs no new Hessenberg form. */
    Survey minus(BigInteger centre) {
        KrylovForm shifted = new KrylovForm(Blocks.minusScalar(form.h(), centre), form.u());
        return new Survey(
                enclosure.minus(centre), context, shifted, new HymanMinors(shifted.h(), minors.digits(), listener()));
    }

    /** Returns the survey of the same matrix with fewer digits, for an enclosure of one precision. */
    public Survey truncated(int digits) {
        Block matrix = Blocks.atPrecision(enclosure.matrix(), digits);
        return new Survey(Enclosure.of(matrix), context, form, minors);
    }

    private static int spareDigits(Enclosure enclosure) {
        int bits = SPARE_BITS + Integer.SIZE - Integer.numberOfLeadingZeros(enclosure.size());
        return 2 + bits / (enclosure.ring().prime().bitLength() - 1);
    }

    /**
     * Guesses how many digits fix every slope of an enclosure of one precision. If these digits do not, the slopes are taken
     * to grow as they have begun, and the digits that they lose to level off, as those of U_p do.
     */
    public long digitsForEverySlope() {
        int digits = enclosure.leastDigits();
        int fixed = 0;
        long slope = 0;
        long needed = 0;
        for (Segment side : estimate.sides()) {
            Rational margin = estimate.margin(side.slope());
            if (margin.signum() <= 0) {
                long largest = slope * enclosure.size() / Math.max(1, fixed);
                long guess = largest * 5 / 4 + Math.min(largest * 9 / 8, 5 * (needed - slope));
                return fixed < 2 ? 4L * digits : Math.max(guess, 3L * digits / 2 + 1);
            }
            fixed += side.length();
            slope = side.slope().floor().longValueExact() + 1;
            needed = Math.max(needed, digits - margin.floor().longValueExact());
        }
        return Math.min(digits, needed + spareDigits(enclosure));
    }

    public Enclosure enclosure() {
        return enclosure;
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
    List<Segment> sides(int from, int to) {
        int n = enclosure.size();
        return estimate.sides().stream()
                .filter(side -> n - side.right() >= from && n - side.left() <= to)
                .toList();
    }

    /** Tells whether the eigenvalues from this one on seem to have one slope, of positive margin. */
    boolean endsInSlope(int from) {
        List<Segment> rest = sides(from, enclosure.size());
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
        // Squaring loses about the slope that it divides by.
        int squared = estimate.sides().stream()
                .filter(side -> estimate.margin(side.slope()).signum() > 0
                        && SlopeFactor.hasLargeCluster(minors.chi(), side, enclosure.ring()))
                .mapToInt(side -> side.slope().floor().intValueExact())
                .max()
                .orElse(0);
        return digits + squared + (sideBySide ? 1 : 2) * condition + spread + digits / 16 + spareDigits(enclosure);
    }
}
