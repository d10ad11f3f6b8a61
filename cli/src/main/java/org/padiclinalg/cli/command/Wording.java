package org.padiclinalg.cli.command;

import java.util.List;
import java.util.Optional;
import org.padiclinalg.Factor;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Settings;
import org.padiclinalg.Side;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.cli.job.Options;
import org.padiclinalg.cli.job.Problem;
import org.padiclinalg.cli.report.Fields;
import org.padiclinalg.cli.report.Page;
import org.padiclinalg.cli.report.Spelling;
import org.padiclinalg.cli.report.Value;
import org.padiclinalg.number.Slope;

/** Phrases and fields that several commands share. */
final class Wording {
    static final String SOME_LIFT = "The decomposition is exact for some lift of M.";
    static final String MORE_DIGITS = "More digits would help, or --exact if the entries are exact.";

    private Wording() {}

    static String similarity(PadicMatrix t) {
        return "MU = UT + " + Spelling.bigO(t.prime(), t.precision()) + ", with U in GL_" + t.rows() + "(Z_" + t.prime()
                + ")";
    }

    /** Says what the printed digits of a value mean. */
    static String digits(Problem problem) {
        return problem.exact().isPresent() ? "Every digit is proved." : "Every digit holds for every lift of M.";
    }

    static String side(Side side) {
        return side == Side.LEFT ? "left" : "right";
    }

    static String status(boolean irreducible) {
        return irreducible ? "irreducible" : "unresolved";
    }

    /** Returns such as {@code slope 1/2, e = 2, f = 1}. */
    static String invariants(Factor factor) {
        return "slope " + Spelling.slope(factor.slope())
                + factor.extension()
                        .map(field -> ", e = " + field.ramificationIndex() + ", f = " + field.residueDegree())
                        .orElse("");
    }

    static void slopes(Page page, Problem problem, List<Slope> slopes) {
        boolean exact = problem.exact().isPresent();
        page.paragraph("The slopes, or valuations of the eigenvalues"
                        + (exact ? ":" : ", which hold for every lift of M:"))
                .list(
                        slopes,
                        slope -> page.line("  slope " + Spelling.slope(slope) + ", multiplicity " + slope.size()));
        if (!slopes.stream().allMatch(Slope::determined)) {
            page.paragraph("The last slope is only a lower bound: "
                    + (exact
                            ? "its eigenvalues are zero."
                            : "the precision does not fix it, and its eigenvalues may be zero. "
                                    + (problem.extension().isPresent() ? "More digits would help." : MORE_DIGITS)));
        }
    }

    static void factors(Page page, List<Factor> factors) {
        page.list(
                factors,
                factor -> page.line("  degree " + factor.polynomial().degree() + ", " + status(factor.isIrreducible())
                                + ", " + invariants(factor))
                        .line("    " + page.spell().polynomial(factor.polynomial())));
    }

    static Fields factor(Factor factor) {
        Fields fields = new Fields()
                .put("degree", factor.polynomial().degree())
                .put("coefficients", "polynomial", new Value.Polynomial(factor.polynomial()));
        return withField(withSlope(fields, factor.slope()).put("status", status(factor.isIrreducible())), factor);
    }

    static Fields withSlope(Fields fields, Slope slope) {
        return fields.put("slope", new Value.Exact(slope.value())).put("determined", slope.determined());
    }

    static Fields withField(Fields fields, Factor factor) {
        factor.extension()
                .ifPresent(field -> fields.put("e", field.ramificationIndex()).put("f", field.residueDegree()));
        return fields;
    }

    static Value slope(Slope slope) {
        return withSlope(new Fields().put("size", slope.size()), slope);
    }

    /** Adds a matrix whose precision is not that of the input. */
    static Fields withPrecise(Fields fields, String key, String variable, PadicMatrix matrix) {
        return withPrecise(fields, key, variable, matrix, !matrix.hasOnePrecision());
    }

    static Fields withPrecise(Fields fields, String key, String variable, PadicMatrix matrix, boolean eachEntry) {
        Fields object = new Fields().put("matrix", matrix).put("precision", matrix.precision());
        return fields.json(key, eachEntry ? object.put("precisions", new Value.Precisions(matrix)) : object)
                .script(key, variable, new Value.Matrix(matrix));
    }

    /** The same over an extension. */
    static Fields withPrecise(Fields fields, String key, String variable, UnramifiedMatrix matrix, boolean eachEntry) {
        Fields object = new Fields().put("matrix", matrix).put("precision", matrix.precision());
        return fields.json(
                        key,
                        eachEntry
                                ? object.put(
                                        "precisions",
                                        new Value.Precisions(
                                                matrix.coefficients().get(0)))
                                : object)
                .script(key, variable, new Value.ExtensionMatrix(matrix));
    }

    /** Says so if the input is over Z/p^N, and that ring has another kernel or other solutions than Q_p has. */
    static Optional<String> modularHint(Problem problem) {
        PadicMatrix m = problem.constant();
        boolean differs = problem.modular()
                && problem.extension().isEmpty()
                && m.valuation() >= 0
                && m.with(Settings.defaults()).svd().valuations().stream().anyMatch(v -> v > 0 && v < m.precision());
        return Optional.of("The input is written over the ring Z/" + m.prime() + "^" + m.precision()
                        + ", which has another answer; " + Options.MODULAR.name() + " gives it.")
                .filter(hint -> differs);
    }
}
