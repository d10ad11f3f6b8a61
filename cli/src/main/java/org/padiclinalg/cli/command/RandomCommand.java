package org.padiclinalg.cli.command;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.Sample;
import org.padiclinalg.cli.job.Command;
import org.padiclinalg.cli.job.Options;
import org.padiclinalg.cli.job.Status;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.option.Option;
import org.padiclinalg.cli.option.Usage;
import org.padiclinalg.cli.terminal.Destination;
import org.padiclinalg.cli.terminal.Progress;
import org.padiclinalg.cli.terminal.Terminal;
import org.padiclinalg.text.Format;
import org.padiclinalg.text.Limits;
import org.padiclinalg.text.MatrixReader;
import org.padiclinalg.text.MatrixWriter;
import org.padiclinalg.text.ReadOptions;

/** {@code padic random}. */
public final class RandomCommand implements Command {
    private static final Option<BigInteger> PRIME =
            Option.integer("P", "The prime.", "-p", "--prime").required();
    private static final Option<Integer> PRECISION = Option.between(
                    1, Limits.MAX_BITS, "N", "The digits of each entry.", "-N", "--precision")
            .required();
    private static final Option<Integer> SIZE = Option.between(
                    1, (int) Math.sqrt(Limits.MAX_ENTRIES), "ROWS", "The rows, and the columns.", "-n", "--size")
            .required();
    private static final Option<Sample> KIND = Option.choice(
            Sample.class,
            "Uniform entries (the default); eigenvalues in Z_p, apart or in close groups; or nilpotent modulo p.",
            "--kind");
    private static final Option<BigInteger> SEED =
            Option.integer("SEED", "The same seed gives the same matrix. By default 1.", "--seed");
    private static final Option<Integer> COUNT = Option.between(
            1, Integer.MAX_VALUE, "K", "Make a batch in JSON Lines, with the seeds SEED, SEED + 1, ...", "--count");

    @Override
    public Usage usage() {
        return new Usage(
                "A seeded sample matrix, or a batch of them.",
                "padic random -p 7 -N 10 -n 300 --kind split | padic eigen --stats",
                Usage.Input.NONE,
                List.of(PRIME, PRECISION, SIZE, KIND, SEED, COUNT, Options.FORMAT, Options.OUTPUT));
    }

    @Override
    public Status run(Arguments arguments, Terminal terminal) throws IOException {
        BigInteger prime = arguments.get(PRIME).orElseThrow();
        int precision = arguments.get(PRECISION).orElseThrow();
        int size = arguments.get(SIZE).orElseThrow();
        // The reader refuses, in its own words, a p or an N that it would not read back.
        MatrixReader.parse("[[1]]", ReadOptions.defaults().withPrime(prime).withPrecision(precision));
        Sample kind = arguments.get(KIND).orElse(Sample.UNIFORM);
        long seed = arguments.get(SEED).orElse(BigInteger.ONE).longValue();
        int count = arguments.get(COUNT).orElse(1);
        Format format = arguments.get(Options.FORMAT).orElse(arguments.has(COUNT) ? Format.JSON : Format.TEXT);
        checkInput(count == 1 || format == Format.JSON, "a batch is JSON Lines; leave out --format or --count");
        try (Destination out = Destination.open(arguments.get(Options.OUTPUT), terminal);
                Progress progress = new Progress(terminal)) {
            // Standard output may be a terminal, or a pipe to a command with a bar of its own.
            if (out.isStandard()) {
                progress.end();
            }
            MatrixWriter writer = new MatrixWriter(out.writer(), format);
            for (int k = 0; k < count; k++) {
                progress.stage("sampling", k, count == 1 ? -1 : count, "");
                writer.document(kind.matrix(prime, precision, size, seed + k), Optional.empty());
            }
            out.commit();
        }
        return Status.DONE;
    }
}
