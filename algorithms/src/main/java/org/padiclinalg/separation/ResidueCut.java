package org.padiclinalg.separation;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.lifting.KrylovSplitting;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.polynomial.ResidueFactor;
import org.padiclinalg.similarity.InvariantSubspace;
import org.padiclinalg.work.Context;
import org.padiclinalg.work.LocalRings;
import org.padiclinalg.work.WorkingPrecision;
import org.padiclinalg.work.WorkingPrecision.Attempt;

/**
 * Cuts the eigenvalues on a stable circle of integer valuation by their first digits. On a suitable lattice B / p^slope is
 * integral and these digits are its eigenvalues modulo p, so Hensel's lemma does the work.
 */
public final class ResidueCut {
    private ResidueCut() {}

    /**
     * Returns a piece for each factor of the residual polynomial. Each has a positive margin on the circle, and so
     * everywhere but in the discs of its own first digits.
     */
    public static Cut of(Enclosure whole, Annulus circle, List<ResidueFactor> factors, Context context) {
        List<Polynomial> powers = factors.stream().map(ResidueFactor::power).toList();
        Rational slope = circle.outer();
        int skew = Pluq.inPlace(circle.stableBasis(whole.ring())).valuation(whole.size() - 1);
        DirectSum sum = WorkingPrecision.raise(
                whole.ring(),
                whole.size(),
                whole.ring().precision() + 2L * skew,
                digits -> attempt(whole, circle, powers, digits));
        List<Piece> pieces = new ArrayList<>();
        for (Optional<DirectSum.Summand> summand : sum.summands()) {
            Enclosure part = summand.orElseThrow().enclosure();
            Annulus annulus = Annulus.of(part, slope, slope, context.listenerFor(part.matrix()));
            checkState(
                    annulus.isStable()
                            && annulus.outer().equals(slope)
                            && annulus.residual()
                                    .subtract(powers.get(pieces.size()))
                                    .isZero(),
                    "a piece does not have the first digits that it was cut for");
            pieces.add(new Piece(summand.get().basis(), part, annulus));
        }
        return new Cut(pieces, Optional.of(sum));
    }

    private static Attempt<DirectSum> attempt(Enclosure whole, Annulus circle, List<Polynomial> powers, int digits) {
        ResidueRing ring = LocalRings.withPrecision(whole.ring(), digits);
        Block lift = whole.matrix().copyIn(ring);
        List<InvariantSubspace> reduced = KrylovSplitting.split(circle.reduction(digits), powers);
        Block bases = circle.stableBasis(ring)
                .times(Blocks.beside(
                        reduced.stream().map(InvariantSubspace::basis).toList()));
        List<InvariantSubspace> subspaces = new ArrayList<>();
        int at = 0;
        for (Polynomial power : powers) {
            Optional<InvariantSubspace> subspace =
                    Saturation.of(lift, bases.columnRange(at, at + power.degree()), power.degree());
            if (subspace.isEmpty()) {
                return Attempt.tooFewDigits();
            }
            subspaces.add(subspace.get());
            at += power.degree();
        }
        return DirectSum.check(whole, subspaces);
    }
}
