package org.padiclinalg.bench;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Sample;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Backend;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Modulus;
import org.padiclinalg.arithmetic.ResidueRing;

/** Seeded matrices of one kind, size and modulus. */
record Workload(BigInteger prime, int precision, int n, Sample kind) {
    /** Reads a modulus written as {@code 7^10}. */
    static Workload of(String modulus, int n, Sample kind) {
        int caret = modulus.indexOf('^');
        checkArgument(caret > 0, "write the modulus as p^N, not %s", modulus);
        return new Workload(
                new BigInteger(modulus.substring(0, caret)), Integer.parseInt(modulus.substring(caret + 1)), n, kind);
    }

    String modulus() {
        return prime + "^" + precision;
    }

    List<PadicMatrix> matrices(int count) {
        return IntStream.range(0, count)
                .mapToObj(seed -> kind.matrix(prime, precision, n, seed))
                .toList();
    }

    /** Returns the backends on the class path that can hold the modulus. */
    List<String> backends() {
        return Arithmetic.automatic().backends().providers().stream()
                .filter(backend ->
                        backend.declines(Modulus.of(prime, precision)).isEmpty())
                .map(Backend::name)
                .toList();
    }

    static Block block(PadicMatrix m, ResidueRing ring) {
        Block block = ring.zero(m.rows(), m.columns());
        for (int i = 0; i < m.rows(); i++) {
            for (int j = 0; j < m.columns(); j++) {
                block.set(i, j, m.value(i, j).numerator());
            }
        }
        return block;
    }

    /** Returns the entries of an integral matrix as text. */
    static String entries(PadicMatrix m, String betweenEntries, String betweenRows) {
        return IntStream.range(0, m.rows())
                .mapToObj(i -> IntStream.range(0, m.columns())
                        .mapToObj(j -> m.value(i, j).toString())
                        .collect(Collectors.joining(betweenEntries)))
                .collect(Collectors.joining(betweenRows));
    }

    @Override
    public String toString() {
        return "n = " + n + ", " + modulus();
    }
}
