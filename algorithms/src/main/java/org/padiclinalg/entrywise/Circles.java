package org.padiclinalg.entrywise;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.certificate.EntrywiseResolvent;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.work.Context;
import org.padiclinalg.work.LocalRings;

/** The margin of any circle about a point of Z_p. Each centre takes n products, so a circle uses one that it has already. */
final class Circles implements Margins {
    /** Other proofs come first, and this one seldom adds to them, so it gets only this part of the budget. */
    private static final int SHARE = 20;

    private final Lift lift;
    private final Block block;
    private final Polynomial chi;
    private final Map<BigInteger, EntrywiseResolvent> expansions = new LinkedHashMap<>();
    private final Map<List<Object>, Rational> margins = new HashMap<>();
    private boolean limited;

    private Circles(Lift lift, long digits) {
        this.lift = lift;
        block = lift.block(digits);
        chi = CharacteristicPolynomial.of(block);
        expand(BigInteger.ZERO);
    }

    /** Prepares for circles on which chi has at most this valuation, if the budget allows. */
    static Optional<Circles> of(Lift lift, long valuation) {
        long digits = valuation + lift.digits() + 1;
        return affords(lift, 1, digits, lift.context()) ? Optional.of(new Circles(lift, digits)) : Optional.empty();
    }

    /** Tells whether the budget allows the fewest digits that chi can need, which are those of the Hodge bound. */
    static boolean mayAfford(Lift lift) {
        return mayAfford(lift, 1);
    }

    /** The same for so many times the work. */
    static boolean mayAfford(Lift lift, int times) {
        return mayAfford(lift, times, lift.context());
    }

    /** The same for another budget. */
    static boolean mayAfford(Lift lift, int times, Context budget) {
        return affords(lift, times, lift.digits(), budget)
                && affords(
                        lift,
                        times,
                        lift.digits() + Pluq.inPlace(lift.block(lift.digits())).valuationSum(lift.size() - 1),
                        budget);
    }

    /** A product of long entries costs more than their words, by about the square root of those. */
    private static boolean affords(Lift lift, int times, long digits, Context budget) {
        double bits = lift.bits(digits);
        double products = Math.pow(lift.degree(), 2) * Math.pow(lift.size(), 4) * Math.sqrt(1 + bits / Long.SIZE);
        return bits < Modulus.MAX_BITS / 2.0 && budget.affords((double) SHARE * times * products, bits);
    }

    private BigInteger scalar(BigInteger centre) {
        return LocalRings.convert(centre, lift.centres(), block.ring());
    }

    private EntrywiseResolvent expand(BigInteger centre) {
        EntrywiseResolvent expansion = EntrywiseResolvent.of(
                Blocks.minusScalar(block, scalar(centre)),
                centre.signum() == 0 ? chi : chi.taylor(scalar(centre), lift.size() + 1),
                lift.precisions(),
                lift.context().listenerFor(block));
        expansions.put(centre, expansion);
        return expansion;
    }

    @Override
    public boolean isLimited() {
        return limited;
    }

    Polynomial chi() {
        return chi;
    }

    EntrywiseResolvent aboutZero() {
        return Objects.requireNonNull(expansions.get(BigInteger.ZERO));
    }

    /** Two centres have the same circle if their distance is at most its radius. */
    private Optional<EntrywiseResolvent> about(BigInteger centre, Rational radius) {
        for (Map.Entry<BigInteger, EntrywiseResolvent> known : expansions.entrySet()) {
            if (Rational.of(LocalRings.valuation(block.ring(), scalar(centre).subtract(scalar(known.getKey()))))
                            .compareTo(radius)
                    >= 0) {
                return Optional.of(known.getValue());
            }
        }
        limited |= !affords(lift, expansions.size() + 1, block.ring().precision(), lift.context());
        return limited ? Optional.empty() : Optional.of(expand(centre));
    }

    @Override
    public Rational margin(BigInteger centre, Rational radius) {

        return margins.computeIfAbsent(
                lift.circle(centre, radius),
                circle -> about(centre, radius)
                        .filter(expansion -> expansion.knowsChi(radius))
                        .map(expansion -> expansion.margin(radius))
                        .orElse(Rational.ZERO));
    }

    @Override
    public Radii radii() {
        return new Radii(lift.size());
    }

    @Override
    public Optional<Rational> deepest(BigInteger centre, Rational from, Rational to, BooleanSupplier alone) {
        return alone.getAsBoolean()
                ? radii().deepest(
                                from,
                                to,
                                nearSimpleEigenvalue(centre, from.numerator().intValueExact()))
                : Margins.super.deepest(centre, from, to, alone);
    }

    /**
     * Returns the margins beyond the circle s, about a centre that has one eigenvalue there. One inverse bounds them on both
     * sides, and nearly always decides their sign.
     */
    private UnaryOperator<Rational> nearSimpleEigenvalue(BigInteger centre, int s) {
        Optional<List<EntrywiseResolvent>> bounds = about(centre, Rational.of(s))
                .flatMap(outer -> outer.nearSimpleEigenvalue(Blocks.minusScalar(block, scalar(centre)), s));
        return radius -> {
            if (bounds.isPresent()) {
                Rational lower = bounds.get().get(0).margin(radius);
                Rational decided =
                        lower.signum() > 0 ? lower : bounds.get().get(1).margin(radius);
                if (lower.signum() > 0 || decided.signum() <= 0) {
                    return decided;
                }
            }
            return margin(centre, radius);
        };
    }
}
