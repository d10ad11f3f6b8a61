package org.padiclinalg.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.padiclinalg.Sample;
import org.padiclinalg.Settings;
import org.padiclinalg.method.EigenMethod;
import org.padiclinalg.method.SchurMethod;

/** Every method and backend on the class path, at the sizes of the paper's tables. */
final class MethodSections {
    /** The paper's seconds for its methods power, schur and classical. */
    private static final Map<Workload, List<Double>> PAPER = new LinkedHashMap<>();

    private static final List<String> PAPER_METHODS = List.of("power", "schur", "classical");

    static {
        PAPER.put(uniform("7^10", 10), List.of(0.0017, 0.0524, 0.0006));
        PAPER.put(uniform("7^10", 100), List.of(0.5386, 1.4558, 2.0400));
        PAPER.put(uniform("7^10", 200), List.of(3.7068, 10.1043, 31.1456));
        PAPER.put(uniform("7^10", 300), List.of(20.4178, 52.0343, 158.4332));
        PAPER.put(uniform("41^100", 10), List.of(0.0125, 0.0196, 0.0060));
        PAPER.put(uniform("41^100", 100), List.of(6.9100, 14.9795, 19.7082));
        PAPER.put(uniform("41^100", 200), List.of(44.5217, 39.6243, 337.6393));
    }

    private MethodSections() {}

    private static Workload uniform(String modulus, int n) {
        return Workload.of(modulus, n, Sample.UNIFORM);
    }

    /** Fewer matrices where each may take seconds. */
    private static int samples(Workload workload, String backend) {
        return workload.n() < 100 || !backend.equals("bigint") ? 10 : 4;
    }

    /** The paper's two tables, on the automatic backend or on all the others. */
    static String eigen(ReportPage report, boolean automatic) throws IOException {
        List<String> methods = Settings.defaults().eigenMethods().providers().stream()
                .map(EigenMethod::name)
                .toList();
        Table table = new Table(Stream.concat(Stream.of("Matrices", "Backend"), methods.stream())
                .toList());
        Map<String, Map<Integer, Double>> lines = new LinkedHashMap<>();
        PAPER.forEach((workload, seconds) -> {
            List<String> backends = workload.backends();
            for (String backend : automatic ? backends.subList(0, 1) : backends.subList(1, backends.size())) {
                List<String> row = new ArrayList<>(List.of(workload.toString(), backend));
                for (String method : methods) {
                    double ours = Jmh.method("eigen", method, backend, workload, samples(workload, backend), 2);
                    int column = automatic ? PAPER_METHODS.indexOf(method) : -1;
                    row.add(Table.time(ours) + (column < 0 ? "" : " (" + Table.time(1000 * seconds.get(column)) + ")"));
                    if (workload.precision() == 10) {
                        lines.computeIfAbsent(method, key -> new TreeMap<>()).put(workload.n(), ours);
                    }
                }
                table.row(row);
            }
        });
        if (!automatic) {
            return table.toString();
        }
        Charts.growth(report.chart("methods"), "eigen on uniform matrices over Z/7^10", lines);
        return table + "\n![Time against n for each method over Z/7^10](charts/methods.svg)\n";
    }

    /** The weak Schur form, on uniform matrices and in the case of the paper's main theorem. */
    static String schur() {
        List<String> methods = Settings.defaults().schurMethods().providers().stream()
                .map(SchurMethod::name)
                .toList();
        Table table = new Table(Stream.concat(Stream.of("Matrices", "Backend"), methods.stream())
                .toList());
        for (Workload workload :
                List.of(uniform("7^10", 300), uniform("41^100", 200), Workload.of("101^8", 100, Sample.SPLIT))) {
            for (String backend :
                    workload.kind() == Sample.SPLIT ? workload.backends().subList(0, 1) : workload.backends()) {
                List<String> row = new ArrayList<>(
                        List.of(workload.kind().name().toLowerCase(Locale.ROOT) + ", " + workload, backend));
                // The same few matrices on every backend, so that the rows can be compared.
                methods.forEach(method -> row.add(Table.time(Jmh.method("weak", method, backend, workload, 4, 2))));
                table.row(row);
            }
        }
        return table.toString();
    }
}
