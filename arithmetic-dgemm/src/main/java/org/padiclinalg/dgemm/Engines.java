package org.padiclinalg.dgemm;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.padiclinalg.arithmetic.Arithmetic;

/**
 * An engine, and why it was chosen.
 *
 * @param engine the engine to use
 * @param reason for people
 */
public record Engines(Engine engine, String reason) {
    private static final List<String> NAMES = List.of("vector", "plain", "jblas");
    private static final VectorGate GATE = new VectorGate();
    private static final Map<String, Engines> CHOSEN = new ConcurrentHashMap<>();

    /** Fails if the settings force an engine that does not exist. Loads nothing. */
    public static void check(Arithmetic arithmetic) {
        String name = arithmetic.engine().orElse("plain");
        if (!NAMES.contains(name)) {
            throw new IllegalArgumentException(
                    "there is no engine '" + name + "'; choose one of " + String.join(", ", NAMES));
        }
    }

    /**
     * Returns the forced engine if it can run, and otherwise the fastest that can. jblas is never the automatic choice:
     * it is slower than the vector engine, and takes longer to load than most products take in the plain one.
     */
    public static Engines choose(Arithmetic arithmetic) {
        check(arithmetic);
        return CHOSEN.computeIfAbsent(arithmetic.engine().orElse("vector"), Engines::load);
    }

    /** Returns the engine for a product of this size: {@link #choose}, once the {@link VectorGate} is open. */
    public static Engine forWork(Arithmetic arithmetic, long multiplyAdds) {
        return arithmetic.engine().isPresent() || GATE.admits(multiplyAdds, arithmetic)
                ? choose(arithmetic).engine()
                : new PlainEngine();
    }

    private static Engines load(String name) {
        if (name.equals("plain")) {
            return new Engines(new PlainEngine(), "it was asked for");
        }
        if (name.equals("jblas")) {
            try {
                return new Engines(new JblasEngine(), "it was asked for");
            } catch (LinkageError | RuntimeException e) {
                return new Engines(fastest(), "jblas cannot be loaded (" + e + ")");
            }
        }
        return new Engines(fastest(), VectorSupport.reason());
    }

    private static Engine fastest() {
        return VectorSupport.isActive() ? new VectorEngine() : new PlainEngine();
    }

    @Override
    public String toString() {
        return "dgemm: " + engine.name() + ", because " + reason;
    }
}
