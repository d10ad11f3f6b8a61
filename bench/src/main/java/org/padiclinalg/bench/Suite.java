package org.padiclinalg.bench;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs the named sections, or the quick set, from the root of the project, and writes them into the manual. */
public final class Suite {
    private static final List<String> QUICK = List.of("operators", "peers", "eigen", "process");
    private static final List<String> ALL =
            List.of("operators", "peers", "eigen", "process", "schur", "kernels", "backends", "precisions", "cutoffs");

    private Suite() {}

    /** Takes the names of sections, or {@code all}, and the options of {@link Selection}. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> names =
                Stream.of(arguments).filter(word -> !word.startsWith("--")).toList();
        Selection selection;
        try {
            selection = Selection.parse(
                    Stream.of(arguments).filter(word -> word.startsWith("--")).toList());
        } catch (IllegalArgumentException e) {
            System.err.println("bench/run: " + e.getMessage());
            System.exit(2);
            return;
        }
        List<String> sections = names.isEmpty() ? QUICK : names.equals(List.of("all")) ? ALL : names;
        if (!ALL.containsAll(sections)) {
            System.err.println("bench/run: choose all, or from " + String.join(", ", ALL));
            System.exit(2);
        }
        ReportPage report = new ReportPage(Path.of("docs", "benchmarks.md"));
        ReportPage readme = new ReportPage(Path.of("README.md"));
        Path scratch = Files.createTempDirectory("padic-bench");
        try {
            for (String section : sections) {
                String text = switch (section) {
                    case "operators" -> OperatorSection.run(readme, scratch, selection);
                    case "peers" -> PeerSection.run(report, readme, scratch);
                    case "eigen" -> MethodSections.eigen(report, true);
                    case "backends" -> MethodSections.eigen(report, false);
                    case "schur" -> MethodSections.schur();
                    case "precisions" -> PrecisionSection.run(scratch);
                    case "cutoffs" -> CutoffSection.run();
                    case "kernels" -> KernelSection.run();
                    default -> ProcessSection.run(scratch);
                };
                if (section.equals("operators") && !selection.equals(Selection.ALL)) {
                    // Totals over a part of the operators do not belong in the manual.
                    System.out.println(text);
                } else {
                    report.replace(section, text + "\n" + machine() + "\n");
                }
            }
        } finally {
            MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }

    private static String machine() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        String processor = (Files.isReadable(info) ? Files.readAllLines(info) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> line.substring(line.indexOf(':') + 1).strip())
                        .findFirst()
                        .orElse(System.getProperty("os.arch"));
        return "Measured on %s, %d cores, JDK %d."
                .formatted(
                        processor,
                        Runtime.getRuntime().availableProcessors(),
                        Runtime.version().feature());
    }
}
