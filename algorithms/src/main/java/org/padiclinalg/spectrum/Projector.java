package org.padiclinalg.spectrum;

import com.google.common.collect.Comparators;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.certificate.Annulus;
import org.padiclinalg.certificate.DirectSum;
import org.padiclinalg.certificate.Enclosure;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.lifting.Fitting;
import org.padiclinalg.number.Rational;
import org.padiclinalg.separation.Cut;
import org.padiclinalg.separation.Piece;
import org.padiclinalg.separation.SlopeCut;
import org.padiclinalg.separation.Survey;
import org.padiclinalg.similarity.InvariantSubspace;
import org.padiclinalg.work.Context;

/**
 * The part of a matrix with slopes up to a bound, and the projector onto it along the rest.
 *
 * @param part the invariant subspace, exact for some lift
 * @param scaled p^denominator times the projector
 * @param denominator the digits in the denominator of the projector
 * @param precision the digits of the projector that hold for every lift
 */
public record Projector(InvariantSubspace part, Block scaled, int denominator, int precision) {
    /** Returns the projector of a square matrix, unless the number of such slopes may depend on the lift. */
    public static Optional<Projector> of(Block m, Rational bound, Context context) {
        int n = m.rows();
        int precision = m.ring().precision();
        if (bound.signum() < 0) {
            InvariantSubspace none =
                    new InvariantSubspace(m.ring().zero(n, 0), m.ring().zero(0, 0));
            return Optional.of(new Projector(none, m.ring().zero(n, n), 0, precision));
        }
        Fitting fitting = new Fitting(m, context.listenerFor(m));
        if (bound.signum() == 0 || fitting.units() == n) {
            return Optional.of(ordinary(fitting));
        }
        return SlopeCut.at(Survey.of(Enclosure.of(fitting.smallPart().restriction()), context), bound)
                .map(cut -> of(m, fitting, Optional.of(cut), bound, context));
    }

    /** The same, given the cut of the small eigenvalues at the bound, unless there are none. */
    public static Projector of(Block m, Fitting fitting, Optional<Cut> cut, Rational bound, Context context) {
        Projector ordinary = ordinary(fitting);
        return cut.map(found -> ordinary.extended(m, fitting.smallPart(), found, bound, context))
                .orElse(ordinary);
    }

    /** The two parts are complementary modulo p, so the ordinary projector keeps every digit. */
    private static Projector ordinary(Fitting fitting) {
        InvariantSubspace units = fitting.unitPart();
        Block left = fitting.transposed().unitPart().basis().transposed();
        Block onUnits =
                units.basis().times(Pluq.inPlace(left.times(units.basis())).solve(left));
        return new Projector(units, onUnits, 0, onUnits.ring().precision());
    }

    /** Returns this projector with at most so many digits. */
    public Projector truncated(long digits) {
        return new Projector(part, scaled, denominator, Math.toIntExact(Math.min(digits, precision)));
    }

    /** Adds the first piece of a cut of the small eigenvalues to the ordinary projector, if its slopes are in bounds. */
    private Projector extended(Block m, InvariantSubspace small, Cut cut, Rational bound, Context context) {
        ResidueRing ring = m.ring();
        int n = m.rows();
        Piece first = cut.pieces().get(0);
        if (first.annulus().outer().compareTo(bound) > 0) {
            return this;
        }
        if (cut.certificate().isEmpty()) {
            return new Projector(new InvariantSubspace(ring.identity(n), m.copy()), ring.identity(n), 0, precision);
        }
        DirectSum sum = cut.certificate().get();
        Block rest = ring.identity(n);
        rest.addMultiple(BigInteger.valueOf(-1), scaled);
        Block coordinates = Pluq.of(small.basis()).solve(rest);
        Block dual = sum.dual().rowRange(0, first.size()).copyIn(ring).times(coordinates);
        Block total =
                small.basis().times(sum.subspaces().get(0).basis().copyIn(ring)).times(dual);
        total.addMultiple(ring.modulus().power(sum.condition()), scaled);

        int units = part.dimension();
        int size = units + first.size();
        Block restriction = ring.zero(size, size);
        restriction.block(0, units, 0, units).assign(part.restriction());
        restriction.block(units, size, units, size).assign(first.enclosure().matrix());
        InvariantSubspace larger = new InvariantSubspace(
                Blocks.beside(
                        List.of(part.basis(), small.basis().times(first.basis().copyIn(ring)))),
                restriction);
        first.annulus().sharpenInside(context.listenerFor(first.enclosure().matrix()));
        int digits = digits(first.annulus(), cut.pieces().get(1).annulus());
        return new Projector(larger, total, sum.condition(), Math.min(digits, precision - sum.condition()));
    }

    /**
     * The projector is the residue of R(t) outside a circle of valuation r between the two parts. Each term of its change
     * under an error has a factor from either part, so it has the valuation r - N plus the two margins.
     */
    private int digits(Annulus outside, Annulus inside) {
        Rational from = outside.inner().orElseThrow();
        Rational to = inside.outer();
        // That sum is concave in r, so it is largest at an end or where a margin bends.
        Rational best = Stream.of(List.of(from, to), outside.bendsInside(), inside.bendsOutside())
                .flatMap(List::stream)
                .filter(r -> r.compareTo(from) >= 0 && r.compareTo(to) <= 0)
                .map(r -> Comparators.min(outside.marginInside(r), Rational.of(precision))
                        .add(inside.marginOutside(r))
                        .add(r))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return best.ceiling().intValueExact() - precision;
    }
}
