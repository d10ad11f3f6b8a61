package org.padiclinalg.cli.job;

import java.util.Optional;
import org.padiclinalg.cli.report.Spelling;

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

    Optional<Failure> summary() {
        return failures == 0
                ? Optional.empty()
                : Optional.of(new Failure(
                        worst, failures + " of " + Spelling.count(inputs, "input") + " failed, first at " + first));
    }
}
