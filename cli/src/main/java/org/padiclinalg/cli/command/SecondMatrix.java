package org.padiclinalg.cli.command;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.cli.job.Failure;
import org.padiclinalg.cli.job.Options;
import org.padiclinalg.cli.job.Problem;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.option.Option;
import org.padiclinalg.cli.terminal.Origin;
import org.padiclinalg.cli.terminal.Terminal;
import org.padiclinalg.text.InputException;
import org.padiclinalg.text.MatrixReader;
import org.padiclinalg.text.ReadOptions;

/** A matrix that an option names, such as the B of MX = B. It is read before M, but parsed after it, since it may leave p and N to M. */
final class SecondMatrix {
    private final String flag;
    private final byte[] bytes;
    private final Optional<Integer> precision;
    private final Terminal terminal;
    private @Nullable Read<PadicMatrix> last;
    private @Nullable Read<UnramifiedMatrix> lastOverExtension;
    private int lastPrecision;
    private int lastPrecisionOverExtension;

    /** A matrix, and what was assumed in reading it. */
    private record Read<T>(T matrix, List<String> warnings) {
        T usedFor(Problem problem) {
            problem.recorder().assume(warnings);
            return matrix;
        }
    }

    private SecondMatrix(String flag, byte[] bytes, Optional<Integer> precision, Terminal terminal) {
        this.flag = flag;
        this.bytes = bytes;
        this.precision = precision;
        this.terminal = terminal;
    }

    static SecondMatrix read(Option<Path> option, String name, Arguments arguments, Terminal terminal)
            throws IOException {
        Optional<Path> file =
                arguments.get(option).filter(path -> !path.toString().equals("-"));
        checkInput(
                file.isPresent() || arguments.file().isPresent(),
                "M and %s cannot both come from standard input; give a file for one",
                name);
        try (Origin origin = Origin.open(file, terminal)) {
            return new SecondMatrix(option.name(), origin.readAllBytes(), arguments.get(Options.PRECISION), terminal);
        }
    }

    /** Returns the matrix over the field of M, and adds its warnings to those of the problem. */
    synchronized PadicMatrix matching(Problem problem) {
        PadicMatrix m = problem.matrix();
        if (last == null || !last.matrix().prime().equals(m.prime()) || lastPrecision != m.largestPrecision()) {
            last = parseFor(m, ReadOptions.defaults(), MatrixReader.Item::matrix, PadicMatrix::truncate);
            lastPrecision = m.largestPrecision();
        }
        return last.usedFor(problem);
    }

    /** The same over an extension. */
    synchronized UnramifiedMatrix matching(Problem problem, UnramifiedMatrix m) {
        PadicMatrix plane = m.coefficients().get(0);
        if (lastOverExtension == null
                || !lastOverExtension.matrix().field().equals(m.field())
                || lastPrecisionOverExtension != plane.largestPrecision()) {
            lastOverExtension = parseFor(
                    plane,
                    ReadOptions.defaults().withModulus(m.field().modulus()),
                    item -> item.unramified().orElseThrow(),
                    UnramifiedMatrix::truncate);
            lastPrecisionOverExtension = plane.largestPrecision();
        }
        return lastOverExtension.usedFor(problem);
    }

    private <T> Read<T> parseFor(
            PadicMatrix m,
            ReadOptions field,
            Function<MatrixReader.Item, T> matrix,
            BiFunction<T, Integer, T> truncate) {
        ReadOptions options = field.withPrime(m.prime()).withVectors();
        try {
            MatrixReader.Item item = parse(options);
            T own = matrix.apply(item);
            return announce(precision.map(digits -> truncate.apply(own, digits)).orElse(own), item);
        } catch (InputException withoutPrecision) {
            // If the precision was not what it lacked, it fails again for the same reason.
            try {
                MatrixReader.Item item = parse(options.withPrecision(m.largestPrecision()));
                return announce(matrix.apply(item), item);
            } catch (InputException e) {
                throw new BadInputException(flag + ": " + Failure.of(e).message(), e);
            }
        }
    }

    private <T> Read<T> announce(T matrix, MatrixReader.Item item) {
        List<String> warnings =
                item.warnings().stream().map(warning -> flag + ": " + warning).toList();
        warnings.forEach(terminal::warn);
        return new Read<>(matrix, warnings);
    }

    private MatrixReader.Item parse(ReadOptions options) {
        try (MatrixReader reader = MatrixReader.open(new ByteArrayInputStream(bytes), options)) {
            checkInput(!reader.isBatch(), "%s takes one matrix, not a batch", flag);
            return reader.next().orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
