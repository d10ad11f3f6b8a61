package org.padiclinalg.certificate;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.number.Rational;
import org.padiclinalg.proof.Coefficients;
import org.padiclinalg.proof.Determinant;
import org.padiclinalg.proof.FirstOrder;
import org.padiclinalg.proof.Frame;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.MatrixCircle;
import org.padiclinalg.proof.ProvedPolynomial;
import org.padiclinalg.proof.Regions;
import org.padiclinalg.proof.Witness;

/** Reads the witness of a matrix, and puts each part into its lemma once the work has been paid for. */
final class MatrixWitness {
    /** The tables of valuations and errors of a frame, in bytes for each entry. */
    private static final int BYTES_OF_TABLES = 32;

    private final Element witness;
    private final Scalars scalars;
    private final Costs costs;
    private final Input input;
    private final int n;
    private final List<Frame> frames;

    MatrixWitness(Element witness, GivenMatrix m) {
        this.witness = witness;
        scalars = m.scalars();
        costs = scalars.costs();
        input = m.input(witness);
        n = input.size();
        frames = witness.get("bases").items().stream().map(this::frame).toList();
    }

    Input input() {
        return input;
    }

    /** Lemma 1. */
    private Frame frame(Element basis) {
        int condition = basis.get("condition").atLeast(0);
        int digits = input.largest() + 2 * condition;
        int[] units = basis.get("units").items().stream()
                .mapToInt(unit -> unit.between(0, n - 1))
                .toArray();
        Block columns = scalars.columns(basis.get("columns"), n, scalars.ring(basis.get("condition"), digits));
        double entries = (double) n * n;
        costs.cubic(basis, columns.columns(), 1, digits);
        costs.step(basis, entries, 2 * entries * columns.columns(), digits - condition);
        costs.spend(basis, input.hasOnePrecision() ? 0 : 2 * entries * n);
        costs.keep(basis, costs.bytes(entries + 2.0 * n * columns.columns(), digits) + BYTES_OF_TABLES * entries);
        return basis.apply(() -> Frame.of(input, columns, units, condition))
                .orElseThrow(() -> basis.invalid("p^condition times the inverse of this basis is not integral"));
    }

    /** Lemma 2. */
    MatrixCircle circle(Element circle) {
        Frame frame = circle.get("basis").placeIn(frames);
        Block centre = scalars.row(List.of(circle.get("centre")), input.ring(input.largest()));
        Rational radius = scalars.valuation(circle.get("radius"));
        long scale = circle.get("scale").longValue();
        long[] potentials = circle.get("potentials").items(n).stream()
                .mapToLong(Element::longValue)
                .toArray();
        double digits = (double) input.largest() + frame.condition();
        costs.step(circle, n, 0, digits);
        costs.spend(circle, 2.0 * n * n);
        costs.keep(circle, costs.bytes(n, digits) + Costs.OVERHEAD * n);
        return circle.apply(() -> new MatrixCircle(frame, centre, radius, scale, potentials));
    }

    /** The same for a circle whose leading form is needed. That is found block by block. */
    MatrixCircle counting(Element place) {
        MatrixCircle circle = circle(place);
        int[] ends = circle.margin().signum() > 0 ? circle.blockEnds() : new int[0];
        for (int k = 0; k < ends.length; k++) {
            int from = k == 0 ? 0 : ends[k - 1];
            double size = ends[k] - from;
            if (size > 1) {
                double variables = IntStream.range(from, ends[k])
                        .filter(circle::hasVariable)
                        .count();
                costs.cubic(place, size, 1, 1);
                // A pencil that is singular at infinity may lose only one row with each elimination.
                costs.step(place, 0, variables < size ? Math.pow(variables, 4) / Long.SIZE : 0, 1);
                costs.roots(place, variables);
                costs.keep(place, costs.bytes(size * size, 1));
            }
        }
        return circle;
    }

    /** Returns the circles of Lemma 4. */
    List<MatrixCircle> circles() {
        return witness.get("circles").items().stream().map(this::counting).toList();
    }

    Regions regions(List<MatrixCircle> circles) {
        payForRegions(witness.get("circles"), costs, input.largest());
        return witness.apply(() -> Regions.of(new Witness(input, circles)));
    }

