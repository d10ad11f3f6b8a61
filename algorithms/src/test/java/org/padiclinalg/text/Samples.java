package org.padiclinalg.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;

/** The sample files. Each holds [10 -3; 21 2/7] + O(7^3), with 5 for 2/7 if its name starts with z. */
final class Samples {
    static final ReadOptions SEVEN = ReadOptions.defaults().withPrime(BigInteger.valueOf(7));
    static final ReadOptions FLAGS = SEVEN.withPrecision(3);

    private Samples() {}

    static List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/org/padiclinalg/text/samples"))) {
            return files.sorted().toList();
        }
    }

    static PadicMatrix expected(Path file) {
        return matrix(3, "10 -3; 21 " + (file.getFileName().toString().startsWith("z") ? "5" : "2/7"));
    }

    /** Builds a matrix over Q_7 from rows such as "1 2; 3 4/7", without the reader under test. */
    static PadicMatrix matrix(int precision, String rows) {
        Rational[][] entries = Arrays.stream(rows.split("; "))
                .map(row -> Arrays.stream(row.split(" ")).map(Samples::rational).toArray(Rational[]::new))
                .toArray(Rational[][]::new);
        return PadicMatrix.of(BigInteger.valueOf(7), precision, RationalMatrix.of(entries));
    }

    private static Rational rational(String text) {
        String[] parts = (text + "/1").split("/");
        return new Rational(new BigInteger(parts[0]), new BigInteger(parts[1]));
    }

    static MatrixReader open(String text, ReadOptions options) throws IOException {
        return MatrixReader.open(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), options);
    }
}
