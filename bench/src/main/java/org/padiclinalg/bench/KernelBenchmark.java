package org.padiclinalg.bench;

import static com.google.common.base.Preconditions.checkState;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Sample;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;

/** One product of blocks, on one thread. Its shape decides the kernel. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(
        value = 1,
        jvmArgsAppend = {
            Jmh.VECTOR_API,
            Jmh.NATIVE_ACCESS,
            Jmh.COLLECTOR,
            Jmh.HEAP,
            Jmh.HOT_INLINING,
            Jmh.COMPILED_INLINING
        })
public class KernelBenchmark {
    /** What is multiplied. */
    public enum Shape {
        /** A column by a row: n row updates. */
        RANK_ONE,
        /** A matrix by a column: n dot products. */
        MATRIX_VECTOR,
        /** Two matrices. */
        PRODUCT;

        long multiplyAdds(int n) {
            return (long) n * n * (this == PRODUCT ? n : 1);
        }
    }

    @Param
    public Shape shape = Shape.PRODUCT;

    @Param({"long", "radix", "bigint"})
    public String backend = "";

    @Param("7^10")
    public String modulus = "";

    @Param("300")
    public int n;

    @Param("vector")
    public String engine = "";

    private final List<Block> factors = new ArrayList<>();

    @Setup
    public void makeFactors() {
        Workload workload = Workload.of(modulus, n, Sample.UNIFORM);
        Arithmetic arithmetic = Arithmetic.automatic().withThreads(1).withEngine(engine);
        ResidueRing ring = backend.equals(Jmh.AUTOMATIC)
                ? arithmetic.ring(workload.prime(), workload.precision())
                : arithmetic.ring(backend, workload.prime(), workload.precision());
        checkState(
                ring.backend().kernels(arithmetic).stream()
                        .noneMatch(line -> line.startsWith("dgemm:") && !line.startsWith("dgemm: " + engine)),
                "the engine %s cannot run here",
                engine);
        List<PadicMatrix> pair = workload.matrices(2);
        Block a = Workload.block(pair.get(0), ring);
        Block b = Workload.block(pair.get(1), ring);
        factors.add(shape == Shape.RANK_ONE ? a.column(0) : a);
        factors.add(
                shape == Shape.PRODUCT
                        ? b
                        : shape == Shape.RANK_ONE ? b.row(0) : b.row(0).transposed());
        factors.add(ring.zero(n, factors.get(1).columns()));
    }

    @Benchmark
    public Block run() {
        factors.get(2).addProduct(factors.get(0), factors.get(1));
        return factors.get(2);
    }

    /** Compares the last row of the product with schoolbook arithmetic. */
    @TearDown
    public void check() {
        Block a = factors.get(0);
        Block b = factors.get(1);
        Block product = a.times(b);
        for (int j = 0; j < b.columns(); j++) {
            BigInteger sum = BigInteger.ZERO;
            for (int k = 0; k < b.rows(); k++) {
                sum = sum.add(a.get(n - 1, k).multiply(b.get(k, j)));
            }
            checkState(sum.mod(a.ring().modulus().value()).equals(product.get(n - 1, j)), "the product is wrong");
        }
    }
}
