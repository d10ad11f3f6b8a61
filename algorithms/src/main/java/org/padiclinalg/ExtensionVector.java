package org.padiclinalg;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;

/**
 * An eigenvector w = Σ w_k θ^k over Q_p[θ]/(F).
 *
 * @param rows w_0 to w_(d-1), which are integral and not all divisible by p
 * @param precision Mw = θw holds to this many digits, for every lift of M and for the digits of F as they stand
 */
public record ExtensionVector(PadicMatrix rows, int precision) {
    /** The working precision doubles at most this often. */
    private static final int MAX_ROUNDS = 8;

    /**
     * The exact eigenvector of a lift has the lesser precision of M and F, since nothing else disturbs it. For an integral
     * M the digits of F are enough to find as good a one, and otherwise the factor of one lift is taken further.
     *
     * @param lift one that respects the precision of each entry, and so has the factor
     */
    static ExtensionVector of(PadicMatrix matrix, RationalMatrix lift, PadicPolynomial f, Side side) {
        PadicMatrix m = (side == Side.LEFT ? matrix.transpose() : matrix)
                .truncate(matrix.precision())
                .with(matrix.settings());
        RationalMatrix entries = side == Side.LEFT ? entries(m.rows(), m.columns(), (i, j) -> lift.get(j, i)) : lift;
        checkInput(
                m.rows() == m.columns() && f.degree() >= 1 && f.degree() <= m.rows(),
                "the degree of a factor is between 1 and the size of a square matrix");
        int wanted = Math.min(
                m.precision(),
                f.coefficients().stream().mapToInt(Padic::precision).min().orElseThrow());
        int pole = Math.max(
                0,
                -Math.min(
                        m.valuation(),
                        f.coefficients().stream()
                                .mapToInt(Padic::valuation)
                                .min()
                                .orElseThrow()));
        int digits = Math.max(1, m.precision() + pole);
        ExtensionVector found = from(f, m, entries, f, digits, pole);
        for (int round = 0; found.precision < wanted; round++) {
            digits = 2 * digits + pole * f.degree();
            Optional<PadicPolynomial> longer = round == MAX_ROUNDS
                    ? Optional.empty()
                    : ExactMatrix.of(m.prime(), digits, entries).with(m.settings()).factor().stream()
                            .map(Factor::polynomial)
                            .filter(g -> g.degree() == f.degree() && extendsDigits(g, f))
                            .findFirst();
            found = from(
                    longer.orElseThrow(() ->
                            new PrecisionException("the polynomial is not a factor of det(x - M), to its digits")),
                    m,
                    entries,
                    f,
                    digits,
                    pole);
        }
        return found;
    }

    private static boolean extendsDigits(PadicPolynomial g, PadicPolynomial f) {
        return IntStream.range(0, f.degree())
                .allMatch(k -> g.coefficients()
                        .get(k)
                        .subtract(f.coefficients().get(k))
                        .isZero());
    }

    /** If G(L)v = 0, then w = (G(L) - G(θ))/(L - θ) v has Lw = θw. Horner's rule gives its coefficients, from w_(d-1) = v down. */
    private static ExtensionVector from(
            PadicPolynomial g, PadicMatrix m, RationalMatrix entries, PadicPolynomial f, int digits, int pole) {
        int d = g.degree();
        int working = digits + pole * (d + 1);
        PadicMatrix lift = PadicMatrix.of(m.prime(), working, entries).with(m.settings());
        PadicPolynomial exact = lifted(g, working);
        PadicMatrix inverse = exact.evaluate(lift).with(m.settings()).svd().v().inverse();
        PadicMatrix v = lifted(inverse.column(m.rows() - 1), working);
        PadicMatrix[] w = new PadicMatrix[d];
        w[d - 1] = v;
        for (int k = d - 1; k > 0; k--) {
            w[k - 1] = lifted(
                    lift.multiply(w[k]).add(v.multiply(exact.coefficients().get(k))), working);
        }
        PadicMatrix rows = PadicMatrix.of(d, m.rows(), (k, j) -> w[k].get(j, 0));
        int kept = Math.max(1, m.precision() + pole);
        rows = lifted(rows.shifted(-rows.valuation()), kept);
        return new ExtensionVector(rows, residual(m, lifted(f, working), lifted(rows, working)));
    }

    /** Returns the valuation of Mw - θw, at most the precision of M. */
    private static int residual(PadicMatrix m, PadicPolynomial f, PadicMatrix rows) {
        int d = f.degree();
        Padic zero = Padic.of(m.prime(), rows.precision(), Rational.ZERO);
        PadicMatrix timesTheta = PadicMatrix.of(
                d,
                m.rows(),
                (k, j) -> (k == 0 ? zero : rows.get(k - 1, j))
                        .subtract(f.coefficients().get(k).multiply(rows.get(d - 1, j))));
        return rows.multiply(m.transpose())
                .subtract(timesTheta.truncate(timesTheta.precision()))
                .valuation();
    }

    /** Returns the lift that adds nothing to the known digits. */
    static RationalMatrix entries(PadicMatrix m) {
        return entries(m.rows(), m.columns(), m::value);
    }

    private static RationalMatrix entries(int rows, int columns, BiFunction<Integer, Integer, Rational> entry) {
        RationalMatrix.Builder entries = new RationalMatrix.Builder();
        for (int e = 0; e < rows * columns; e++) {
            entries.set(e, entry.apply(e / columns, e % columns));
        }
        return entries.build(rows, columns);
    }

    private static PadicMatrix lifted(PadicMatrix m, int precision) {
        return PadicMatrix.of(m.prime(), precision, entries(m));
    }

    private static PadicPolynomial lifted(PadicPolynomial f, int precision) {
        return new PadicPolynomial(f.coefficients().stream()
                .map(c -> Padic.of(c.prime(), precision, c.value()))
                .toList());
    }

    /** Multiplies a right eigenvector out. For a left one, pass the transpose. */
    public boolean holdsFor(PadicMatrix m, PadicPolynomial factor) {
        int working = 2 * rows.precision() + Math.abs(precision);
        return rows.valuation() == 0
                && residual(m.truncate(m.precision()), lifted(factor, working), lifted(rows, working)) >= precision;
    }
}
