package org.padiclinalg.text.output;

import java.util.List;
import org.padiclinalg.UnramifiedField;
import org.padiclinalg.number.Padic;
import org.padiclinalg.polynomial.PolynomialText;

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
        return PolynomialText.bracketed(coefficients, "x");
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
