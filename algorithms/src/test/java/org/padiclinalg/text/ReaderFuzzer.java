package org.padiclinalg.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.number.RationalMatrix;

/** The Jazzer target: any bytes give a matrix that reads back, or one line of {@link InputException}. */
public final class ReaderFuzzer {
    /** Larger matrices are within the limits, but would spend the run on arithmetic. */
    private static final int MAX_ENTRIES = 100;

    private static final int MAX_BITS = 2000;

    private ReaderFuzzer() {}

    /** Tries the bytes without options and with them; docs/formats.md has the command. */
    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        matricesIn(data, ReadOptions.defaults());
        matricesIn(data, Samples.FLAGS);
        matricesIn(data, Samples.FLAGS.withModulus("a^2 + 1"));
    }

    static int matricesIn(byte[] data, ReadOptions options) throws IOException {
        int count = 0;
        try (MatrixReader reader = MatrixReader.open(new ByteArrayInputStream(data), options)) {
            for (var item = reader.next(); item.isPresent(); item = reader.next()) {
                count += check(item.get(), Format.values()[data.length % Format.values().length]) ? 1 : 0;
            }
        } catch (InputException e) {
            checkMessage(e);
        }
        return count;
    }

    private static boolean check(MatrixReader.Item item, Format format) {
        Optional<String> name = item.name();
        MatrixInput input;
        try {
            if (item.unramified().isPresent()) {
                checkExtension(item.unramified().get(), format);
                return true;
            }
            input = item.parse();
        } catch (InputException e) {
            checkMessage(e);
            return false;
        }
        require(name.equals(input.name()), "the item has another name");
        RationalMatrix entries = input.entries();
        if ((entries.rows() + 1L) * (entries.columns() + 1) <= MAX_ENTRIES && isShort(input)) {
            PadicMatrix matrix = input.matrix();
            String text = MatrixWriter.toString(matrix, format);
            try {
                require(MatrixReader.parse(text).equals(matrix), text);
            } catch (InputException e) {
                throw new AssertionError(text, e);
            }
        }
        return true;
    }

    private static void checkExtension(UnramifiedMatrix given, Format format) {
        int bits = given.field().prime().bitLength();
        UnramifiedMatrix matrix = given.truncate(given.precision());
        if ((matrix.rows() + 1L) * (matrix.columns() + 1) <= MAX_ENTRIES
                && (long) bits * Math.max(Math.abs(matrix.precision()), -matrix.valuation()) <= MAX_BITS) {
            String text = MatrixWriter.toString(matrix, format);
            try {
                require(
                        MatrixReader.parseUnramified(
                                        text,
                                        ReadOptions.defaults()
                                                .withModulus(matrix.field().modulus()))
                                .equals(matrix),
                        text);
            } catch (InputException e) {
                throw new AssertionError(text, e);
            }
        }
    }

    private static boolean isShort(MatrixInput input) {
        long bits = Math.abs((long) input.precision()) * input.prime().bitLength();
        for (int i = 0; i < input.entries().rows(); i++) {
            for (int j = 0; j < input.entries().columns(); j++) {
                bits = Math.max(bits, input.entries().get(i, j).denominator().bitLength());
            }
        }
        return bits <= MAX_BITS;
    }

    private static void checkMessage(InputException fault) {
        String message = fault.getMessage();
        require(message.lines().count() == 1 && message.length() < 1000, message);
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new AssertionError(message);
        }
    }
}
