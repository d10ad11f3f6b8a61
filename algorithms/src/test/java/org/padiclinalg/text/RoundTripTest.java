package org.padiclinalg.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;

class RoundTripTest {
    @Test
    void anInverseInJsonReadsBackAtItsOwnPrecision() {
        String result = "{\"p\":\"5\",\"precision\":6,\"inverse\":{\"matrix\":[[\"1/5\"]],\"precision\":4}";
        assertThat(MatrixReader.parse(result + "}")).hasToString("[1/5] + O(5^4)");
        assertThat(MatrixReader.parse(result + ",\"matrix\":[[5]]}")).hasToString("[5] + O(5^6)");
    }

    private static final List<BigInteger> PRIMES = Stream.of("2", "3", "7", "101", "2147483647", "18446744073709551629")
            .map(BigInteger::new)
            .toList();

    @Provide
    Arbitrary<PadicMatrix> matrices() {
        Arbitrary<Integer> sides = Arbitraries.integers().between(0, 4);
        return Combinators.combine(
                        Arbitraries.of(PRIMES),
                        Arbitraries.integers().between(-3, 30),
                        sides,
                        sides,
                        Arbitraries.longs())
                .as(RoundTripTest::random);
    }

    private static PadicMatrix random(BigInteger prime, int precision, int rows, int columns, long seed) {
        Random random = new Random(seed);
        RationalMatrix.Builder entries = new RationalMatrix.Builder();
        for (int index = 0; index < rows * columns; index++) {
            BigInteger top = new BigInteger(random.nextInt(4) * random.nextInt(30), random)
                    .multiply(prime.pow(random.nextInt(3)));
            entries.set(
                    index,
                    new Rational(
                            random.nextBoolean() ? top : top.negate(),
                            prime.pow(random.nextInt(2) * random.nextInt(6))));
        }
        return PadicMatrix.of(prime, precision, entries.build(rows, columns));
    }

    @Property(seed = "1", tries = 600)
    void aDocumentReadsBack(@ForAll("matrices") PadicMatrix matrix, @ForAll Format format) {
        List<String> warnings = new ArrayList<>();
        assertThat(MatrixReader.parse(
                        MatrixWriter.toString(matrix, format),
                        ReadOptions.defaults().withWarnings(warnings::add)))
                .isEqualTo(matrix);
        assertThat(warnings).isEmpty();
    }

    @Provide
    Arbitrary<Format> statements() {
        return Arbitraries.of(Format.class).filter(format -> format != Format.JSON && format != Format.LATEX);
    }

    @Property(seed = "2", tries = 400)
    void anAssignmentAmongOtherResultsReadsBack(
            @ForAll("matrices") PadicMatrix matrix, @ForAll("statements") Format format, @ForAll String remark)
            throws IOException {
        StringBuilder text = new StringBuilder();
        MatrixWriter writer = new MatrixWriter(text, format);
        writer.comment(remark);
        writer.prelude(matrix.prime(), 50);
        writer.assign("T", matrix, List.of(1, 2, 1));
        writer.assign("blocks", writer.list(List.of("1", "2", "1")));
        writer.assign("d", writer.scalar(Padic.of(matrix.prime(), 1, Rational.of(5))));
        writer.assign("verified", writer.bool(true));
        assertThat(MatrixReader.parse(text.toString())).as("%s", text).isEqualTo(matrix);
    }

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.strings()
                .withChars("\"'\\$#/*();{}[]\n\t a1\u00e9\u2212")
                .ofMaxLength(12);
    }

    @Property(seed = "3", tries = 300)
    void aNameStaysText(@ForAll("names") String name, @ForAll Format format) throws IOException {
        PadicMatrix matrix = Samples.matrix(3, "1 2; 3 4");
        StringBuilder text = new StringBuilder();
        new MatrixWriter(text, format).document(matrix, Optional.of(name));
        MatrixInput input = Samples.open(text.toString(), ReadOptions.defaults())
                .next()
                .orElseThrow()
                .parse();
        assertThat(input.name()).isEqualTo(format == Format.LATEX ? Optional.empty() : Optional.of(name));
        assertThat(input.matrix()).isEqualTo(matrix);
    }

    @Property(seed = "4", tries = 200)
    void aSeriesReadsBack(@ForAll("matrices") PadicMatrix matrix) {
        if (matrix.rows() * matrix.columns() > 0) {
            assertThat(MatrixReader.parse(matrix.get(0, 0).toString()).get(0, 0))
                    .isEqualTo(matrix.get(0, 0));
            assertThat(MatrixReader.parse(matrix.toString())).isEqualTo(matrix);
        }
    }
}
