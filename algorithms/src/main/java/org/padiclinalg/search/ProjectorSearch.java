package org.padiclinalg.search;

import static org.padiclinalg.work.Valuations.INFINITE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.lifting.Fitting;
import org.padiclinalg.number.Rational;
import org.padiclinalg.proof.Frame;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.MatrixCircle;
import org.padiclinalg.proof.Witness;
import org.padiclinalg.separation.Annulus;
import org.padiclinalg.separation.Cut;
import org.padiclinalg.separation.Enclosure;
import org.padiclinalg.separation.Piece;
import org.padiclinalg.separation.SlopeCut;
import org.padiclinalg.separation.Survey;
import org.padiclinalg.similarity.InvariantSubspace;
import org.padiclinalg.work.Context;

/**
 * The part of a lift with slopes up to a bound, and circles between it and the other eigenvalues.
 *
 * @param part exact for some lift
 */
public record ProjectorSearch(Witness witness, InvariantSubspace part) {
    /** Returns nothing if even the largest precision does not cut those slopes from the rest. */
    public static Optional<ProjectorSearch> of(Input input, Rational bound, Context context) {
        int n = input.size();
        Block lift = input.block(input.largest());
        if (bound.signum() < 0 || n == 0) {
            InvariantSubspace none =
                    new InvariantSubspace(lift.ring().zero(n, 0), lift.ring().zero(0, 0));
            return Optional.of(new ProjectorSearch(new Witness(input, List.of()), none));
        }
        Fitting fitting = new Fitting(lift, context.listenerFor(lift));
        if (bound.signum() == 0 && input.least() > 0) {
            // The two parts are complementary modulo p, so the potentials are zero.
            Frame frame = Decomposition.byUnits(input, fitting).diagonalFrame();
            MatrixCircle circle = new MatrixCircle(frame, lift.ring().zero(1, 1), bound, 1, new long[n]);
            return Optional.of(new ProjectorSearch(new Witness(input, List.of(circle)), fitting.unitPart()));
        }
        Optional<List<Piece>> pieces = fitting.units() == n
                ? Optional.of(List.of())
                : SlopeCut.at(Survey.of(Enclosure.of(fitting.smallPart().restriction()), context), bound)
                        .map(Cut::pieces);
        return pieces.map(found -> of(Decomposition.bySlopes(input, fitting, found), bound, context));
    }

    private static ProjectorSearch of(Decomposition decomposition, Rational bound, Context context) {
        Input input = decomposition.input();
        ResidueRing ring = input.ring(input.largest());
        Block zero = ring.zero(1, 1);
        Radii radii = new Radii(input.size());
        List<Summand> all = decomposition.all();
        List<Summand> outside =
                all.stream().filter(own -> own.depth().compareTo(bound) <= 0).toList();
        MatrixMargins margins = MatrixMargins.of(decomposition, true, context);
        List<MatrixCircle> circles = new ArrayList<>(
                margins.positive(zero, radii.above(bound)).stream().toList());
        if (!circles.isEmpty() && !outside.isEmpty() && outside.size() < all.size()) {
            Rational from = outside.get(outside.size() - 1)
                    .annulus()
                    .flatMap(Annulus::inner)
                    .orElse(Rational.ZERO);
            Rational to = radii.below(all.get(outside.size()).depth());
            Gap gap = margins.gap(zero, from, to);
            Set<Rational> bends = new TreeSet<>(List.of(from, to));
            gap.bends((radius, margin) -> true, circle -> {
                bends.add(circle.radius());
                return circle.margin().signum() == 0 || circle.separates();
            });
            for (Rational radius : bends) {
                // Where the margin ends at zero, the circles just beside that give the same digits.
                Stream.of(radii.below(radius), radius, radii.above(radius))
                        .filter(own -> own.compareTo(from) >= 0 && own.compareTo(to) <= 0)
                        .flatMap(own ->
                                gap.frames().stream().flatMap(frame -> Potentials.of(frame, zero, own, 2).stream()))
                        .flatMap(potentials -> Stream.of(potentials.level(1), potentials.level(INFINITE)))
                        .forEach(circles::add);
            }
        }
        Block basis = Blocks.beside(Stream.concat(
                        Stream.of(ring.zero(input.size(), 0)),
                        outside.stream().map(own -> own.columns().copyIn(ring)))
                .toList());
        Block restriction =
                Blocks.directSum(ring, outside.stream().map(Summand::matrix).toList());
        return new ProjectorSearch(new Witness(input, circles), new InvariantSubspace(basis, restriction));
    }
}
