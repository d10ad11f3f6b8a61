package org.padiclinalg.cli.command;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.padiclinalg.Eigensystem;
import org.padiclinalg.ExtensionVector;
import org.padiclinalg.Factor;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Side;
import org.padiclinalg.UnramifiedEigensystem;
import org.padiclinalg.cli.job.Problem;
import org.padiclinalg.cli.report.Page;
import org.padiclinalg.cli.report.Spelling;
import org.padiclinalg.number.Slope;

/** Tells of eigenvalues in words. */
final class EigenProse {
    private EigenProse() {}

    /** An eigenvalue or a cluster, over either kind of field, which is spelled only if it is printed. */
    private record Entry(
            Supplier<String> value, int multiplicity, int vectorPrecision, int vectors, IntFunction<String> vector) {}

    static void describe(Page page, Problem problem, Eigensystem system, Optional<List<Factor>> factors) {
        String field = problem.field();
        List<Entry> entries = system.eigenvalues().stream()
                .map(found -> new Entry(
                        () -> page.spell().series(found.value()),
                        found.multiplicity(),
                        found.vectorPrecision(),
                        found.vectors().rows(),
                        i -> page.spell().vector(found.vectors().truncate(found.vectorPrecision()), i)))
                .toList();
        eigenvalues(page.line("Eigenvalues of " + problem.subject() + "."), problem, field, entries, system.side());
        if (!system.outside().isEmpty()) {
            factors(outside(page, field, system.outside()), factors);
        }
    }

    static void describe(Page page, Problem problem, UnramifiedEigensystem system) {
        String field = "Q_" + problem.extension().orElseThrow().field().q();
        List<Entry> entries = system.eigenvalues().stream()
                .map(found -> new Entry(
                        () -> page.spell().compact(found.value()),
                        found.multiplicity(),
                        found.vectorPrecision(),
                        found.vectors().rows(),
                        i -> page.spell().vector(found.vectors().truncate(found.vectorPrecision()), i)))
                .toList();
        eigenvalues(page.line("Eigenvalues of " + problem.subject() + "."), problem, field, entries, system.side());
        if (!system.outside().isEmpty()) {
            outside(page, field, system.outside());
        }
    }

    private static void eigenvalues(Page page, Problem problem, String field, List<Entry> entries, Side side) {
        page.line(Wording.digits(problem));
        List<Entry> simple = entries.stream().filter(e -> e.multiplicity() == 1).toList();
        List<Entry> clusters =
                entries.stream().filter(e -> e.multiplicity() > 1).toList();
        if (entries.isEmpty()) {
            page.paragraph("No eigenvalue lies in " + field + ".");
        }
        if (!simple.isEmpty()) {
            page.paragraph(Spelling.count(simple.size(), "simple eigenvalue") + " in " + field + ":")
                    .list(simple, eigenvalue -> eigenvalue(page, eigenvalue, side));
        }
        if (!clusters.isEmpty()) {
            boolean exact = problem.exact().isPresent();
            page.paragraph(Spelling.count(clusters.size(), exact ? "repeated eigenvalue" : "cluster") + ":")
                    .list(clusters, eigenvalue -> eigenvalue(page, eigenvalue, side))
                    .paragraph(
                            exact
                                    ? "The multiplicities are algebraic, and proved. Of the vectors only the span is determined."
                                    : "The eigenvalues of a cluster agree to the digits shown. They may be equal or not, and in "
                                            + field + " or not, and of their vectors only the span is determined. "
                                            + "If they differ, more digits would separate them"
                                            + (problem.extension().isPresent()
                                                    ? "."
                                                    : ", or --exact if the entries are exact."));
        }
    }

    private static void eigenvalue(Page page, Entry eigenvalue, Side side) {
        boolean simple = eigenvalue.multiplicity() == 1;
        page.line("  " + eigenvalue.value().get() + (simple ? "" : ", multiplicity " + eigenvalue.multiplicity()));
        String label = "    " + Wording.side(side) + " eigenvector";

        if (eigenvalue.vectorPrecision() < 1) {
            page.line(label + (simple ? "" : "s") + ": the input determines no digit");
        } else {
            page.list(
                    IntStream.range(0, eigenvalue.vectors()).boxed().toList(),
                    i -> page.line(label + " " + eigenvalue.vector().apply(i)));
        }
    }

    private static Page outside(Page page, String field, List<Slope> slopes) {
        int count = slopes.stream().mapToInt(Slope::size).sum();
        return page.paragraph(Spelling.count(count, "eigenvalue") + " outside " + field + ":")
                .list(slopes, slope -> page.line("  " + slope.size() + " of valuation " + Spelling.slope(slope)));
    }

    private static void factors(Page page, Optional<List<Factor>> factors) {
        if (factors.isEmpty()) {
            page.paragraph("--fields gives their polynomials and fields, at the cost of a full factorisation.");
            return;
        }
        page.paragraph("They are roots of these factors of the characteristic polynomial:");
        Wording.factors(page, factors.get());
        if (!factors.get().stream().allMatch(Factor::isIrreducible)) {
            page.paragraph(
                    "An unresolved factor may split, and may hold a cluster. Unless it has a repeated root, more digits would decide.");
        }
    }

    static void extensions(Page page, Map<Factor, ExtensionVector> vectors, Side side) {
        vectors.forEach((factor, vector) -> {
            PadicMatrix rows = vector.rows();
            page.paragraph("For a root t of " + page.spell().polynomial(factor.polynomial())
                            + ", the sum w of the w_k t^k has " + (side == Side.LEFT ? "wM" : "Mw") + " = tw + "
                            + Spelling.bigO(rows.prime(), vector.precision()) + ":")
                    .list(
                            IntStream.range(0, rows.rows()).boxed().toList(),
                            k -> page.line("  w_" + k + " = " + page.spell().vector(rows, k)));
        });
    }
}
