package org.padiclinalg.dgemm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.BadInputException;

/**
 * An engine, and why it was chosen.
 *
 * @param engine the engine to use
 * @param reason for people
 */
public record Engines(Engine engine, String reason) {
    private static final int FIRST_JAVA_THAT_WARNS = 24;
    private static final List<String> NAMES = List.of("vector", "plain", "jblas");
    private static final VectorGate GATE = new VectorGate(Engines::runSample, 1L << 29);
    private static final EngineRace RACE = new EngineRace(Engines::admitted, Engines::quietJblas, System::nanoTime);
    private static final Map<String, Engines> CHOSEN = new ConcurrentHashMap<>();

    /** Fails if the settings force an engine that does not exist. Loads nothing. */
    public static void check(Arithmetic arithmetic) {
        String name = arithmetic.engine().orElse("plain");
        if (!NAMES.contains(name)) {
            throw new BadInputException("there is no engine '" + name + "'; choose one of " + String.join(", ", NAMES));
        }
    }

    /** Returns the forced engine if it can run, and otherwise the fastest built-in one that can. */
    public static Engines choose(Arithmetic arithmetic) {
        check(arithmetic);
        return CHOSEN.computeIfAbsent(arithmetic.engine().orElse("vector"), Engines::load);
    }

    /**
     * Returns the engine for some products with this shortest side. Unless one is forced, that is jblas where it has won the
     * {@link EngineRace}, and otherwise {@link #choose}, once the {@link VectorGate} is open.
     */
    public static Engine forWork(Arithmetic arithmetic, long multiplyAdds, int side) {
        if (arithmetic.engine().isPresent()) {
            return choose(arithmetic).engine();
        }
        boolean open = GATE.admits(multiplyAdds, arithmetic);
        if (!open && GATE.isWarmingUp()) {
            return new PlainEngine();
        }
        return RACE.winner(multiplyAdds, side, arithmetic.threads()).orElseGet(Engines::admitted);
    }

    private static Engine admitted() {
        return GATE.isOpen() ? fastest() : new PlainEngine();
    }

    /** Says if the forced engine cannot run, and which one does. */
    public static List<String> warnings(Arithmetic arithmetic) {
        return arithmetic.engine().stream()
                .filter(name -> !choose(arithmetic).engine.name().equals(name))
                .map(name -> "the engine '" + name + "' cannot run, because " + choose(arithmetic).reason + "; using '"
                        + choose(arithmetic).engine.name() + "'")
                .toList();
    }

    /** Tells whether later products may get a faster engine than the next. */
    public static boolean isWarmingUp(Arithmetic arithmetic) {
        return arithmetic.engine().isEmpty() && GATE.isWarmingUp();
    }

    /** Loads jblas if it is there, and if the JVM would not warn of its native library. */
    private static Optional<Engine> quietJblas() {
        try {
            boolean permitted = Runtime.version().feature() < FIRST_JAVA_THAT_WARNS
                    || Module.class
                            .getMethod("isNativeAccessEnabled")
                            .invoke(JblasEngine.module())
                            .equals(true);
            return permitted ? Optional.of(new JblasEngine()) : Optional.empty();
        } catch (LinkageError | RuntimeException | ReflectiveOperationException e) {
            return Optional.empty();
        }
    }

    private static void runSample() {
        VectorEngine.runSample();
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
