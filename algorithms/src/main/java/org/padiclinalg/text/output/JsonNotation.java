package org.padiclinalg.text.output;

import java.util.Collections;
import java.util.List;
import org.padiclinalg.UnramifiedField;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Quoting;

/** JSON on one line. A number is a string without its precision, and an assignment is a member of an object. */
public final class JsonNotation implements Notation {
    @Override
    public String assignment(String variable) {
        return quote(variable) + ":";
    }

    @Override
    public String terminator() {
        return "";
    }

    @Override
    public String comment(String text) {
        return "";
    }

    @Override
    public String comma() {
        return ",";
    }

    @Override
    public String quote(String text) {
        return Quoting.literal(text, "", true);
    }

    @Override
    public String rational(Rational value) {
        return "\"" + numeral(value) + "\"";
    }

    @Override
    public String scalar(Rational value, String precision) {
        return rational(value);
    }

    @Override
    public Brackets brackets(int rows, int columns) {
        return rows == 0 ? new Brackets("[", "", "]") : new Brackets("[[", "],[", "]]");
    }

    @Override
    public String emptyMatrix(int rows, int columns, String zero) {
        return list(Collections.nCopies(rows, "[]"));
    }

    @Override
    public String monicPolynomial(List<String> coefficients) {
        return list(coefficients);
    }

    @Override
    public String element(UnramifiedField field, String generator, List<Rational> values, int digits) {
        return list(values.stream().map(this::rational).toList());
    }
}
