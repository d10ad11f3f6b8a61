package org.padiclinalg.search;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Comparators;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.padiclinalg.Drawn;
import org.padiclinalg.Seeds;
import org.padiclinalg.TrueMargins;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.eigen.LiftingEigenMethod;
import org.padiclinalg.number.Rational;
import org.padiclinalg.proof.Frame;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.MatrixCircle;

/** Theorem 15: no frame has more than the true margin, and the search finds one that has it. */
class GapTest {
    private final Set<String> seen = new HashSet<>();

    @Test
    void aCircleInAGapGetsItsTrueMarginAndNoFrameGivesMore() {
        Seeds.forEach(250, seed -> {
            Drawn drawn = Drawn.of(seed);
            Input input = drawn.input();
            Decomposition decomposition = Decomposition.byLeaves(
                    input, input.block(input.largest()), new LiftingEigenMethod(), drawn.context());
            MatrixMargins margins = MatrixMargins.of(decomposition, seed % 2 == 0, drawn.context());
            Random random = Seeds.random(seed);
            decomposition.summands().forEach(leaf -> checkGapsAbout(leaf, margins, random));
        });
        assertThat(seen).containsExactlyInAnyOrder("fails", "an integer", "a fraction", "needs stable lattices");
    }

    private void checkGapsAbout(Summand leaf, MatrixMargins margins, Random random) {
        Input input = margins.decomposition().input();
        List<Summand> summands = margins.decomposition().summands();
        Block centre = leaf.centre().copyIn(input.ring(input.largest()));
        TrueMargins exact = new TrueMargins(input, centre.get(0, 0));
        Rational top = Comparators.min(leaf.depth(), Rational.of(input.largest()));
        NavigableSet<Rational> stops = new TreeSet<>(List.of(Rational.of(-2), Rational.ZERO, top));
        List<Rational> distances = margins.decomposition().distances(centre);
        distances.forEach(distance -> stops.add(Comparators.min(top, distance)));
        for (Rational to : stops.tailSet(stops.first(), false)) {
            Rational from = stops.lower(to);
            int inside = IntStream.range(0, summands.size())
                    .filter(l -> distances.get(l).compareTo(to) >= 0)
                    .map(l -> summands.get(l).size())
                    .sum();
            // The disc of a cluster may hold another leaf, and then there is no gap.
            if (to.signum() <= 0 || (exact.inside(from) == inside && exact.closed(to) == inside)) {
                int parts = 2 + random.nextInt(6);
                Rational radius =
                        from.add(to.subtract(from).multiply(Rational.of(1 + random.nextInt(parts - 1), parts)));
                check(margins, margins.gap(centre, from, to), centre, radius, exact, random);
            }
        }
    }

    private void check(
            MatrixMargins margins, Gap gap, Block centre, Rational radius, TrueMargins exact, Random random) {
        Rational truth = exact.margin(radius);
        Optional<MatrixCircle> found = gap.sharpest(radius);
        assertThat(found.isPresent())
                .as("the circle %s of margin %s", radius, truth)
                .isEqualTo(truth.signum() > 0);
        assertThat(margins.positive(centre, radius).isPresent()).isEqualTo(truth.signum() > 0);
        found.ifPresent(circle -> {
            // The potentials are multiples of 1 / scale, and so is the margin.
            Rational scale = Rational.of(circle.scale());
            assertThat(circle.margin().multiply(scale))
                    .isEqualTo(Rational.of(truth.multiply(scale).floor()));
            if (circle.frame() != gap.frames().get(0)) {
                seen.add("needs stable lattices");
            }
        });
        seen.add(truth.signum() <= 0 ? "fails" : truth.isInteger() ? "an integer" : "a fraction");

        Input input = margins.decomposition().input();
        List<Frame> frames = new ArrayList<>(gap.frames());
        frames.add(Frame.standard(input));
        Block moved = frames.get(0).basis();
        moved.set(random.nextInt(input.size()), random.nextInt(input.size()), random.nextInt(2));
        Frame.of(input, moved, new int[0], input.largest()).ifPresent(frames::add);
        for (Frame frame : frames) {
            MatrixCircle circle =
                    Potentials.of(frame, centre, radius, 2).orElseThrow().best();
            if (circle.separates()) {
                assertThat(circle.margin()).isLessThanOrEqualTo(truth);
                assertThat(circle.valuation()).isEqualTo(exact.valuation(radius));
                assertThat(circle.form().inside()).isEqualTo(exact.inside(radius));
                assertThat(circle.form().closed()).isEqualTo(exact.closed(radius));
            }
        }
    }
}
