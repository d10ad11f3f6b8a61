package org.padiclinalg.bench;

import static com.google.common.base.Preconditions.checkState;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Settings;

/** Runs one task three times on one thread, in a JVM of its own that has the flags of the launcher. */
public final class FreshJvm {
    /** What the launcher sets if the user sets no heap. */
    static final List<String> DEFAULT_HEAP = List.of("-XX:MaxRAMPercentage=75", "-XX:MaxNewSize=32m");

    /** The launcher asks for huge pages where this file says that Linux gives them on request. */
    private static final Path HUGE_PAGES = Path.of("/sys/kernel/mm/transparent_hugepage/enabled");

    /** The directory of the launcher's own files of options, from the root of the project or from this module. */
    private static final Path OPTIONS =
            Path.of(Files.isDirectory(Path.of("cli")) ? "." : "..", "cli", "src", "main", "bin");

    private static final int RUNS = 3;

    /** The milliseconds of the first run and of the last. */
    record Times(double cold, double warm) {}

    private FreshJvm() {}

    /** Times a task on the matrix of a {@link MatrixFile}. A wrong answer fails the run. */
    static Times measure(Path scratch, List<String> heap, OperatorTask task, Path matrix, ReferenceSlopes reference)
            throws IOException, InterruptedException {
        List<Double> times =
                run(scratch, heap, FreshJvm.class, List.of(task.name(), matrix.toString(), reference.toString()));
        return new Times(times.get(0), times.get(RUNS - 1));
    }

    /** Runs a class with more options for the JVM, and returns the numbers that it prints. */
    static List<Double> run(Path scratch, List<String> options, Class<?> main, List<String> arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + OPTIONS.resolve("padic.options"),
                "@" + OPTIONS.resolve("compilers.options"),
                "-XX:+UseParallelGC",
                Jmh.VECTOR_API));
        if (Files.isReadable(HUGE_PAGES)
                && Files.readAllLines(HUGE_PAGES).get(0).contains("[madvise]")) {
            command.add("-XX:+UseTransparentHugePages");
        }
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(arguments);
        return Subprocess.lines(scratch, command.toArray(String[]::new)).stream()
                .map(Double::valueOf)
                .toList();
    }

    /** Takes a task, a file and the reference slopes, and prints the milliseconds of each run. */
    public static void main(String[] arguments) throws IOException {
        OperatorTask task = OperatorTask.valueOf(arguments[0]);
        PadicMatrix input = MatrixFile.read(Path.of(arguments[1]));
        List<Predicate<ReferenceSlopes>> checks = new ArrayList<>();
        for (int run = 0; run < RUNS; run++) {
            // A new object each time, so that no run can reuse what an earlier one found.
            PadicMatrix m = input.with(Settings.defaults().withThreads(1));
            long start = System.nanoTime();
            checks.add(task.run(m));
            System.out.println((System.nanoTime() - start) / 1e6);
        }
        // The checks come last, so that they warm nothing up.
        ReferenceSlopes reference = ReferenceSlopes.parse(arguments[2]);
        checkState(checks.stream().allMatch(check -> check.test(reference)), "%s gave a wrong answer", task.label());
    }
}
