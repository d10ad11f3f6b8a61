package org.padiclinalg.arithmetic;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** A provider of rings Z/p^N, found by {@link ServiceLoader}. It must be safe to share between threads. */
public interface Backend {
    /** Returns the name by which users force this backend. */
    String name();

    /** Of the backends that accept a modulus, the one of highest priority is the automatic choice. */
    int priority();

    /** Returns the reason why this backend cannot work modulo p^N, or nothing if it can. */
    Optional<String> declines(Modulus modulus);

    /** Returns the ring of a modulus that this backend accepts. */
    ResidueRing ring(Modulus modulus, Arithmetic arithmetic);

    /** Says which kernels are active under these settings and why, a line each. */
    default List<String> kernels(Arithmetic arithmetic) {
        return List.of();
    }

    /** Says which of these settings this backend cannot follow, and what it does instead, a line each. */
    default List<String> warnings(Arithmetic arithmetic) {
        return List.of();
    }
}
