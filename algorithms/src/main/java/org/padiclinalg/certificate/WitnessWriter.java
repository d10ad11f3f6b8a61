package org.padiclinalg.certificate;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.proof.Circle;
import org.padiclinalg.proof.Coefficients;
import org.padiclinalg.proof.Determinant;
import org.padiclinalg.proof.Factors;
import org.padiclinalg.proof.FirstOrder;
import org.padiclinalg.proof.Frame;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.MatrixCircle;
import org.padiclinalg.proof.PolynomialInput;
import org.padiclinalg.proof.Region;
import org.padiclinalg.proof.Witness;
import org.padiclinalg.work.ExtensionRing;

/** Writes the key {@code witness} of a certificate. Each frame is written once, however many circles have it. */
public final class WitnessWriter {
    private final List<Frame> frames = new ArrayList<>();

    private WitnessWriter() {}

    /** Returns the witness of {@code slopes} or {@code eigen}. */
    public static JsonObject ofCircles(Witness witness) {
        WitnessWriter writer = new WitnessWriter();
        return writer.whole(witness.input(), JsonObject.of("circles", writer.circles(witness.circles())));
    }

    /** Returns the witness of {@code det}. */
    public static JsonObject ofDeterminant(Determinant determinant) {
        return new WitnessWriter().whole(determinant.input(), JsonObject.of("determinant", scaling(determinant)));
    }

    /** Returns the witness of {@code charpoly}. */
    public static JsonObject ofCoefficients(Coefficients.Evidence evidence) {
        WitnessWriter writer = new WitnessWriter();
        return writer.whole(evidence.witness().input(), writer.chi(evidence));
    }

    /** Returns the witness of {@code factor} for a matrix. */
    public static JsonObject ofFactors(
            Input input,
            List<Circle> circles,
            Map<Region, Factors.Evidence> evidence,
            Optional<Coefficients.Evidence> chi) {
        WitnessWriter writer = new WitnessWriter();
        return writer.whole(
                input,
                writer.factors(circles, evidence).with(chi.map(writer::chi).orElse(JsonObject.EMPTY)));
    }

    /** Returns the witness of {@code factor} for a polynomial. */
    public static JsonObject ofFactors(
            PolynomialInput input, List<Circle> circles, Map<Region, Factors.Evidence> evidence) {
        return scale(input.shift(), input.polynomial().ring().precision())
                .with(new WitnessWriter().factors(circles, evidence));
    }

    private static JsonObject scale(int shift, int precision) {
        return JsonObject.of("shift", Json.of(shift)).with("precision", precision);
    }

    /** Puts the bases before the members that name them. */
    private JsonObject whole(Input input, JsonObject members) {
        return scale(input.shift(), input.largest())
                .with("bases", Json.list(frames, WitnessWriter::basis))
                .with(members);
    }

    private int place(Frame frame) {
        if (!frames.contains(frame)) {
            frames.add(frame);
        }
        return frames.indexOf(frame);
    }

    private static Json basis(Frame frame) {
        Block vectors = frame.columns().transposed();
        int[] units = frame.units();
        return JsonObject.of(
                        "columns",
                        Json.table(
                                vectors.rows(), vectors.columns(), (i, j) -> number(vectors.ring(), vectors.get(i, j))))
                .with("units", Json.list(units.length, k -> Json.of(units[k])))
                .with("condition", frame.condition());
    }

    private static Json number(ResidueRing ring, BigInteger scalar) {
        return ring instanceof ExtensionRing extension
                ? Json.list(List.of(extension.coefficients(scalar)), Json::text)
                : Json.text(scalar);
    }

    /** The list is made at once, and not when it is written, so that all its frames have their places. */
    private Json circles(List<? extends Circle> circles) {
        return Json.list(circles.stream().map(this::circle).toList(), circle -> circle);
    }

    private JsonObject circle(Circle circle) {
        Block centre = circle.centre();
        JsonObject where = JsonObject.of("centre", number(centre.ring(), centre.get(0, 0)))
                .with("radius", Json.text(circle.radius()));
        return circle instanceof MatrixCircle own
                ? JsonObject.of("basis", Json.of(place(own.frame())))
                        .with(where)
                        .with("scale", own.scale())
                        .with("potentials", Json.list(own.frame().size(), j -> Json.of(own.columnPotential(j))))
                : where;
    }

    private static JsonObject scaling(Determinant determinant) {
        return determinant
                .scaling()
                .map(scaling -> JsonObject.of("rows", Json.list(scaling.rows(), Json::of))
                        .with("columns", Json.list(scaling.columns(), Json::of)))
                .orElse(JsonObject.EMPTY);
    }

    private JsonObject chi(Coefficients.Evidence evidence) {
        return JsonObject.of(
                "chi",
                JsonObject.of("circles", circles(evidence.witness().circles()))
                        .with(
                                "adjugate",
                                evidence.firstOrder().map(FirstOrder::digits).orElse(0))
                        .with(evidence.firstOrder()
                                .flatMap(FirstOrder::frame)
                                .map(own -> JsonObject.of("diagonal", Json.of(place(own))))
                                .orElse(JsonObject.EMPTY))
                        .with(evidence.determinant()
                                .map(own -> JsonObject.of("determinant", scaling(own)))
                                .orElse(JsonObject.EMPTY))
                        .with(evidence.frame()
                                .map(own -> JsonObject.of("triangular", Json.of(place(own))))
                                .orElse(JsonObject.EMPTY)));
    }

    private JsonObject factors(List<Circle> circles, Map<Region, Factors.Evidence> evidence) {
        JsonObject members = JsonObject.of("circles", circles(circles));
        List<Json> regions = new ArrayList<>();
        evidence.forEach((region, own) -> regions.add(JsonObject.of(
                        "circle",
                        region.circle()
                                .map(circle -> Json.of(circles.indexOf(circle)))
                                .orElse(Json.NULL))
                .with("closed", Json.of(region.isClosed()))
                .with("precision", own.parts().get(0).polynomial().ring().precision())
                .with("parts", Json.list(own.parts(), WitnessWriter::part))
                .with("uses", Json.list(own.uses().stream().map(this::use).toList(), use -> use))));
        return members.with("regions", Json.list(regions, region -> region));
    }

    private JsonObject use(Factors.Use use) {
        return circle(use.circle()).with("rows", Json.list(use.rows(), row -> Json.of(row)));
    }

    private static Json part(Factors.Part part) {
        return JsonObject.of(
                        "coefficients",
                        coefficients(part.polynomial(), part.polynomial().degree()))
                .with("inverse", coefficients(part.inverse(), part.inverse().degree() + 1))
                .with("exponent", part.exponent());
    }

    private static Json coefficients(Polynomial f, int count) {
        return Json.list(count, k -> number(f.ring(), f.coefficient(k)));
    }
}
