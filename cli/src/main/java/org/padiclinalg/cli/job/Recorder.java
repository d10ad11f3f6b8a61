package org.padiclinalg.cli.job;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.cli.report.Fields;
import org.padiclinalg.cli.report.Report;
import org.padiclinalg.cli.report.Spelling;
import org.padiclinalg.cli.report.Value;
import org.padiclinalg.cli.terminal.Progress;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.progress.Round;

/** Hears one computation, for its warnings, its statistics, its plot and the progress bar. */
public final class Recorder implements Listener {
    static final String COMPUTING = "computing";

    private final @Nullable Progress progress;
    private final boolean keepsRounds;
    private final List<Round> rounds = new ArrayList<>();
    private final Set<String> shortfalls = new TreeSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private long roundCount;
    private String backend = "";
    private String method = "";

    Recorder(@Nullable Progress progress, boolean keepsRounds) {
        this.progress = progress;
        this.keepsRounds = keepsRounds;
    }

    /** The first computation is the one that was asked for; later ones refine it. */
    @Override
    public void started(String backendName, String methodName) {
        if (backend.isEmpty()) {
            backend = backendName;
            method = methodName;
        }
    }

    @Override
    public void round(Round round) {
        roundCount++;
        if (keepsRounds) {
            rounds.add(round);
        }
    }

    @Override
    public void progress(String stage, int done, int total) {
        if (progress != null && done < total) {
            progress.stage(stage, done, total, "");
        } else if (progress != null) {
            // A full bar would stand still through whatever follows.
            progress.stage(COMPUTING);
        }
    }

    @Override
    public void limited(String shortfall) {
        shortfalls.add(shortfall);
    }

    /** Notes assumptions about the input, for the result to carry. */
    public void assume(List<String> sentences) {
        warnings.addAll(sentences);
    }

    Report warnings() {
        return new Report(new Fields().warnings(List.copyOf(warnings)), page -> {});
    }

    /** Tells whether the work budget has ruled out a step. */
    public boolean isLimited() {
        return !shortfalls.isEmpty();
    }

    Report limits() {
        List<String> reasons = List.copyOf(shortfalls);
        Fields limited = new Fields()
                .put("setting", Options.BUDGET.name())
                .put("reasons", Value.Sequence.of(reasons, Value.Text::new));
        return new Report(
                new Fields().put("limited", "limitedM", limited),
                page -> page.paragraph("The work budget has limited this result: " + String.join("; ", reasons) + ". "
                        + Options.BUDGET.name() + " raises it."));
    }

    /** Returns the QR-rounds, which are kept only for a plot. */
    public List<Round> rounds() {
        return List.copyOf(rounds);
    }

    Report statistics(long nanoseconds) {
        BigDecimal seconds = BigDecimal.valueOf(nanoseconds / 1000, 6);
        String backendName = backend.isEmpty() ? "none" : backend;
        String methodName = method.isEmpty() ? "none" : method;
        Fields stats = new Fields()
                .put("seconds", new Value.Decimal(seconds))
                .put("backend", backendName)
                .put("method", methodName)
                .put("rounds", roundCount);
        String text = "Computed in " + seconds.toPlainString() + " s: backend " + backendName + ", method " + methodName
                + ", " + Spelling.count(roundCount, "QR-round") + ".";
        return new Report(new Fields().put("stats", stats), page -> page.paragraph(text));
    }
}
