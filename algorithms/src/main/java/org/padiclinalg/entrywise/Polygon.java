package org.padiclinalg.entrywise;

import com.google.common.collect.Comparators;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.certificate.EntrywiseResolvent;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.spectrum.Slopes;
import org.padiclinalg.work.Context;

/** What the circles about zero prove: the slopes, the coefficients of chi, and the projectors. All are of the scaled lift. */
final class Polygon {
    private final Lift lift;
    private final Radii radii;

    /** Those of the lift at its largest precision, which no lift of the matrix itself can better. */
    private final List<Slope> finest;

    private final Circles circles;

    private Polygon(Lift lift, List<Slope> finest, Circles circles) {
        this.lift = lift;
        this.finest = finest;
        this.circles = circles;
        radii = new Radii(lift.size());
    }

    /** Returns nothing if the budget is too small. */
    static Optional<Polygon> of(Lift lift) {
        return of(lift, Slopes::of);
    }

    /** The same, given the way to the slopes at one precision. */
    static Optional<Polygon> of(Lift lift, BiFunction<Block, Context, List<Slope>> slopes) {
        if (!Circles.mayAfford(lift)) {
            return Optional.empty();
        }
        List<Slope> finest = slopes.apply(lift.block(lift.digits()), lift.context());
        long valuation = finest.stream()
                .mapToLong(slope -> slope.size() * (slope.value().floor().longValueExact() + 1))
                .sum();
        return Circles.of(lift, valuation).map(circles -> new Polygon(lift, finest, circles));
    }

    private Rational margin(Rational radius) {
        return circles.margin(BigInteger.ZERO, radius);
    }

    /** A slope is determined if the circles on both sides of it have a positive margin. */
    List<Slope> slopes() {
        List<Slope> slopes = new ArrayList<>();
        Rational previous = Rational.of(-1);
        int rest = lift.size();
        for (Slope slope : finest) {
            Rational value = slope.value();
            if (!slope.determined()
                    || margin(radii.below(value)).signum() <= 0
                    || margin(radii.above(value)).signum() <= 0) {
                Rational radius = radii.deepest(previous, value, this::margin).orElse(previous);
                slopes.add(new Slope(rest, Radii.nextValuation(radius, rest), false));
                break;
            }
            slopes.add(slope);
            rest -= slope.size();
            previous = value;
        }
        return slopes;
    }

    /** Returns chi of the lift. */
    Polynomial chi() {
        return circles.chi();
    }

    /**
     * Returns the digits of the coefficient of each degree. The term of order j in the error has valuation at least v_r(chi) + jm on a circle of margin m, of either sign, and it
     * has degree n - j. The term of order 1 is known exactly, and where it is the largest the digits are optimal.
     */
    IntUnaryOperator digits() {
        int n = lift.size();
        EntrywiseResolvent resolvent = circles.aboutZero();
        long[] higher = new long[n];
        higher[n - 1] = Long.MAX_VALUE;
        for (Rational radius : likelyRadii()) {
            Rational margin = margin(radius);
            for (int k = 0; k < n - 1 && resolvent.knowsChi(radius); k++) {
                Rational order = Rational.of(margin.signum() >= 0 ? 2 : n - k);
                Rational digits =
                        resolvent.gauss(radius).add(margin.multiply(order)).subtract(radius.multiply(Rational.of(k)));
                higher[k] = Math.max(higher[k], digits.ceiling().longValueExact());
            }
        }
        int known = circles.chi().ring().precision();
        return k -> (int) Math.min(known, Math.min(resolvent.firstOrder(k), higher[k]));
    }

    private SortedSet<Rational> likelyRadii() {
        SortedSet<Rational> likely = new TreeSet<>();
        List<Slope> proved = slopes();
        likely.add(proved.get(proved.size() - 1).value());
        finest.forEach(slope -> likely.add(slope.value()));
        // The margin may go on rising beyond the first slope and the last.
        Rational first = likely.first();
        Rational last = likely.last();
        for (long step = 1; step <= lift.digits(); step *= 2) {
            likely.add(first.subtract(Rational.of(step)));
            likely.add(last.add(Rational.of(step)));
        }
        return likely;
    }

    /** Returns the digits of the projector onto the slopes up to a bound, if every lift has as many of them. */
    OptionalLong projectorDigits(Rational bound) {
        Rational beyond = bound.add(
                new Rational(BigInteger.ONE, bound.denominator().multiply(BigInteger.valueOf(2L * lift.size()))));
        Rational from = Rational.of(-1);
        Optional<Rational> to = Optional.empty();
        for (Slope slope : finest) {
            if (slope.value().compareTo(bound) <= 0) {
                from = slope.value();
            } else if (to.isEmpty()) {
                to = Optional.of(slope.value());
            }
        }
        // The count is the same on every circle of positive margin in this gap, so one beyond the bound fixes it there.
        Rational near = radii.above(from);
        Rational far = radii.below(to.orElse(from.add(Rational.of(1))));
        if (margin(Comparators.min(beyond, far)).signum() <= 0
                && (margin(near).signum() <= 0 || margin(far).signum() <= 0)) {
            return OptionalLong.empty();
        }
        if (to.isPresent() && beyond.compareTo(far) > 0 && margin(beyond).signum() <= 0) {
            return OptionalLong.empty();
        }
        Rational middle = Rational.of(near.add(far).floor()).divide(Rational.of(2));
        return Stream.of(near, Comparators.min(beyond, far), Comparators.min(far, Comparators.max(near, middle)), far)
                .filter(radius -> radius.compareTo(near) >= 0 && margin(radius).signum() > 0)
                .mapToLong(circles.aboutZero()::projectorDigits)
                .max();
    }
}
