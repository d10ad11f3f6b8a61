package org.padiclinalg.proof;

import static org.padiclinalg.work.Context.DEFAULT;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.padiclinalg.Exact;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.scaled.EntrywiseMatrix;
import org.padiclinalg.scaled.EntrywiseMatrix.Entry;
import org.padiclinalg.scaled.ScaledBlock;

/** Inputs and witnesses over Q_5 that are written by hand. A table is a text such as {@code "1 2; 3 4"}. */
final class Examples {
    static final BigInteger P = BigInteger.valueOf(5);

    private Examples() {}

    static long[][] table(String text) {
        return Arrays.stream(text.split(";"))
                .map(row -> Arrays.stream(row.trim().split(" +"))
                        .mapToLong(Long::parseLong)
                        .toArray())
                .toArray(long[][]::new);
    }

    static Rational fraction(String text) {
        String[] parts = (text + "/1").split("/");
        return Rational.of(Long.parseLong(parts[0]), Long.parseLong(parts[1]));
    }

    static ResidueRing ring(int digits) {
        return DEFAULT.ring(P, digits);
    }

    static Block block(int digits, String values) {
        return Exact.block(ring(digits), Exact.of(table(values)));
    }

    static Block point(long c) {
        return block(20, Long.toString(c));
    }

    static EntrywiseMatrix entries(BigInteger p, BigInteger[][] values, long[][] precisions) {
        return new EntrywiseMatrix(
                p,
                values.length,
                values[0].length,
                1,
                (i, j) -> new Entry(Rational.of(values[i][j]), (int) precisions[i][j]));
    }

    static EntrywiseMatrix entries(String values, String precisions) {
        return entries(P, Exact.of(table(values)), table(precisions));
    }

    static Input input(int digits, String values) {
        return Input.of(block(digits, values), 0);
    }

    static Input input(String values, String precisions) {
        EntrywiseMatrix m = entries(values, precisions);
        return Input.of(m, 0, ring(m.largest()));
    }

    /** Returns the example of docs/proofs.md. */
    static Input manual() {
        return input("2 0; 0 5", "1 3; 4 9");
    }

    static Frame frame(Input input, String columns) {
        return Frame.of(input, block(20, columns), new int[0], 5).orElseThrow();
    }

    /** Takes potentials in quarters, or none if all are zero. */
    static MatrixCircle circle(Frame frame, long centre, String radius, long... quarters) {
        return new MatrixCircle(frame, point(centre), fraction(radius), 4, Arrays.copyOf(quarters, frame.size()));
    }

    static Witness witness(MatrixCircle... circles) {
        return new Witness(circles[0].frame().input(), List.of(circles));
    }

    /** Takes the coefficients from the constant term up. */
    static Polynomial polynomial(int digits, String coefficients) {
        return Polynomial.ofRow(block(digits, coefficients));
    }

    /** Takes the coefficients below the leading one, which is exact. */
    static PolynomialInput monic(int digits, String lower) {
        int n = table(lower)[0].length;
        return new PolynomialInput(
                entries(lower + " 1", (digits + " ").repeat(n) + EntrywiseMatrix.EXACT), 0, ring(digits));
    }

    /** Takes circles such as {@code "5 3/2"}, a centre and a radius. */
    static Regions regions(PolynomialInput f, String... circles) {
        return Regions.of(f, Arrays.stream(circles).map(text -> circle(f, text)).toList());
    }

    static Circle circle(PolynomialInput f, String text) {
        String[] parts = text.split(" ");
        return f.circle(point(Long.parseLong(parts[0])), fraction(parts[1]));
    }

    /** Returns a matrix of one entry as {@code value@precision}. */
    static String digits(ScaledBlock number) {
        return number.value(0, 0) + "@" + number.precision();
    }

    /** Returns the coefficients below the leading one in that form. */
    static String digits(ProvedPolynomial f) {
        return String.join(" ", f.coefficients().stream().map(Examples::digits).toList());
    }
}
