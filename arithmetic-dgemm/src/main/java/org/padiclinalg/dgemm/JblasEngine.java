package org.padiclinalg.dgemm;

import java.util.Arrays;
import org.jblas.NativeBlas;
import org.jblas.util.Logger;

/** Dgemm in the native library that jblas ships. */
final class JblasEngine implements Engine {
    /** The native library is not thread-safe. */
    private static final Object LOCK = new Object();

    /** Loads the library and multiplies once, because jblas hides a failure to link until the first call. */
    JblasEngine() {
        // jblas would report its temporary files, and a failure to load, on standard error.
        Logger.getLogger().setLevel(Logger.ERROR + 1);
        double[] product = new double[4];
        prepare(new double[] {5, 6, 7, 8}, 0, 2, 2).addProduct(new double[] {1, 2, 3, 4}, 0, 2, product, 0);
        if (!Arrays.equals(product, new double[] {19, 22, 43, 50})) {
            throw new IllegalStateException("it multiplies wrongly");
        }
    }

    /** Returns the module that loads the native library. */
    static Module module() {
        return Logger.class.getModule();
    }

    @Override
    public String name() {
        return "jblas";
    }

    @Override
    public Operand prepare(double[] b, int offset, int depth, int columns) {
        // jblas copies each array whole on every call, so it gets only the parts that it needs.
        double[] right = Arrays.copyOfRange(b, offset, offset + depth * columns);
        return (a, aOffset, rows, c, cOffset) -> {
            double[] left = Arrays.copyOfRange(a, aOffset, aOffset + rows * depth);
            double[] product = Arrays.copyOfRange(c, cOffset, cOffset + rows * columns);
            synchronized (LOCK) {
                // BLAS stores columns, so it sees the transposes, in the other order.
                NativeBlas.dgemm(
                        'N', 'N', columns, rows, depth, 1, right, 0, columns, left, 0, depth, 1, product, 0, columns);
            }
            System.arraycopy(product, 0, c, cOffset, product.length);
        };
    }
}
