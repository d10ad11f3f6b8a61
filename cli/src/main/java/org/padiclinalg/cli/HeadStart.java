package org.padiclinalg.cli;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;

/**
 * Finds the slopes of a small graded matrix on a second core, while the first parses the options and reads the input. By
 * the time that the real work starts, its classes are linked and its inner loops have left the interpreter.
 */
final class HeadStart extends Thread {
    /** The commands that cut a matrix by its slopes. */
    static final List<String> SPECTRAL = List.of("slopes", "newton", "eigen", "factor", "schur", "charpoly", "project");

    private static final int SIZE = 12;
    private static final int DIGITS = 120;

    private HeadStart() {
        super("padic head start");
    }

    static void startFor(String[] args) {
        if (args.length > 0
                && SPECTRAL.contains(args[0])
                && Runtime.getRuntime().availableProcessors() > 1) {
            Thread thread = new HeadStart();
            thread.setDaemon(true);
            // Nothing depends on it, and the real work reports whatever is wrong, such as a full heap.
            thread.setUncaughtExceptionHandler((failed, cause) -> {});
            thread.start();
        }
    }

    @Override
    public void run() {
        BigInteger prime = BigInteger.valueOf(3);
        Random random = new Random(1);
        RationalMatrix.Builder entries = new RationalMatrix.Builder();
        for (int e = 0; e < SIZE * SIZE; e++) {
            entries.set(e, Rational.of(new BigInteger(2 * DIGITS, random).multiply(prime.pow(e / SIZE))));
        }
        PadicMatrix.of(prime, DIGITS, entries.build(SIZE, SIZE)).slopes();
    }
}
