package org.padiclinalg;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Backend;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.arithmetic.Services;
import org.padiclinalg.lifting.Lifting;
import org.padiclinalg.method.EigenMethod;
import org.padiclinalg.method.SchurMethod;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.work.Context;

/** How to compute: the backend, the method, the threads. Immutable; pass it to {@link PadicMatrix#with}. */
public final class Settings {

    private static final Settings DEFAULTS = loading(Settings.class.getClassLoader(), Arithmetic.automatic());

    private final Arithmetic arithmetic;
    private final Methods methods;
    /** Empty for the automatic choice. */
    private final String backend;

    /** Empty for the automatic choice. */
    private final String method;

    private final Context context;

    /** Loads each service when it is first needed. */
    private static final class Methods {
        final Supplier<Services<SchurMethod>> schur;
        final Supplier<Services<EigenMethod>> eigen;

        Methods(ClassLoader loader) {
            schur = Suppliers.memoize(
                    () -> Services.load(ServiceLoader.load(SchurMethod.class, loader), SchurMethod::name));
            eigen = Suppliers.memoize(
                    () -> Services.load(ServiceLoader.load(EigenMethod.class, loader), EigenMethod::name));
        }
    }

    private Settings(Arithmetic arithmetic, Methods methods, String backend, String method, Context context) {
        this.arithmetic = arithmetic;
        this.methods = methods;
        this.backend = backend;
        this.method = method;
        this.context = context;
    }

    private static Settings loading(ClassLoader loader, Arithmetic arithmetic) {
        return new Settings(arithmetic, new Methods(loader), "", "", Context.DEFAULT);
    }

    /** Returns the automatic choices, among the backends and methods that lie beside this library. */
    public static Settings defaults() {
        return DEFAULTS;
    }

    /** Returns the automatic choices, among the backends and methods that a class loader can see. */
    public static Settings load(ClassLoader loader) {
        return loading(loader, Arithmetic.load(loader));
    }

    /** Forces a backend for the work at the precision of the input. Other precisions get the automatic choice. */
    public Settings withBackend(String name) {
        arithmetic.backends().named(name, Backend::name, "backend");
        return new Settings(arithmetic, methods, name, method, context);
    }

    Settings withAutomaticBackend() {
        return new Settings(arithmetic, methods, "", method, context);
    }

    /** Chooses the method for Schur forms or for eigenvalues; the one that runs must know the name. */
    public Settings withMethod(String name) {
        return new Settings(arithmetic, methods, backend, name, context);
    }

    /** Limits the threads of one computation. Results do not depend on the number. */
    public Settings withThreads(int count) {
        return new Settings(arithmetic.withThreads(count), methods, backend, method, context);
    }

    /**
     * Forces the engine of large products: {@code vector}, {@code plain} or {@code jblas}. The first two choose the row
     * kernels as well. By default the work starts on plain loops, and moves to vectors once there has been enough of it.
     */
    public Settings withEngine(String name) {
        return new Settings(arithmetic.withEngine(name), methods, backend, method, context);
    }

    /** Sets who hears of the progress. */
    public Settings withListener(Listener other) {
        return new Settings(arithmetic, methods, backend, method, new Context(other, context.budget()));
    }

    /**
     * Sets the work budget: the most multiplications of 64-bit words that an optional step may take, by default 10^10. Such
     * steps give chi the digits beyond the Hodge bound, and split blocks of a Schur form that the input does not
     * separate. Each one that is left out is reported to {@link Listener#limited}.
     */
    public Settings withBudget(long multiplications) {
        checkArgument(multiplications >= 0, "the budget must not be negative, but is %s", multiplications);
        return new Settings(arithmetic, methods, backend, method, new Context(context.listener(), multiplications));
    }

    /** Returns the backends, the threads and the engine. */
    public Arithmetic arithmetic() {
        return arithmetic;
    }

    /** Returns the methods for Schur forms. */
    public Services<SchurMethod> schurMethods() {
        return methods.schur.get();
    }

    /** Returns the methods for eigenvalues. */
    public Services<EigenMethod> eigenMethods() {
        return methods.eigen.get();
    }

    SchurMethod schurMethod() {
        return schurMethods().named(method.isEmpty() ? "lifting" : method, SchurMethod::name, "Schur method");
    }

    EigenMethod eigenMethod(Block m) {
        String fastest = Lifting.beatsClassical(m) ? "lifting" : "classical";
        return eigenMethods().named(method.isEmpty() ? fastest : method, EigenMethod::name, "eigenvalue method");
    }

    Listener listener() {
        return context.listener();
    }

    Context context() {
        return context;
    }

    ResidueRing ring(BigInteger prime, int precision) {
        return arithmetic.ring(backend, prime, precision);
    }
}
