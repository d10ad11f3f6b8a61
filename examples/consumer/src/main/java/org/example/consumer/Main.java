package org.example.consumer;

import java.math.BigInteger;
import java.util.List;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Sample;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Backend;
import org.padiclinalg.text.MatrixReader;

/** Prints the engine, the backends, and whether three Schur forms hold. */
public final class Main {
    private Main() {}

    /** Takes no arguments. */
    public static void main(String[] arguments) {
        BigInteger seven = BigInteger.valueOf(7);
        List<PadicMatrix> matrices = List.of(
                MatrixReader.parse("{\"p\": 3, \"precision\": 10, \"matrix\": [[0, 18], [1, 0]]}"),
                Sample.UNIFORM.matrix(seven, 10, 80, 1),
                Sample.UNIFORM.matrix(seven, 40, 40, 1));
        Arithmetic arithmetic = Arithmetic.automatic();
        List<Backend> backends = arithmetic.backends().providers();
        boolean vector = backends.get(0).kernels(arithmetic).get(0).startsWith("rows: vector");
        boolean hold = matrices.stream().allMatch(m -> m.schur().holdsFor(m));
        System.out.println((vector ? "vector " : "plain ")
                + backends.stream().map(Backend::name).toList() + " " + hold);
    }
}
