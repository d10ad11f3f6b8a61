package org.padiclinalg.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import org.padiclinalg.cli.job.MatrixCommand;

/** Runs the common commands, so that the launcher can archive the classes that they load. */
final class Rehearsal {
    private static final String JSON =
            "{\"p\":5,\"precision\":8,\"matrix\":[[1,5,0,0],[25,26,0,5],[0,5,0,2],[5,0,1,0]]}\n";
    private static final List<String> INPUTS = List.of(
            JSON,
            JSON + JSON,
            "[1 + 2*7 + O(7^30), 7^-1 + O(7^30), O(7^30); 3 + O(7^30), 2 + O(7^30), O(7^30); 1 + O(7^30), 7 + O(7^30), 7 + O(7^30)]\n");

    /** A command line and its standard input. */
    record Run(String input, List<String> args) {
        Run(String input, String... args) {
            this(input, List.of(args));
        }

        /** Returns the exit status. */
        int execute() {
            return execute(OutputStream.nullOutputStream());
        }

        private int execute(OutputStream out) {
            return Main.run(
                    args.toArray(String[]::new),
                    new ByteArrayInputStream(input.getBytes(UTF_8)),
                    out,
                    OutputStream.nullOutputStream());
        }
    }

    private Rehearsal() {}

    static void run() {
        HeadStart.startFor(new String[] {"slopes"});
        for (Commands command : Commands.values()) {
            if (command.create() instanceof MatrixCommand) {
                INPUTS.forEach(input -> new Run(input, command.word()).execute());
            }
        }
        new Run("1 2\n3 4\n", "eigen", "-p", "7", "-N", "10", "--verify", "--stats", "--format", "gp").execute();
        new Run("", "random", "-p", "7", "-N", "10", "-n", "20").execute();
        new Run("", "det", System.getProperty("java.class.path")).execute();
        new Run("[Mod(a, a^2 + 1), 3; 1, 2] + O(3^9)", "eigen").execute();
        spectralRuns().forEach(Run::execute);
        ByteArrayOutputStream certificates = new ByteArrayOutputStream();
        for (String command : List.of("slopes", "eigen", "charpoly", "det", "factor")) {
            new Run(matrix(5, 120, 12, i -> i / 2), command, "--certificate").execute(certificates);
        }
        new Run(certificates.toString(UTF_8), "check").execute();
    }

    /** Returns the runs on graded operators, which stand for U_p, and on a uniform matrix whose entries fit a word. */
    static List<Run> spectralRuns() {
        List<String> inputs = List.of(
                matrix(2, 300, 24, i -> i),
                // Rows that share a valuation give repeated slopes, and so factors of higher degree.
                matrix(5, 120, 20, i -> i / 2),
                matrix(7, 10, 100, i -> 0));
        List<Run> runs = new ArrayList<>();
        for (String input : inputs) {
            HeadStart.SPECTRAL.forEach(command -> runs.add(new Run(input, command)));
        }
        runs.add(new Run(inputs.get(1), "eigen", "--format", "json"));
        // Large enough for a second thread, and for the blocked elimination.
        runs.add(new Run(matrix(2, 900, 48, i -> 2 * i), "slopes", "--threads", "2"));
        // The Vector API has many classes, and each kind of modulus has its own kernels.
        for (int precision : new int[] {1, 10, 17, 40}) {
            runs.add(new Run(matrix(7, precision, 18, i -> 0), "inverse", "--engine", "vector"));
        }
        // The companion matrix of (t^2 + 1)^2 - 9t, which only a residual polynomial over F_9 splits.
        runs.add(new Run("[0, 0, 0, -1; 1, 0, 0, 9; 0, 1, 0, -2; 0, 0, 1, 0]", "factor", "-p", "3", "-N", "9"));
        return runs;
    }

    /** Returns, as JSON, a fixed matrix over Z/p^precision whose row i is a random multiple of p^valuation(i). */
    private static String matrix(int p, int precision, int size, IntUnaryOperator valuation) {
        Random random = new Random(p);
        BigInteger prime = BigInteger.valueOf(p);
        BigInteger modulus = prime.pow(precision);
        StringJoiner rows = new StringJoiner(", ", "[", "]");
        for (int i = 0; i < size; i++) {
            StringJoiner row = new StringJoiner("\", \"", "[\"", "\"]");
            for (int j = 0; j < size; j++) {
                BigInteger entry =
                        new BigInteger(modulus.bitLength() + 8, random).multiply(prime.pow(valuation.applyAsInt(i)));
                row.add(entry.mod(modulus).toString());
            }
            rows.add(row.toString());
        }
        return "{\"p\": \"" + p + "\", \"precision\": " + precision + ", \"matrix\": " + rows + "}\n";
    }
}
