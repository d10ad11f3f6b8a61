package org.padiclinalg.text.dialect;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.UnramifiedField;
import org.padiclinalg.number.Rational;
import org.padiclinalg.polynomial.PolynomialText;
import org.padiclinalg.text.output.Notation;

/** PARI/GP. */
public final class Gp implements Dialect, Notation {
    @Override
    public List<String> inputPrompts() {
        return List.of("gp >", "gp>", "(#:#) gp >", "(#:#:#) gp >", "break>", "?");
    }

    @Override
    public List<String> outputPrompts() {
        return List.of("%# =");
    }

    @Override
    public Set<String> matrixConstructors() {
        return Set.of("Mat", "matrix");
    }

    @Override
    public String comment(String text) {
        return "\\\\ " + text + "\n";
    }

    @Override
    public String bool(boolean value) {
        return value ? "1" : "0";
    }

    // Without Mat, one row would be a vector. A statement ends with its line unless a backslash joins the next.
    @Override
    public Brackets brackets(int rows, int columns) {
        return rows == 1 ? new Brackets("Mat([", "", "])") : new Brackets("[", "; \\\n  ", "]");
    }

    @Override
    public String emptyMatrix(int rows, int columns, String zero) {
        return "matrix(" + rows + ", " + columns + ") * " + zero;
    }

    @Override
    public String monicPolynomial(List<String> coefficients) {
        return "Polrev(" + listEndingIn(coefficients, "1") + ")";
    }

    // The quote gives the indeterminate, whatever the variable holds.
    @Override
    public String element(UnramifiedField field, String generator, List<Rational> values, int digits) {
        String polynomial = digits == PadicMatrix.EXACT
                ? polynomial(values, "'a")
                : IntStream.range(0, values.size())
                        .mapToObj(k -> "(" + scalar(values.get(k), precision(field.prime(), digits))
                                + (k == 0 ? ")" : ")*" + PolynomialText.power("'a", k)))
                        .collect(Collectors.joining(" + "));
        return "Mod(" + polynomial + ", " + PolynomialText.monic(field.modulus(), "'a") + ")";
    }

    @Override
    public Set<String> vectorConstructors() {
        return Set.of("Vec", "Col");
    }

    @Override
    public Set<String> residueConstructors() {
        return Set.of("Mod");
    }

    @Override
    public Set<String> queries() {
        return Set.of(
                "matdet",
                "trace",
                "matrank",
                "matsize",
                "charpoly",
                "minpoly",
                "matsnf",
                "factorpadic",
                "polrootspadic",
                "newtonpoly",
                "padicprec",
                "valuation",
                "type");
    }

    @Override
    public Set<String> pureFunctions() {
        return Set.of(
                "print",
                "printp",
                "lift",
                "centerlift",
                "mattranspose",
                "matker",
                "matimage",
                "mathess",
                "matadjoint",
                "matsolve",
                "mateigen");
    }
}
