package org.padiclinalg;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.progress.Listener;
import org.padiclinalg.progress.Round;

/** The listener of a computation whose {@link Result} is wanted. It passes everything on, and keeps what the result needs. */
final class Minutes implements Listener {
    private final Listener next;
    private final Set<String> limits = new TreeSet<>();

    /** The last value that had a certificate. Earlier ones were steps towards it, and their witnesses may be large. */
    private @Nullable Object value;

    private Supplier<Optional<Certificate>> certificate = Optional::empty;

    Minutes(Listener next) {
        this.next = next;
    }

    /** Returns a value, and notes how to make its certificate if the settings are those of a {@link Result}. */
    static <T> T certified(Settings settings, T value, Supplier<Certificate> certificate) {
        if (settings.context().listener() instanceof Minutes minutes) {
            minutes.value = value;
            minutes.certificate = () -> Optional.of(certificate.get());
        }
        return value;
    }

    /** Returns what makes the certificate of this very object. */
    @SuppressWarnings("ReferenceEquality")
    Supplier<Optional<Certificate>> certificateOf(Object result) {
        return result == value ? certificate : Optional::empty;
    }

    List<String> limits() {
        return List.copyOf(limits);
    }

    @Override
    public void started(String backend, String method) {
        next.started(backend, method);
    }

    @Override
    public void round(Round round) {
        next.round(round);
    }

    @Override
    public void progress(String stage, int done, int total) {
        next.progress(stage, done, total);
    }

    @Override
    public void limited(String shortfall) {
        limits.add(shortfall);
        next.limited(shortfall);
    }
}
