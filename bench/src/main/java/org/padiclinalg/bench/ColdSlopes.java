package org.padiclinalg.bench;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.number.Slope;
import org.padiclinalg.text.Format;
import org.padiclinalg.text.MatrixWriter;

/** Whole runs of {@code ./padic slopes FILE}. */
final class ColdSlopes {
    private static final int RUNS = 3;
    private static final Pattern SLOPE =
            Pattern.compile("\"size\":(\\d+),\"slope\":\"([^\"]+)\",\"determined\":(true|false)");

    private ColdSlopes() {}

    /** Returns the best wall-clock time of three. A wrong answer fails the run. */
    static double time(Path scratch, PadicMatrix m, ReferenceSlopes reference)
            throws IOException, InterruptedException {
        Path input = Files.writeString(scratch.resolve("operator.json"), MatrixWriter.toString(m, Format.JSON));
        Path output = scratch.resolve("output");
        // The first run of all builds the command and its class archive.
        Subprocess.time(output, Map.of(), "./padic", "-V");
        double best = Double.POSITIVE_INFINITY;
        for (int run = 0; run < RUNS; run++) {
            best = Math.min(
                    best, Subprocess.time(output, Map.of(), "./padic", "slopes", input.toString(), "--format=json"));
            checkState(reference.agreeWith(slopes(Files.readString(output))), "the command gave wrong slopes");
        }
        return best;
    }

    private static List<Slope> slopes(String json) {
        return SLOPE.matcher(json)
                .results()
                .map(match -> new Slope(
                        Integer.parseInt(match.group(1)),
                        ReferenceSlopes.rational(match.group(2)),
                        Boolean.parseBoolean(match.group(3))))
                .toList();
    }
}
