package org.padiclinalg.dgemm;

import java.util.Optional;
import org.padiclinalg.arithmetic.Arithmetic;

/**
 * Decides when one family of vector kernels starts. Until the JIT has compiled them they are so slow that they cost most of
 * a second, so they wait until the plain loops have lost about that much. Both give the same answers.
 */
public final class VectorGate {
    /** Multiply-adds, counted over the life of the JVM. */
    private static final long THRESHOLD = 1L << 31;

    /** Threads may lose each other's updates, which only delays the switch. */
    private long work;

    /** Starts closed. */
    public VectorGate() {}

    /** Counts an operation, and tells whether it should use the vector kernels. Forcing an engine skips the wait. */
    public boolean admits(long multiplyAdds, Arithmetic arithmetic) {
        Optional<String> forced = arithmetic.engine();
        if (forced.isPresent() && !forced.get().equals("jblas")) {
            return forced.get().equals("vector") && VectorSupport.isActive();
        }
        if (work < THRESHOLD) {
            work += multiplyAdds;
        }
        return work >= THRESHOLD && VectorSupport.isActive();
    }
}
