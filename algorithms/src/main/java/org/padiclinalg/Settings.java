package org.padiclinalg;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import com.google.common.base.Suppliers;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Backend;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Services;
import org.padiclinalg.lifting.Lifting;
import org.padiclinalg.method.EigenMethod;
import org.padiclinalg.method.SchurMethod;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.work.Context;

/** How to compute: the backend, the method, the threads. Immutable; pass it to {@link PadicMatrix#with}. */
public final class Settings {

    private static final Settings DEFAULTS = loading(Settings.class.getClassLoader(), Arithmetic.automatic());

    private final Methods methods;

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

    private Settings(Methods methods, String method, Context context) {
        this.methods = methods;
        this.method = method;
        this.context = context;
    }

    private static Settings loading(ClassLoader loader, Arithmetic arithmetic) {
        return new Settings(
                new Methods(loader), "", new Context(Listener.NONE, Context.DEFAULT_BUDGET, arithmetic, ""));
    }

    private Settings with(Listener listener, long budget, Arithmetic arithmetic, String backend) {
        return new Settings(methods, method, new Context(listener, budget, arithmetic, backend));
    }

    private Settings with(Arithmetic arithmetic, String backend) {
        return with(context.listener(), context.budget(), arithmetic, backend);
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
        arithmetic().backends().named(name, Backend::name, "backend");
        return with(arithmetic(), name);
    }

    Settings withAutomaticBackend() {
        return with(arithmetic(), "");
    }

    /**
     * Chooses a method for Schur forms, for eigenvalues, or for both if both have that name. The other job keeps its default.
     * A name that neither has is refused when one of them runs.
     */
    public Settings withMethod(String name) {
        return new Settings(methods, name, context);
    }

    /** Limits the threads of one computation. Results do not depend on the number. */
    public Settings withThreads(int count) {
        return with(arithmetic().withThreads(count), context.backend());
    }

    /**
     * Forces the engine of large products: {@code vector}, {@code plain} or {@code jblas}. The first two choose the row
     * kernels as well. By default the work starts on plain loops, and moves to vectors once there has been enough of it.
     */
    public Settings withEngine(String name) {
        return with(arithmetic().withEngine(name), context.backend());
    }

    /** Sets who hears of the progress. */
    public Settings withListener(Listener other) {
        return with(other, context.budget(), arithmetic(), context.backend());
    }

    /**
     * Sets the work budget: the most multiplications of 64-bit words that an optional step may take, by default 10^10. Such
     * steps give chi the digits beyond the Hodge bound, and split blocks of a Schur form that the input does not
     * separate. Each one that is left out is reported to {@link Listener#limited}.
     */
    public Settings withBudget(long multiplications) {
        checkInput(multiplications >= 0, "the budget must not be negative, but is %s", multiplications);
        return with(context.listener(), multiplications, arithmetic(), context.backend());
    }

    /** Returns the backends, the threads and the engine. */
    public Arithmetic arithmetic() {
        return context.arithmetic();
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
        boolean chosen = !method.isEmpty() && (isSchurMethod() || !isEigenMethod());
        return schurMethods().named(chosen ? method : "lifting", SchurMethod::name, "Schur method");
    }

    EigenMethod eigenMethod(Block m) {
        boolean chosen = !method.isEmpty() && (isEigenMethod() || !isSchurMethod());
        String fastest = Lifting.beatsClassical(m) ? "lifting" : "classical";
        return eigenMethods().named(chosen ? method : fastest, EigenMethod::name, "eigenvalue method");
    }

    private boolean isSchurMethod() {
        return schurMethods().providers().stream()
                .anyMatch(known -> known.name().equals(method));
    }

    private boolean isEigenMethod() {
        return eigenMethods().providers().stream()
                .anyMatch(known -> known.name().equals(method));
    }

    Context context() {
        return context;
    }
}
