package org.padiclinalg.certificate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.util.Optional;
import org.padiclinalg.Certificate;
import org.padiclinalg.Settings;

/** The Jazzer target: any bytes get a verdict, and nothing is thrown. */
public final class CheckerFuzzer {
    /** A larger budget would spend the run on arithmetic. */
    private static final Settings SETTINGS = Settings.defaults().withThreads(1).withBudget(30_000_000);

    private CheckerFuzzer() {}

    /** docs/certificates.md has the command. */
    public static void fuzzerTestOneInput(byte[] data) {
        fault(new String(data, UTF_8), SETTINGS);
    }

    static Optional<String> fault(String line) {
        return fault(line, SETTINGS);
    }

    static Optional<String> fault(String line, Settings settings) {
        Optional<String> fault;
        try {
            fault = Certificate.check(new StringReader(line), settings);
        } catch (IOException | RuntimeException e) {
            throw new AssertionError(line, e);
        }
        if (fault.filter(reason -> reason.length() > 1000 || !reason.contains(": "))
                .isPresent()) {
            throw new AssertionError("the reason is long, or names no place: " + fault);
        }
        return fault;
    }
}
