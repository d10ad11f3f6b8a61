package org.padiclinalg.bench;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.padiclinalg.Sample;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.bench.KernelBenchmark.Shape;

/** Nanoseconds for one multiply-add, in each kind of kernel. */
final class KernelSection {
    private static final int SIZE = 200;

    private KernelSection() {}

    static String run() {
        Table table = new Table(List.of(
                "Matrices",
                "Backend",
                "Rank-one update",
                "Matrix by vector",
                "Product",
                "Product, plain",
                "Product, jblas"));
        Map<String, Double> updates = new HashMap<>();
        for (Workload workload : Stream.of("7^1", "7^10", "7^17", "7^22", "7^30", "41^100", "2^1000")
                .map(modulus -> Workload.of(modulus, SIZE, Sample.UNIFORM))
                .toList()) {
            boolean compared = workload.precision() == 10 || workload.precision() >= 30;
            for (String backend :
                    compared ? workload.backends() : workload.backends().subList(0, 1)) {
                List<String> row = new ArrayList<>(List.of(workload.modulus(), backend));
                for (Shape shape : Shape.values()) {
                    double time = time(shape, backend, "vector", workload);
                    row.add(Table.number(time));
                    updates.putIfAbsent(backend + workload.modulus(), time);
                }
                for (String engine : List.of("plain", "jblas")) {
                    row.add(
                            workload.precision() == 10 && backend.equals("long")
                                    ? cell(Shape.PRODUCT, backend, engine, workload)
                                    : "");
                }
                table.row(row);
            }
        }
        String ratios = Stream.of("7^30", "41^100", "2^1000")
                .map(modulus -> Table.ratio(updates.getOrDefault("bigint" + modulus, 0.0)
                                / updates.getOrDefault("radix" + modulus, 1.0))
                        + " at " + modulus)
                .collect(Collectors.joining(", "));
        return table + "\nA rank-one update on `radix`, against `bigint`: " + ratios + ".\n";
    }

    private static String cell(Shape shape, String backend, String engine, Workload workload) {
        Arithmetic forced = Arithmetic.automatic().withEngine(engine);
        if (engine.equals("jblas")
                && forced.ring(BigInteger.TWO, 1).backend().kernels(forced).stream()
                        .noneMatch(line -> line.startsWith("dgemm: jblas"))) {
            return "cannot be loaded";
        }
        return Table.number(time(shape, backend, engine, workload));
    }

    private static double time(Shape shape, String backend, String engine, Workload workload) {
        return 1e6 * Jmh.kernel(shape, backend, engine, workload, 2) / shape.multiplyAdds(workload.n());
    }
}
