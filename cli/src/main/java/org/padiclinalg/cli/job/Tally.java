package org.padiclinalg.cli.job;

import java.util.Optional;
import org.padiclinalg.cli.report.Spelling;
import org.padiclinalg.cli.terminal.Destination;

/** Counts the inputs of a batch and those that failed. */
final class Tally {
    private long inputs;
    private long failures;
    private Status worst = Status.DONE;
    private String first = "";

    void add(long line, Optional<Failure> failure) {
        inputs++;
        if (failure.isPresent()) {
            if (failures++ == 0) {
                String message = failure.get().message();
                first = message.startsWith("line ") ? message : "line " + line + ": " + message;
            }
            worst = worst.worse(failure.get().status());
        }
    }

    /** Adds the inputs that come next. */
    void add(Tally later) {
        first = failures == 0 ? later.first : first;
        inputs += later.inputs;
        failures += later.failures;
        worst = worst.worse(later.worst);
    }

    long inputs() {
        return inputs;
    }

    /** Ends the batch, and returns what there is to say of it. One with no result must not replace an old file. */
    Optional<Failure> conclude(Destination output) {
        String kept = failures < inputs
                ? ""
                : output.keepOldFile()
                        .map(file -> "; " + file + " is left as it was")
                        .orElse("");
        if (failures > 0) {
            return Optional.of(new Failure(
                    worst, failures + " of " + Spelling.count(inputs, "input") + " failed, first at " + first + kept));
        }
        return kept.isEmpty()
                ? Optional.empty()
                : Optional.of(new Failure(worst, "warning: the batch is empty" + kept));
    }
}
