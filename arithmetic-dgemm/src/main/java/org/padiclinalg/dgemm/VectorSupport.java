package org.padiclinalg.dgemm;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import jdk.incubator.vector.DoubleVector;

/** Decides once whether the Vector API is worth using. Without hardware or C2 it is slower than plain loops by far. */
public final class VectorSupport {
    private static final Optional<String> OBSTACLE = findObstacle();

    private VectorSupport() {}

    /** Tells whether vector kernels should run. */
    public static boolean isActive() {
        return OBSTACLE.isEmpty();
    }

    /** Says why vector kernels run, or why not. */
    public static String reason() {
        return OBSTACLE.orElseGet(() -> "the Vector API has " + Hardware.bits() + "-bit registers");
    }

    /** Returns the module of the Vector API. A module that has vector kernels must add it to those that it reads. */
    public static Optional<Module> module() {
        return ModuleLayer.boot().findModule("jdk.incubator.vector");
    }

    private static Optional<String> findObstacle() {
        if (module().isEmpty()) {
            return Optional.of("the JVM was started without --add-modules jdk.incubator.vector");
        }
        module().ifPresent(vector -> VectorSupport.class.getModule().addReads(vector));
        try {
            HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            if (!vm.getVMOption("UseFMA").getValue().equals("true")) {
                return Optional.of("the processor has no fused multiply-add");
            }
            if (!vm.getVMOption("TieredStopAtLevel").getValue().equals("4")) {
                return Optional.of("the optimising compiler is off");
            }
        } catch (RuntimeException | LinkageError e) {
            return Optional.of("this JVM does not say what the processor can do");
        }
        return Hardware.bits() < 128 ? Optional.of("the processor has no vector registers") : Optional.empty();
    }

    /** A class of its own, so that it is linked only when the module is there. */
    private static final class Hardware {
        static int bits() {
            return DoubleVector.SPECIES_PREFERRED.vectorBitSize();
        }
    }
}
