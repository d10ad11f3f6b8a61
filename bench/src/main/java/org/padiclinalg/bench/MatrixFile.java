package org.padiclinalg.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.operators.Operators;

/** Hands an integral square matrix to another process: a line with n, p and N, and then the rows of its centred lift. */
final class MatrixFile {
    private MatrixFile() {}

    /** Returns a row of the lift whose entries are least in absolute value. */
    static List<String> centredRow(PadicMatrix m, int i) {
        BigInteger q = m.prime().pow(m.precision());
        return IntStream.range(0, m.columns())
                .mapToObj(j -> m.value(i, j).numerator())
                .map(x -> (x.shiftLeft(1).compareTo(q) > 0 ? x.subtract(q) : x).toString())
                .toList();
    }

    static Path write(Path file, PadicMatrix m) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(m.rows() + " " + m.prime() + " " + m.precision() + "\n");
            for (int i = 0; i < m.rows(); i++) {
                out.write(String.join(" ", centredRow(m, i)) + "\n");
            }
        }
        return file;
    }

    static PadicMatrix read(Path file) throws IOException {
        try (BufferedReader in = Files.newBufferedReader(file)) {
            BigInteger[][] lines = in.lines()
                    .map(line ->
                            Arrays.stream(line.split(" ")).map(BigInteger::new).toArray(BigInteger[]::new))
                    .toArray(BigInteger[][]::new);
            return Operators.of(
                    lines[0][1].intValueExact(),
                    lines[0][2].intValueExact(),
                    Arrays.copyOfRange(lines, 1, lines.length));
        }
    }
}
