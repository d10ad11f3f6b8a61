package org.padiclinalg.cli.command;

import static java.util.stream.Collectors.joining;
import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Settings;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.cli.job.Answer;
import org.padiclinalg.cli.job.Document;
import org.padiclinalg.cli.job.DocumentCommand;
import org.padiclinalg.cli.job.Failure;
import org.padiclinalg.cli.job.Options;
import org.padiclinalg.cli.job.Subject;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.option.Usage;
import org.padiclinalg.cli.report.Fields;
import org.padiclinalg.cli.report.Page;
import org.padiclinalg.cli.report.Spelling;
import org.padiclinalg.cli.report.Value;
import org.padiclinalg.joint.JointEigenvalue;
import org.padiclinalg.joint.JointSpectrum;
import org.padiclinalg.text.InputException;
import org.padiclinalg.text.MatrixReader;
import org.padiclinalg.text.ReadOptions;

/** {@code padic joint}. */
public final class JointCommand implements DocumentCommand {
    @Override
    public Usage usage() {
        return Options.usage(
                "The joint eigenvalues and eigenspaces of commuting matrices.",
                "padic joint examples/hecke-level-37.json",
                Usage.Input.MATRICES,
                Options.BUDGET);
    }

    @Override
    public Answered answer(Document document, Arguments arguments, ReadOptions options, Settings settings) {
        List<Document.Text> texts = document.pastes().isEmpty() ? document.list("matrices") : document.pastes();
        checkInput(
                !texts.isEmpty(), "there are no \"matrices\"; put their list under that key, or give a file for each");
        List<PadicMatrix> matrices =
                texts.stream().map(text -> read(text, document, options)).toList();
        JointSpectrum spectrum = JointSpectrum.of(matrices, settings);
        Subject subject = new Subject(
                document.name(),
                matrices.get(0).prime(),
                matrices.stream().mapToInt(PadicMatrix::precision).min().orElseThrow(),
                false);
        Fields fields = new Fields()
                .put("points", "jointPoints", Value.Sequence.of(spectrum.points(), JointCommand::point))
                .put("outside", Tropical.values(spectrum.outside(), new Value.Unknown()));
        return new Answered(
                subject,
                new Answer(
                        fields,
                        page -> describe(page, matrices, spectrum),
                        "Mv = value * v for each matrix and vector, to the precision of the value",
                        () -> spectrum.holdsFor(matrices)));
    }

    /** A list of rows has the prime and the precision of the object around it. */
    private static PadicMatrix read(Document.Text text, Document document, ReadOptions options) {
        String heading = Stream.of("p", "precision")
                .flatMap(key -> document.integer(key).map(value -> "\"" + key + "\":" + value + ",").stream())
                .collect(joining());
        try {
            return MatrixReader.parse(
                    text.isList() ? "{" + heading + "\"matrix\":" + text.content() + "}" : text.content(),
                    options.withWarnings(warning -> document.warn("matrix " + text.source() + ": " + warning)));
        } catch (InputException e) {
            throw new BadInputException(
                    "matrix " + text.source() + ": " + Failure.of(e).message(), e);
        }
    }

    private static Value point(JointEigenvalue point) {
        return new Fields()
                .put("values", Value.Sequence.of(point.values(), Value.Scalar::new))
                .put("multiplicity", point.multiplicity())
                .json("vectors", new Value.Matrix(point.vectors()))
                .script("vectors", "vectors", new Value.Matrix(point.vectors().truncate(point.vectorPrecision())))
                .put("vectorPrecision", point.vectorPrecision());
    }

    private static void describe(Page page, List<PadicMatrix> matrices, JointSpectrum spectrum) {
        BigInteger p = matrices.get(0).prime();
        page.line("Joint eigenvalues of " + matrices.size() + " commuting "
                        + matrices.get(0).rows() + " x " + matrices.get(0).rows() + " matrices over Q_" + p + ".")
                .line("Every digit holds for every commuting lift"
                        + (matrices.stream().allMatch(PadicMatrix::hasOnePrecision)
                                ? "."
                                : ", with each matrix cut to its least precision."))
                .paragraph(
                        spectrum.points().isEmpty()
                                ? "None lies in Q_" + p + "."
                                : Spelling.count(spectrum.points().size(), "point") + " in Q_" + p + ":")
                .list(spectrum.points(), point -> {
                    page.line("  "
                            + point.values().stream().map(page.spell()::compact).collect(joining(", ", "(", ")"))
                            + (point.multiplicity() == 1 ? "" : ", multiplicity " + point.multiplicity()));
                    PadicMatrix vectors = point.vectors().truncate(point.vectorPrecision());
                    page.list(
                            IntStream.range(0, vectors.rows()).boxed().toList(),
                            i -> page.line(
                                    "    right eigenvector " + page.spell().vector(vectors, i)));
                });
        if (spectrum.points().stream().anyMatch(point -> point.multiplicity() > 1)) {
            page.paragraph(
                    "A multiple point may be a cluster, whose members agree to the digits shown and may lie outside Q_"
                            + p + ".");
        }
        Tropical.describe(page, spectrum.outside(), "joint eigenvalue", p, "?");
    }
}
