package org.padiclinalg.schur;

import java.util.List;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.polynomial.FactorLifting;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.similarity.BlockForm;
import org.padiclinalg.similarity.InvariantSubspace;
import org.padiclinalg.work.WorkingPrecision.Attempt;

/** The paper's Theorem 3.0.2: a block for each of some factors of chi that are pairwise coprime over Q_p. */
public final class CoprimeSplitting {
    private CoprimeSplitting() {}

    /**
     * Takes the kernel of each factor in turn. A factor only has to be near enough to a true one for Newton's iteration
     * to start from it.
     *
     * @param factors monic, with degrees that add up to n, each in a ring with the digits that it is known to
     * @throws PrecisionException if the factors cannot be matched with those of chi
     */
    public static BlockForm of(Block m, List<Polynomial> factors) {
        if (factors.size() <= 1) {
            factors.forEach(last -> requireMatch(CharacteristicPolynomial.of(m), last));
            return BlockForm.whole(m);
        }
        Polynomial wanted = factors.get(0);
        InvariantSubspace top = ExactLift.solve(m, 0, lift -> {
            Optional<Polynomial> factor =
                    FactorLifting.lift(lift.chi(), wanted.in(lift.chi().ring()));
            if (factor.isEmpty() && lift.exceedsEveryBound()) {
                throw mismatch(wanted);
            }
            factor.ifPresent(found -> requireMatch(found, wanted));
            return factor.flatMap(lift::kernel).map(Attempt::done).orElseGet(Attempt::tooFewDigits);
        });
        List<List<Polynomial>> parts = List.of(List.of(), factors.subList(1, factors.size()));
        return LabelledForm.of(BlockForm.deflating(m, List.of(top)), parts)
                .refine((block, own) -> LabelledForm.uniform(of(block, own), own))
                .form();
    }

    /** Close factors lose digits to each other, so only the first half of those given have to agree. */
    private static void requireMatch(Polynomial found, Polynomial wanted) {
        int digits = (Math.min(found.ring().precision(), wanted.ring().precision()) + 1) / 2;
        if (found.subtract(wanted.in(found.ring())).content() < digits) {
            throw mismatch(wanted);
        }
    }

    private static PrecisionException mismatch(Polynomial wanted) {
        return new PrecisionException("a polynomial of degree " + wanted.degree() + " is not a factor of the"
                + " characteristic polynomial, or has too few digits to be told from the other factors");
    }
}
