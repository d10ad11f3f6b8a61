package org.padiclinalg.unramified;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.certificate.Hodge;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.charpoly.HessenbergProcess;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.polynomial.NewtonPolygon;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.polynomial.ResidueFactor;
import org.padiclinalg.work.Context;
import org.padiclinalg.work.LocalRings;
import org.padiclinalg.work.WorkingPrecision;
import org.padiclinalg.work.WorkingPrecision.Attempt;

/**
 * For each eigenvalue of one lift, a nearest point of Z_q. The search follows the digits of the roots of chi, as in Panayi's
 * algorithm (Pauli and Roblot, On the computation of all extensions of a p-adic field of a given degree, Math. Comp. 70).
 * Nothing here is a claim about other lifts.
 */
final class RootApproximations {
    /**
     * Roots with one nearest point.
     *
     * @param centre that point, as a scalar at the precision of the matrix
     * @param depth the valuation of their distance from it, capped at N; if it is less, they lie outside Q_q
     * @param size how many there are
     */
    record Roots(BigInteger centre, Rational depth, int size) {}

    /** An open disc that has this many roots. */
    private record Disc(BigInteger centre, int size) {}

    private final UnramifiedRing target;
    private final UnramifiedRing ring;
    private final Polynomial chi;
    private final Deque<Disc> pending = new ArrayDeque<>();
    private final List<Roots> found = new ArrayList<>();

    private RootApproximations(Block hessenberg, int digits) {
        target = UnramifiedRing.of(hessenberg);
        ring = target.atPrecision(digits);
        chi = CharacteristicPolynomial.of(hessenberg.copyIn(ring));
        pending.push(new Disc(BigInteger.ZERO, hessenberg.rows()));
    }

    /** Takes a square matrix with at least one row. */
    static List<Roots> of(Block m, Context context) {
        Block hessenberg = HessenbergProcess.form(m, context.listenerFor(m));
        return WorkingPrecision.raise(
                m.ring(),
                m.rows(),
                new Hodge(m).digits(0),
                digits -> new RootApproximations(hessenberg, digits).search());
    }

    /** Each disc is at least one digit smaller than the one that it came from, and none is followed beyond N. */
    private Attempt<List<Roots>> search() {
        while (!pending.isEmpty()) {
            if (!split(pending.pop())) {
                return Attempt.tooFewDigits();
            }
        }
        return Attempt.done(found);
    }

    /** Sorts the roots in a disc by the Newton polygon at its centre, unless the working digits do not show that. */
    private boolean split(Disc disc) {
        Polynomial local = chi.taylor(disc.centre(), disc.size() + 1);
        Rational cap = Rational.of(target.precision());
        int rest = disc.size();
        for (NewtonPolygon.Segment side : NewtonPolygon.sides(local, disc.size())) {
            if (side.slope().compareTo(cap) >= 0) {
                addRoots(disc, cap, rest);
                break;
            }
            if (Math.max(local.valuation(side.left()), local.valuation(side.right())) == ring.precision()) {
                return false;
            }
            if (disc.size() == 1) {
                return addSimpleRoot(disc.centre(), local);
            }
            int rational = side.slope().isInteger() ? followRoots(disc, local, side) : 0;
            addRoots(disc, side.slope(), side.length() - rational);
            rest -= side.length();
        }
        return true;
    }

    private void addRoots(Disc disc, Rational depth, int size) {
        if (size > 0) {
            found.add(new Roots(LocalRings.convert(disc.centre(), ring, target), depth, size));
        }
    }

    /**
     * Newton's iteration stays in a disc that has one root, and doubles its digits there. It runs on chi(p^w t) less its content,
     * where p^w divides the root, so that it needs about N digits and not all those of chi.
     */
    private boolean addSimpleRoot(BigInteger centre, Polynomial tangent) {
        int derivative = tangent.valuation(1);
        if (derivative + target.precision() > ring.precision()) {
            return false;
        }
        int w = Math.min(LocalRings.valuation(ring, centre), tangent.valuation(0) - derivative);
        int content = IntStream.rangeClosed(0, chi.degree())
                .map(k -> chi.valuation(k) + k * w)
                .min()
                .orElseThrow();
        UnramifiedRing small = ring.atPrecision(derivative + target.precision() - content);
        Block row = chi.toRow(0, chi.degree() + 1);
        for (int k = 0; k <= chi.degree(); k++) {
            row.column(k).divideByPrimePower(Math.max(0, content - k * w));
        }
        row = row.copyIn(small);
        for (int k = 0; k <= chi.degree(); k++) {
            row.column(k).scale(small.modulus().power(Ints.constrainToRange(k * w - content, 0, small.precision())));
        }
        Polynomial scaled = Polynomial.ofRow(row);
        BigInteger x = LocalRings.convert(centre.divide(ring.modulus().power(w)), ring, small);
        Polynomial step = scaled.taylor(x, 2);
        for (long known = 1; step.valuation(0) < small.precision(); known *= 2) {
            checkState(known < 4L * target.precision(), "Newton's iteration has not converged in a disc with one root");
            x = small.reduce(x.subtract(quotient(step, 0, step.coefficient(1))));
            step = scaled.taylor(x, 2);
        }
        BigInteger root = target.reduce(
                LocalRings.convert(x, small, target).multiply(ring.modulus().power(w)));
        found.add(new Roots(root, Rational.of(target.precision()), 1));
        return true;
    }

    /** Makes a disc for each next digit in F_q, and returns how many roots those have. */
    private int followRoots(Disc disc, Polynomial local, NewtonPolygon.Segment side) {
        int place = side.slope().numerator().intValueExact();
        int count = 0;
        for (ResidueFactor factor : CantorZassenhaus.roots(NewtonPolygon.residual(local, side))) {
            BigInteger digit = LocalRings.convert(factor.root(), ring.atPrecision(1), ring);
            BigInteger centre =
                    ring.reduce(disc.centre().add(digit.multiply(ring.modulus().power(place))));
            pending.push(new Disc(mean(centre, factor.multiplicity(), place + 1), factor.multiplicity()));
            count += factor.multiplicity();
        }
        return count;
    }

    /** Returns nearly the mean of the roots in a disc, if that lies in it. This saves a step for each digit that they share. */
    private BigInteger mean(BigInteger centre, int size, int radius) {
        if (size == 1) {
            return centre;
        }
        Polynomial local = chi.taylor(centre, size + 1);
        BigInteger divisor = ring.reduce(local.coefficient(size).multiply(BigInteger.valueOf(size)));
        return local.valuation(size - 1) >= (long) LocalRings.valuation(ring, divisor) + radius
                ? ring.reduce(centre.subtract(quotient(local, size - 1, divisor)))
                : centre;
    }

    private static BigInteger quotient(Polynomial f, int degree, BigInteger divisor) {
        return Blocks.dividedBy(f.toRow(0, f.degree() + 1).column(degree), divisor)
                .get(0, 0);
    }
}
