package org.padiclinalg.bench;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.padiclinalg.Sample;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.bench.KernelBenchmark.Shape;

/** Nanoseconds for one multiply-add, in each kind of kernel. */
final class KernelSection {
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
        for (Workload workload : Stream.of("7^1", "7^10", "7^17", "7^22", "2^64", "41^100")
                .map(modulus -> Workload.of(modulus, 300, Sample.UNIFORM))
                .toList()) {
            boolean compared = workload.precision() == 10 || workload.prime().equals(BigInteger.TWO);
            for (String backend :
                    compared ? workload.backends() : workload.backends().subList(0, 1)) {
                List<String> row = new ArrayList<>(List.of(workload.modulus(), backend));
                for (Shape shape : Shape.values()) {
                    row.add(cell(shape, backend, "vector", workload));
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
        return table.toString();
    }

    private static String cell(Shape shape, String backend, String engine, Workload workload) {
        Arithmetic forced = Arithmetic.automatic().withEngine(engine);
        if (engine.equals("jblas")
                && forced.ring(BigInteger.TWO, 1).backend().kernels(forced).stream()
                        .noneMatch(line -> line.startsWith("dgemm: jblas"))) {
            return "cannot be loaded";
        }
        return Table.number(1e6 * Jmh.kernel(shape, backend, engine, workload, 1) / shape.multiplyAdds(workload.n()));
    }
}
