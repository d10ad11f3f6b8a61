package org.padiclinalg.text.output;

import java.util.List;
import org.padiclinalg.UnramifiedField;
import org.padiclinalg.number.Padic;

/** Text for people. Its matrices are {@link AlignedRows}. */
public final class TextNotation implements Notation {
    @Override
    public String terminator() {
        return "\n";
    }

    @Override
    public String scalar(Padic number) {
        return number.toString();
    }

    @Override
    public String emptyMatrix(int rows, int columns, String zero) {
        return "matrix(" + rows + ", " + columns + ") + " + zero;
    }

    @Override
    public String monicPolynomial(List<String> coefficients) {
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

    @Override
    public Brackets brackets(int rows, int columns) {
        return new Brackets("[", "]\n[", "]");
    }

    @Override
    public String extension(UnramifiedField field, String generator, int digits) {
        return "over " + field + "\n";
    }
}