    /** Each disc is compared with those before it. */
    static void payForRegions(Element circles, Costs costs, int digits) {
        double discs = 2.0 * circles.items().size();
        costs.step(circles, discs, discs * discs, digits);
        costs.spend(circles, discs * discs * Costs.OVERHEAD);
    }

    /** Lemmas 5 and 7. */
    Determinant determinant(Element scaling) {
        if (!scaling.get("rows").isPresent() && !scaling.get("columns").isPresent()) {
            costs.cubic(scaling, n, 1.0 / 3, input.largest());
            if (!input.hasOnePrecision()) {
                costs.cubic(scaling, n, 1, 2.0 * (input.largest() - input.least()) + 1);
                costs.spend(scaling, 2 * Math.pow(n, 3));
            }
            return scaling.apply(() -> Determinant.of(input))
                    .orElseThrow(() -> scaling.invalid("Lemma 7 proves no digit, so a scaling is needed"));
        }
        scaling.require(n > 0, "an empty matrix has no scaling");
        List<Long> rows = exponents(scaling.get("rows"));
        List<Long> columns = exponents(scaling.get("columns"));
        costs.cubic(scaling, n, 1.0 / 3, (double) Math.max(1, Collections.max(rows) + Collections.max(columns)));
        return scaling.apply(() -> Determinant.of(input, new Determinant.Scaling(rows, columns)));
    }

    private List<Long> exponents(Element list) {
        return list.items(n).stream()
                .map(exponent -> (long) exponent.intValue())
                .toList();
    }

    /** Lemma 6. */
    ProvedPolynomial chi() {
        Element chi = witness.get("chi");
        List<MatrixCircle> circles =
                chi.get("circles").items().stream().map(this::circle).toList();
        Optional<Frame> frame =
                Optional.of(chi.get("triangular")).filter(Element::isPresent).map(place -> place.placeIn(frames));
        Optional<Determinant> determinant =
                Optional.of(chi.get("determinant")).filter(Element::isPresent).map(this::determinant);
        Optional<FirstOrder> firstOrder = firstOrder(chi.get("adjugate"), chi.get("diagonal"));
        costs.cubic(chi, n, 2, input.largest());
        return chi.apply(() -> Coefficients.of(
                new Coefficients.Evidence(new Witness(input, circles), frame, determinant, firstOrder),
                digits -> costs.step(chi, (double) n * n, Math.pow(n, 3) / 6, digits)));
    }

    /** Each of the n steps of Horner's rule is a product of the diagonal blocks, and in a frame one with S and W too. */
    private Optional<FirstOrder> firstOrder(Element adjugate, Element diagonal) {
        int digits = adjugate.atLeast(0);
        if (diagonal.isPresent()) {
            Frame frame = diagonal.placeIn(frames);
            adjugate.require(digits > 0, "the adjugate in a frame needs at least one digit");
            int from = 0;
            for (int to : FirstOrder.blockEnds(frame)) {
                payForSteps(adjugate, to - from, digits);
                from = to;
            }
            return Optional.of(diagonal.apply(() -> FirstOrder.of(frame, digits, few -> {
                costs.step(diagonal, 0, Math.pow(n, 3), few);
                costs.spend(diagonal, (double) n * n * Costs.conversion(costs.bits(few)));
            })));
        }
        if (digits == 0 || input.hasOnePrecision()) {
            return Optional.empty();
        }
        payForSteps(adjugate, n, digits);
        return Optional.of(adjugate.apply(() -> FirstOrder.of(input, digits)));
    }

    private void payForSteps(Element place, double size, int digits) {
        costs.cubic(place, size, n, digits);
        costs.spend(place, n * size * size * Costs.conversion(costs.bits(digits)));
    }

    /** Returns chi for Lemma 11's last step: by its own witness if there is one, and otherwise to N₀ digits. */
    ProvedPolynomial whole() {
        if (witness.get("chi").isPresent()) {
            return chi();
        }
        costs.cubic(witness, n, 1, input.least());
        return Coefficients.atLeastPrecision(input);
    }
}
