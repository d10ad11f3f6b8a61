package org.padiclinalg.cli.command;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.padiclinalg.Eigensystem;
import org.padiclinalg.Eigenvalue;
import org.padiclinalg.ExtensionVector;
import org.padiclinalg.Factor;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Side;
import org.padiclinalg.cli.job.Problem;
import org.padiclinalg.cli.report.Page;
import org.padiclinalg.cli.report.Spelling;
import org.padiclinalg.number.Slope;

/** Tells of eigenvalues in words. */
final class EigenProse {
    private EigenProse() {}

    static void describe(Page page, Problem problem, Eigensystem system, Optional<List<Factor>> factors) {
        String field = "Q_" + problem.matrix().prime();
        page.line("Eigenvalues of " + problem.subject() + ".").line(Wording.digits(problem));
        List<Eigenvalue> simple =
                system.eigenvalues().stream().filter(e -> e.multiplicity() == 1).toList();
        List<Eigenvalue> clusters =
                system.eigenvalues().stream().filter(e -> e.multiplicity() > 1).toList();
        if (system.eigenvalues().isEmpty()) {
            page.paragraph("No eigenvalue lies in " + field + ".");
        }
        if (!simple.isEmpty()) {
            page.paragraph(Spelling.count(simple.size(), "simple eigenvalue") + " in " + field + ":")
                    .list(simple, eigenvalue -> eigenvalue(page, eigenvalue, system.side()));
        }
        if (!clusters.isEmpty()) {
            boolean exact = problem.exact().isPresent();
            page.paragraph(Spelling.count(clusters.size(), exact ? "repeated eigenvalue" : "cluster") + ":")
                    .list(clusters, eigenvalue -> eigenvalue(page, eigenvalue, system.side()))
                    .paragraph(
                            exact
                                    ? "The multiplicities are algebraic, and proved. Of the vectors only the span is determined."
                                    : "The eigenvalues of a cluster agree to the digits shown. They may be equal or not, and in "
                                            + field + " or not, and of their vectors only the span is determined. "
                                            + "If they differ, more digits would separate them, or --exact if the entries are exact.");
        }
        if (!system.outside().isEmpty()) {
            outside(page, field, system.outside(), factors);
        }
    }

    private static void eigenvalue(Page page, Eigenvalue eigenvalue, Side side) {
        boolean simple = eigenvalue.multiplicity() == 1;
        page.line("  " + page.spell().series(eigenvalue.value())
                + (simple ? "" : ", multiplicity " + eigenvalue.multiplicity()));
        String label = "    " + Wording.side(side) + " eigenvector";
        PadicMatrix vectors = eigenvalue.vectors().truncate(eigenvalue.vectorPrecision());
        if (eigenvalue.vectorPrecision() < 1) {
            page.line(label + (simple ? "" : "s") + ": the input determines no digit");
        } else {
            page.list(
                    IntStream.range(0, vectors.rows()).boxed().toList(),
                    i -> page.line(label + " " + page.spell().vector(vectors, i)));
        }
    }

    private static void outside(Page page, String field, List<Slope> slopes, Optional<List<Factor>> factors) {
        int count = slopes.stream().mapToInt(Slope::size).sum();
        page.paragraph(Spelling.count(count, "eigenvalue") + " outside " + field + ":")
                .list(slopes, slope -> page.line("  " + slope.size() + " of valuation " + Spelling.slope(slope)));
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
