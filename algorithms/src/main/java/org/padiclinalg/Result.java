package org.padiclinalg;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The value of a computation, with whether the work budget limited it, and with its certificate.
 *
 * <pre>{@code
 * Result<List<Slope>> result = Result.of(m, PadicMatrix::slopes);
 * }</pre>
 *
 * <p>The function must compute on the matrix or the settings that it is given, and on the calling thread.
 *
 * @param <T> the value
 */
public final class Result<T> {
    private final T value;
    private final List<String> limits;
    private final Supplier<Optional<Certificate>> certificate;

    private Result(T value, List<String> limits, Supplier<Optional<Certificate>> certificate) {
        this.value = value;
        this.limits = limits;
        this.certificate = certificate;
    }

    /** Computes with some settings, as in {@code Result.of(settings, polynomial::factor)}. Their listener still hears it all. */
    public static <T> Result<T> of(Settings settings, Function<Settings, T> computation) {
        Minutes minutes = new Minutes(settings.context().listener());
        T value = computation.apply(settings.withListener(minutes));
        return new Result<>(value, minutes.limits(), minutes.certificateOf(value));
    }

    /** Computes on a matrix, with its settings. */
    public static <T> Result<T> of(PadicMatrix m, Function<PadicMatrix, T> computation) {
        return of(m.settings(), settings -> computation.apply(m.with(settings)));
    }

    /** Computes on a matrix over Q_q, with its settings. */
    public static <T> Result<T> of(UnramifiedMatrix m, Function<UnramifiedMatrix, T> computation) {
        return of(m.settings(), settings -> computation.apply(m.with(settings)));
    }

    /** Computes on an exact matrix, with its settings. The value has all the digits that were asked for, so it is never limited. */
    public static <T> Result<T> of(ExactMatrix m, Function<ExactMatrix, T> computation) {
        Result<T> result = of(m.settings(), settings -> computation.apply(m.heardBy(settings)));
        return new Result<>(result.value, List.of(), result.certificate);
    }

    /** Returns what the function returned. */
    public T value() {
        return value;
    }

    /** Tells whether the work budget ruled out a step. The value is right, but {@link Settings#withBudget} may give more digits. */
    public boolean isLimited() {
        return !limits.isEmpty();
    }

    /** Returns, for people, what the value may lack because of the budget. */
    public List<String> limits() {
        return limits;
    }

    /**
     * Makes the certificate. There is one if the function ended by returning the value of {@code slopes}, {@code eigen}, {@code
     * characteristicPolynomial}, {@code determinant} or {@code factor}.
     */
    public Optional<Certificate> certificate() {
        return certificate.get();
    }
}
