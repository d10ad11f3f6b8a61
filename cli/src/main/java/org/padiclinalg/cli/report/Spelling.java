package org.padiclinalg.cli.report;

import java.math.BigInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.PadicPolynomial;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.UnramifiedNumber;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Slope;

/** Spells numbers and polynomials for people. Unless it is unabridged, it cuts what would not fit a few lines. */
public final class Spelling {
    private static final int MAX_SERIES = 160;
    private static final int KEPT_SERIES = 60;
    private static final int MAX_VECTOR = 240;
    private static final int MAX_POLYNOMIAL = 400;

    private final boolean unabridged;

    Spelling(boolean unabridged) {
        this.unabridged = unabridged;
    }

    /** Returns such as {@code O(7^10)}. */
    public static String bigO(BigInteger prime, int precision) {
        return "O(" + prime + "^" + precision + ")";
    }

    /** Returns such as {@code 1 block} or {@code 2 blocks}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns such as {@code 1/2}, or {@code >= 3} for a bound. */
    public static String slope(Slope slope) {
        return (slope.determined() ? "" : ">= ") + slope.value();
    }

    /** Returns the series in p. */
    public String series(Padic number) {
        String text = number.toString();
        int cut = text.indexOf(" + ", KEPT_SERIES);
        int last = text.lastIndexOf(" + ");
        return unabridged || text.length() <= MAX_SERIES || cut < 0 || cut == last
                ? text
                : text.substring(0, cut) + " + ..." + text.substring(last);
    }

    /** Returns {@code unit*p^v + O(p^N)}, with a negative unit where that is far shorter, as it is for integers. */
    public String compact(Padic number) {
        String bigO = bigO(number.prime(), number.precision());
        if (number.isZero()) {
            return bigO;
        }
        BigInteger opposite = number.negate().unit();
        BigInteger unit = opposite.pow(2).compareTo(number.unit()) < 0 ? opposite.negate() : number.unit();
        String digits = unit.toString();
        if (!unabridged && digits.length() > MAX_SERIES) {
            return series(number);
        }
        if (number.valuation() == 0) {
            return digits + " + " + bigO;
        }
        String factor = unit.abs().equals(BigInteger.ONE) ? digits.replace("1", "") : digits + "*";
        return factor + number.prime() + (number.valuation() == 1 ? "" : "^" + number.valuation()) + " + " + bigO;
    }

    /** Returns a row as {@code (a, b, c) + O(p^N)}. */
    public String vector(PadicMatrix rows, int i) {
        StringBuilder text = new StringBuilder("(");
        for (int j = 0; j < rows.columns(); j++) {
            String entry = (j == 0 ? "" : ", ") + rows.value(i, j);
            if (!unabridged && text.length() + entry.length() > MAX_VECTOR) {
                text.setLength(1);
                text.append(rows.columns()).append(" entries; --all prints them");
                break;
            }
            text.append(entry);
        }
        return text + ") + " + bigO(rows.prime(), rows.precision());
    }

    /** Returns a number in an extension, or its valuation if it is long. */
    public String compact(UnramifiedNumber number) {
        String text = number.toString();
        return unabridged || text.length() <= MAX_POLYNOMIAL
                ? text
                : "... + " + bigO(number.field().prime(), number.precision()) + " of valuation " + number.valuation()
                        + "; --all prints it";
    }

    /** Returns a row over an extension. */
    public String vector(UnramifiedMatrix rows, int i) {
        String text = IntStream.range(0, rows.columns())
                .mapToObj(j -> rows.get(i, j).toString())
                .collect(Collectors.joining(", "));
        return "(" + (unabridged || text.length() <= MAX_VECTOR ? text : rows.columns() + " entries; --all prints them")
                + ")";
    }

    /** Returns a monic polynomial in x. */
    public String polynomial(PadicPolynomial f) {
        StringBuilder text = new StringBuilder(f.degree() == 0 ? "1" : power(f.degree()));
        for (int k = f.degree() - 1; k >= 0; k--) {
            text.append(" + (").append(compact(f.coefficients().get(k))).append(k == 0 ? ")" : ")*" + power(k));
            if (!unabridged && f.degree() > 2 && text.length() > MAX_POLYNOMIAL) {
                return power(f.degree()) + " + ... (--all prints the coefficients)";
            }
        }
        return text.toString();
    }

    /** Returns a power of x. */
    public static String power(int exponent) {
        return exponent == 1 ? "x" : "x^" + exponent;
    }
}
