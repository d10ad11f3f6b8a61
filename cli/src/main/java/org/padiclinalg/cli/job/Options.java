package org.padiclinalg.cli.job;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.padiclinalg.ExactMatrix;
import org.padiclinalg.Side;
import org.padiclinalg.cli.option.Option;
import org.padiclinalg.cli.option.Usage;
import org.padiclinalg.text.Format;
import org.padiclinalg.text.Limits;

/** The options that several commands have. */
public final class Options {
    private static final int MAX_THREADS = 1024;

    public static final Option<BigInteger> PRIME =
            Option.integer("P", "The prime, if the input does not say.", "-p", "--prime");
    public static final Option<Integer> PRECISION = Option.between(
            -Limits.MAX_BITS,
            Limits.MAX_BITS,
            "N",
            "The entries are known to O(p^N). It cuts the entries that have more, and raises none.",
            "-N",
            "--precision");
    public static final Option<String> MODULUS = Option.word(
            "POLYNOMIAL",
            "The entries lie in the unramified extension that this defines, such as a^2+1, if the input does not say.",
            "--modulus");
    public static final Option<Boolean> EXACT = Option.flag(
            "The entries are exact rationals: raise the working precision until the answer has N digits.", "--exact");
    public static final Option<Integer> MAX_PRECISION = Option.between(
            1,
            Integer.MAX_VALUE,
            "DIGITS",
            "The cap on the working precision of --exact. By default the larger of " + ExactMatrix.DEFAULT_CAP
                    + " and 64 N.",
            "--max-precision");
    public static final Option<Long> BUDGET = Option.count(
            "WORK",
            "The most word multiplications for an optional step, by default 1e10. A result says if this has limited it.",
            "--budget");
    public static final Option<Boolean> MODULAR =
            Option.flag("Work in the ring Z/p^N itself, and not in Q_p.", "--modular");
    public static final Option<Side> SIDE =
            Option.choice(Side.class, "Vectors x with xM, or with Mx (the default).", "--side");
    public static final Option<Format> FORMAT = Option.choice(
            Format.class, "By default text, and json for a batch. The others paste into that system.", "--format");
    public static final Option<String> PREFIX = Option.identifier(
            "Start the name of every variable of a script with this, so that none of yours or of the system's is overwritten.",
            "--prefix");
    public static final Option<Boolean> ALL = Option.flag("In text, print every digit in place of a summary.", "--all");
    public static final Option<Path> OUTPUT =
            Option.file("FILE", "Write the result here, whole or not at all.", "-o", "--output");
    public static final Option<Path> PLOT = Option.file("FILE.svg", "Draw the result here as well.", "--plot");
    public static final Option<Boolean> CERTIFICATE =
            Option.flag("Print JSON, with a certificate from which 'padic check' proves every digit.", "--certificate");
    public static final Option<Boolean> VERIFY = Option.flag(
            "Multiply the result out, check its certificate if it has one, and say that it holds.", "--verify");
    public static final Option<Boolean> STATS =
            Option.flag("Add the time, the backend, the method and the QR-rounds.", "--stats");
    public static final Option<Boolean> BATCH =
            Option.flag("Read JSON Lines, and answer the first without waiting for a second.", "--batch");
    public static final Option<String> BACKEND =
            Option.word("NAME", "Force the arithmetic; see 'padic backends'.", "--backend");
    public static final Option<String> METHOD =
            Option.word("NAME", "The method of schur or eigen; see 'padic backends'.", "--method");
    public static final Option<Integer> THREADS = Option.between(
            1, MAX_THREADS, "K", "By default one for each processor. Results do not depend on it.", "--threads");
    public static final Option<Engine> ENGINE =
            Option.choice(Engine.class, "Force the engine of large products.", "--engine");
    public static final Option<String> PLUGIN_PATH = Option.word(
                    "PATH", "Jars and directories with more backends and methods.", "--plugin-path")
            .repeatable();

    /** The engines of exact floating-point products. */
    public enum Engine {
        VECTOR,
        PLAIN,
        JBLAS
    }

    private Options() {}

    /** Returns the usage of a command on a matrix, which has these options before the common ones. */
    public static Usage usage(String summary, String example, Option<?>... own) {
        return usage(summary, example, Usage.Input.MATRIX, own);
    }

    /** The same, for any input. */
    public static Usage usage(String summary, String example, Usage.Input input, Option<?>... own) {
        List<Option<?>> options = new ArrayList<>(List.of(own));
        options.addAll(input == Usage.Input.MATRIX ? List.of(PRIME, PRECISION, MODULUS) : List.of(PRIME, PRECISION));
        options.addAll(List.of(FORMAT, PREFIX, ALL, OUTPUT, VERIFY, STATS, BATCH));
        options.addAll(List.of(METHOD, BACKEND, THREADS, ENGINE, PLUGIN_PATH));
        return new Usage(summary, example, input, options);
    }
}
