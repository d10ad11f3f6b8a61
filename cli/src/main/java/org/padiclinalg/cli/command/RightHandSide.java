package org.padiclinalg.cli.command;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.cli.terminal.Origin;
import org.padiclinalg.cli.terminal.Terminal;
import org.padiclinalg.text.InputException;
import org.padiclinalg.text.MatrixReader;
import org.padiclinalg.text.ReadOptions;

/** The B of MX = B. It is read before M, but parsed after it, since it may leave p and N to M. */
final class RightHandSide {
    private final byte[] bytes;
    private final Optional<Integer> precision;
    private final Terminal terminal;
    private @Nullable PadicMatrix last;
    private int lastPrecision;

    private RightHandSide(byte[] bytes, Optional<Integer> precision, Terminal terminal) {
        this.bytes = bytes;
        this.precision = precision;
        this.terminal = terminal;
    }

    static RightHandSide read(Optional<Path> file, Optional<Integer> precision, Terminal terminal) throws IOException {
        try (Origin origin = Origin.open(file, terminal)) {
            return new RightHandSide(origin.readAllBytes(), precision, terminal);
        }
    }

    /** Returns B over the field of M. */
    synchronized PadicMatrix matching(PadicMatrix m) {
        if (last == null || !last.prime().equals(m.prime()) || lastPrecision != m.precision()) {
            last = parseFor(m);
            lastPrecision = m.precision();
        }
        return last;
    }

    private PadicMatrix parseFor(PadicMatrix m) {
        ReadOptions options =
                ReadOptions.defaults().withPrime(m.prime()).withWarnings(warning -> terminal.warn("--rhs: " + warning));
        try {
            PadicMatrix own = parse(options);
            return precision.map(own::truncate).orElse(own);
        } catch (InputException withoutPrecision) {
            // If the precision was not what it lacked, it fails again for the same reason.
            try {
                return parse(options.withPrecision(m.precision()));
            } catch (InputException e) {
                throw new IllegalArgumentException("--rhs: " + e.getMessage(), e);
            }
        }
    }

    private PadicMatrix parse(ReadOptions options) {
        try (MatrixReader reader = MatrixReader.open(new ByteArrayInputStream(bytes), options)) {
            checkArgument(!reader.isBatch(), "--rhs takes one matrix, not a batch");
            return reader.next().orElseThrow().parse().matrix();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
