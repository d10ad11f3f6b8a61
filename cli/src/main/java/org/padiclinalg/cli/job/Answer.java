package org.padiclinalg.cli.job;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.padiclinalg.Certificate;
import org.padiclinalg.cli.report.Fields;
import org.padiclinalg.cli.report.Page;
import org.padiclinalg.cli.report.Report;

/**
 * What a command made of one input.
 *
 * @param report what to print
 * @param claim what {@code --verify} checks besides a certificate, such as {@code MU = UT}; empty if nothing
 * @param check multiplies the result out
 * @param plot draws the result as SVG, if the command can
 * @param certificate makes the certificate, if the result has one
 */
public record Answer(
        Report report,
        String claim,
        BooleanSupplier check,
        Optional<Supplier<String>> plot,
        Supplier<Optional<Certificate>> certificate) {
    /** Makes an answer that has no picture. */
    public Answer(Fields fields, Consumer<Page> prose, String claim, BooleanSupplier check) {
        this(new Report(fields, prose), claim, check, Optional.empty(), Optional::empty);
    }

    /** Makes an answer whose only check is its certificate. */
    public Answer(Fields fields, Consumer<Page> prose, Supplier<Optional<Certificate>> certificate) {
        this(new Report(fields, prose), "", () -> true, Optional.empty(), certificate);
    }

    /** Returns this answer with a picture. */
    public Answer withPlot(Supplier<String> svg) {
        return new Answer(report, claim, check, Optional.of(svg), certificate);
    }

    /** Returns this answer with a certificate, which is made only if it is asked for. */
    public Answer withCertificate(Supplier<Optional<Certificate>> maker) {
        return new Answer(report, claim, check, plot, maker);
    }
}
