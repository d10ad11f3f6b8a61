package org.padiclinalg.cli.command;

import static java.util.stream.Collectors.joining;

import java.math.BigInteger;
import java.util.List;
import org.padiclinalg.cli.report.Fields;
import org.padiclinalg.cli.report.Page;
import org.padiclinalg.cli.report.Spelling;
import org.padiclinalg.cli.report.Value;
import org.padiclinalg.joint.TropicalPoint;
import org.padiclinalg.number.Rational;

/** Tells of the points outside Q_p, for {@code joint} and {@code roots}. */
final class Tropical {
    private Tropical() {}

    /** Takes what stands for an empty valuation. */
    static Value values(List<TropicalPoint> points, Value empty) {
        return Value.Sequence.of(
                points,
                point -> new Fields()
                        .put("size", point.size())
                        .put(
                                "valuations",
                                Value.Sequence.of(
                                        point.valuations(),
                                        v -> v.<Value>map(Value.Exact::new).orElse(empty))));
    }

    static void describe(Page page, List<TropicalPoint> points, String noun, BigInteger prime, String empty) {
        if (!points.isEmpty()) {
            page.paragraph(Spelling.count(
                                    points.stream()
                                            .mapToInt(TropicalPoint::size)
                                            .sum(),
                                    noun) + " outside Q_" + prime + ":")
                    .list(
                            points,
                            point -> page.line("  " + point.size() + " with valuations "
                                    + point.valuations().stream()
                                            .map(v -> v.map(Rational::toString).orElse(empty))
                                            .collect(joining(", ", "(", ")"))));
        }
    }
}
