package org.padiclinalg.text;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.number.Rational;

/** How each system spells fields, numbers, matrices and statements. */
final class Notation {
    private final Format format;

    /** What stands before the first row, between two rows, and after the last. */
    record Brackets(String open, String betweenRows, String close) {}

    Notation(Format format) {
        this.format = format;
    }

    Optional<String> field(BigInteger prime, int digits) {
        return switch (format) {
            case SAGE -> Optional.of("Qp(" + prime + ", " + digits + ")");
            case MAGMA -> Optional.of("pAdicField(" + prime + ", " + digits + ")");
            case OSCAR -> Optional.of("padic_field(" + prime + ", precision = " + digits + ")");
            case TEXT, JSON, GP -> Optional.empty();
        };
    }

    String assignment(String variable) {
        return switch (format) {
            case JSON -> Quoting.literal(variable, format) + ":";
            case MAGMA -> variable + " := ";
            case TEXT, GP, SAGE, OSCAR -> variable + " = ";
        };
    }

    String terminator() {
        return switch (format) {
            case JSON -> "";
            case TEXT, SAGE -> "\n";
            case GP, MAGMA, OSCAR -> ";\n";
        };
    }

    String commentMark() {
        return switch (format) {
            case GP -> "\\\\ ";
            case MAGMA -> "// ";
            default -> "# ";
        };
    }

    String comma() {
        return format == Format.JSON ? "," : ", ";
    }

    /** Returns what follows the value of a number and gives it its precision. */
    String suffix(BigInteger prime, int precision) {
        return switch (format) {
            case JSON -> "\"";
            // In Sage, adding O(p^N) would cut a number to 20 digits, and fails for N = 0.
            case SAGE -> ", " + precision + ")";
            case MAGMA -> " + O((K!" + prime + ")^" + precision + ")";
            // A power of a machine integer would overflow in Julia.
            case OSCAR -> " + O(K, " + (precision < 0 ? "QQ(" : "ZZ(") + prime + ")^" + precision + ")";
            case TEXT, GP -> " + O(" + prime + "^" + precision + ")";
        };
    }

    void appendScalar(StringBuilder text, Rational value, String suffix) {
        if (format == Format.JSON || format == Format.SAGE) {
            text.append(format == Format.JSON ? "\"" : "K(");
        } else if (value.signum() == 0) {
            text.append(suffix, " + ".length(), suffix.length());
            return;
        }
        if (value.isInteger() && value.numerator().bitLength() < Long.SIZE) {
            text.append(value.numerator().longValue());
        } else {
            text.append(rational(value));
        }
        text.append(suffix);
    }

    String rational(Rational value) {
        return format == Format.OSCAR && !value.isInteger()
                ? "QQ(" + value.numerator() + ")//" + value.denominator()
                : value.toString();
    }

    Brackets brackets(int rows, int columns) {
        String shape = "(K, " + rows + ", " + columns + ", [\n  ";
        return switch (format) {
            case JSON -> rows == 0 ? new Brackets("[", "", "]") : new Brackets("[[", "],[", "]]");
            // Without Mat, one row would be a vector. A statement ends with its line unless a backslash joins the next.
            case GP -> rows == 1 ? new Brackets("Mat([", "", "])") : new Brackets("[", "; \\\n  ", "]");
            case MAGMA -> new Brackets("Matrix" + shape, ",\n  ", "])");
            case TEXT, SAGE, OSCAR -> new Brackets("matrix" + shape, ",\n  ", "])");
        };
    }

    /** With no entry to carry p and N, a scalar factor does; it changes nothing in any of the systems. */
    String emptyMatrix(PadicMatrix matrix) {
        String shape = matrix.rows() + ", " + matrix.columns();
        StringBuilder text = new StringBuilder(
                switch (format) {
                    case TEXT, JSON -> "matrix(" + shape + ") + ";
                    case GP -> "matrix(" + shape + ") * ";
                    case SAGE -> "matrix(K, " + shape + ") * ";
                    case MAGMA -> "ZeroMatrix(K, " + shape + ") * ";
                    case OSCAR -> "zero_matrix(K, " + shape + ") * ";
                });
        appendScalar(text, Rational.ZERO, suffix(matrix.prime(), matrix.precision()));
        return text.toString();
    }

    String monicPolynomial(List<String> coefficients) {
        String lower = String.join(comma(), coefficients);
        String start = coefficients.isEmpty() ? "[" : "[" + lower + ", ";
        return switch (format) {
            case TEXT -> powersOfX(coefficients);
            case JSON -> "[" + lower + "]";
            case GP -> "Polrev(" + start + "1])";
            case SAGE -> "PolynomialRing(K, 'x')(" + start + "K(1)])";
            case MAGMA -> "Polynomial(K, " + start + "K!1])";
            case OSCAR -> "polynomial(K, " + start + "K(1)])";
        };
    }

    private static String powersOfX(List<String> coefficients) {
        int degree = coefficients.size();
        StringBuilder text = new StringBuilder(degree == 0 ? "1" : powerOfX(degree));
        for (int k = degree - 1; k >= 0; k--) {
            text.append(" + (").append(coefficients.get(k)).append(k == 0 ? ")" : ")*" + powerOfX(k));
        }
        return text.toString();
    }

    private static String powerOfX(int exponent) {
        return exponent == 1 ? "x" : "x^" + exponent;
    }
}
