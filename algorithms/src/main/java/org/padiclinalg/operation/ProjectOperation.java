package org.padiclinalg.operation;

import com.google.common.collect.Comparators;
import java.util.Optional;
import java.util.OptionalInt;
import org.padiclinalg.number.Rational;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.Projector;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.search.ProjectorSearch;
import org.padiclinalg.similarity.InvariantSubspace;
import org.padiclinalg.work.Context;
import org.padiclinalg.work.Fractions;

/**
 * The part of a matrix with slopes up to a bound, and the projector onto it along the rest.
 *
 * @param part the invariant subspace of p^-shift times some lift
 * @param digits the most that an entry of that has
 * @param projector with the digits that all lifts share; nothing if it is 0 or 1
 */
public record ProjectOperation(InvariantSubspace part, int shift, int digits, Optional<ScaledBlock> projector) {
    /** Takes a square matrix. Returns nothing if the number of such slopes may depend on the lift. */
    public static Optional<ProjectOperation> of(Operand m, Rational bound, Context context) {
        Input input = m.input(context, "lifting");
        // A slope has a denominator of at most n, and no precision tells one beyond its digits from that of zero.
        Rational near = Comparators.max(
                Rational.of(-1),
                Comparators.min(bound.subtract(Rational.of(input.shift())), Rational.of(input.largest())));
        Rational scaled = Fractions.leastAbove(near.negate(), true, Math.max(1, input.size()))
                .negate();
        return ProjectorSearch.of(input, scaled, context).flatMap(found -> {
            int rank = found.part().dimension();
            if (!Projector.rank(found.witness(), scaled).equals(OptionalInt.of(rank))) {
                return Optional.empty();
            }
            return rank == 0 || rank == input.size()
                    ? Optional.of(new ProjectOperation(found.part(), input.shift(), input.largest(), Optional.empty()))
                    : Projector.of(found.witness(), rank)
                            .map(projector -> new ProjectOperation(
                                    found.part(), input.shift(), input.largest(), Optional.of(projector)));
        });
    }
}
