package org.padiclinalg.bench;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.padiclinalg.Eigensystem;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.SchurForm;
import org.padiclinalg.Settings;
import org.padiclinalg.Side;

/** Takes a series of random matrices through one task in a fresh JVM, with the default settings on one thread. */
public final class TimedSeries {
    /** The first half of the matrices warms the JVM up for the second. */
    private static final int MATRICES = 14;

    /** Passes over the matrices go on for this long. */
    private static final long WARM_NANOS = 6_000_000_000L;

    /**
     * Milliseconds for one matrix.
     *
     * @param cold the first
     * @param early the mean of the eighth to the fourteenth
     * @param warm the mean of the best pass over all of them, or for a product the best single time
     */
    record Times(double cold, double early, double warm) {}

    private TimedSeries() {}

    /** Times {@code eigen}, {@code schur} or {@code product}. A wrong answer fails the run. */
    static Times measure(Path scratch, String task, Workload workload, String... flags)
            throws IOException, InterruptedException {
        System.err.println(task + " " + workload);
        // The matrices come from files, since making them would warm the kernels up.
        List<String> arguments = new ArrayList<>(List.of(task));
        for (PadicMatrix m : workload.matrices(task.equals("product") ? 2 : MATRICES)) {
            arguments.add(MatrixFile.write(scratch.resolve("matrix-" + arguments.size()), m)
                    .toString());
        }
        List<String> options =
                Stream.concat(FreshJvm.DEFAULT_HEAP.stream(), Stream.of(flags)).toList();
        List<Double> times = FreshJvm.run(scratch, options, TimedSeries.class, arguments);
        return new Times(times.get(0), times.get(1), times.get(2));
    }

    /** Takes a task and some files, and prints the three times. */
    public static void main(String[] arguments) throws IOException {
        Settings settings = Settings.defaults().withThreads(1);
        List<PadicMatrix> matrices = new ArrayList<>();
        for (int i = 1; i < arguments.length; i++) {
            matrices.add(MatrixFile.read(Path.of(arguments[i])).with(settings));
        }
        List<BooleanSupplier> checks = new ArrayList<>();
        double[] first = pass(arguments[0], matrices, checks);
        double warm = Double.MAX_VALUE;
        for (long end = System.nanoTime() + WARM_NANOS; System.nanoTime() < end; ) {
            DoubleSummaryStatistics times = Arrays.stream(pass(arguments[0], matrices, new ArrayList<>()))
                    .summaryStatistics();
            warm = Math.min(warm, arguments[0].equals("product") ? times.getMin() : times.getAverage());
        }
        checkState(checks.stream().allMatch(BooleanSupplier::getAsBoolean), "%s gave a wrong answer", arguments[0]);
        System.out.println(first[0]);
        System.out.println(
                Arrays.stream(first, MATRICES / 2, MATRICES).average().orElseThrow());
        System.out.println(warm);
    }

    private static double[] pass(String task, List<PadicMatrix> matrices, List<BooleanSupplier> checks) {
        double[] times = new double[MATRICES];
        for (int i = 0; i < MATRICES; i++) {
            PadicMatrix m = matrices.get(i % matrices.size());
            long start = System.nanoTime();
            BooleanSupplier check = run(task, m);
            times[i] = (System.nanoTime() - start) / 1e6;
            if (i < matrices.size()) {
                checks.add(check);
            }
        }
        return times;
    }

    private static BooleanSupplier run(String task, PadicMatrix m) {
        if (task.equals("eigen")) {
            Eigensystem system = m.eigen(Side.RIGHT);
            return () -> system.holdsFor(m);
        }
        if (task.equals("schur")) {
            SchurForm form = m.schur();
            return () -> form.holdsFor(m);
        }
        PadicMatrix square = m.multiply(m);
        return () -> OperatorTask.isSquareOf(m, square);
    }
}
