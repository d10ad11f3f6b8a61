package org.padiclinalg.text;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.UnramifiedField;
import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.UnramifiedNumber;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.Rational;
import org.padiclinalg.text.characters.Quoting;
import org.padiclinalg.text.dialect.Gp;
import org.padiclinalg.text.dialect.Latex;
import org.padiclinalg.text.dialect.Magma;
import org.padiclinalg.text.dialect.Oscar;
import org.padiclinalg.text.dialect.Sage;
import org.padiclinalg.text.output.AlignedRows;
import org.padiclinalg.text.output.JsonNotation;
import org.padiclinalg.text.output.Notation;
import org.padiclinalg.text.output.TextNotation;

/**
 * Prints matrices and numbers in one {@link Format}. {@link #document} prints all of a matrix. A result with several
 * parts is a {@link #prelude(PadicMatrix...) prelude} and then one {@code assign} for each part. The methods that return
 * a string print nothing: they make expressions for {@link #assign(String, String)}.
 *
 * <p>In JSON an assignment is the member {@code "name":value}, and the caller adds braces and commas.
 */
public final class MatrixWriter {
    private final Appendable out;
    private final Format format;
    private final String prefix;
    private final Notation notation;

    /** Prints to {@code out}, a row at a time, and neither flushes nor closes it. */
    public MatrixWriter(Appendable out, Format format) {
        this(out, format, "");
    }

    /** The same, with a prefix before the name of every variable, the field too. It is a letter, and then letters, digits or _. */
    public MatrixWriter(Appendable out, Format format, String prefix) {
        checkInput(
                prefix.isEmpty() || prefix.matches("[A-Za-z][A-Za-z0-9_]*"),
                "a prefix is a letter, and then letters, digits or _");
        this.out = out;
        this.format = format;
        this.prefix = format == Format.JSON ? "" : prefix;
        this.notation = switch (format) {
            case TEXT -> new TextNotation();
            case JSON -> new JsonNotation();
            case GP -> new Gp();
            case SAGE -> new Sage(prefix + "K");
            case MAGMA -> new Magma(prefix + "K");
            case OSCAR -> new Oscar(prefix + "K");
            case LATEX -> new Latex();
        };
    }

    /** Returns a matrix as a document. */
    public static String toString(PadicMatrix matrix, Format format) {
        return text(format, writer -> writer.document(matrix, Optional.empty()));
    }

    /** Returns a matrix over an extension as a document. */
    public static String toString(UnramifiedMatrix matrix, Format format) {
        return text(format, writer -> writer.document(matrix, Optional.empty()));
    }

    private interface Printing {
        void to(MatrixWriter writer) throws IOException;
    }

    private static String text(Format format, Printing printing) {
        StringBuilder text = new StringBuilder();
        try {
            printing.to(new MatrixWriter(text, format));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Prints a matrix and its name as whole lines that {@link MatrixReader} reads back, all but the name in LaTeX. In code it is called M. */
    public void document(PadicMatrix matrix, Optional<String> name) throws IOException {
        if (format == Format.JSON) {
            object(matrix, name, "", writer -> writer.matrix(matrix));
            return;
        }
        if (name.isPresent()) {
            assign("name", quote(name.get()));
        }
        prelude(matrix);
        if (format == Format.TEXT) {
            matrix(matrix);
            out.append('\n');
        } else {
            assign("M", matrix);
        }
    }

    /** The same over an extension. The reader needs to be told the modulus for LaTeX, and takes it from the other formats. */
    public void document(UnramifiedMatrix matrix, Optional<String> name) throws IOException {
        PadicMatrix shape = matrix.coefficients().get(0);
        if (format == Format.JSON) {
            String modulus = list(matrix.field().modulus().stream()
                    .map(c -> rational(Rational.of(c)))
                    .toList());
            object(shape, name, "\"modulus\":" + modulus + ",", writer -> writer.matrix(matrix));
            return;
        }
        if (name.isPresent()) {
            assign("name", quote(name.get()));
        }
        prelude(matrix.field(), shape.largestPrecision() - Math.min(0, matrix.valuation()));
        out.append(format == Format.TEXT ? "" : notation.assignment(prefix + "M"));
        matrix(matrix);
        out.append(notation.terminator());
    }

    /** Prints a JSON object with the shape and the precisions of a matrix, some more members, and these rows. */
    private void object(PadicMatrix matrix, Optional<String> name, String members, Printing rows) throws IOException {
        out.append(name.isPresent() ? "{\"name\":" + quote(name.get()) + "," : "{");
        out.append("\"p\":\"" + matrix.prime() + "\",\"precision\":" + matrix.precision() + "," + members);
        if (matrix.rows() == 0) {
            out.append("\"columns\":" + matrix.columns() + ",");
        }
        out.append(notation.assignment("matrix"));
        rows.to(this);
        if (!matrix.hasOnePrecision()) {
            out.append(',');
            assign("precisions", precisions(matrix));
        }
        out.append("}\n");
    }

    private String precisions(PadicMatrix matrix) {
        return list(IntStream.range(0, matrix.rows())
                .mapToObj(i -> list(IntStream.range(0, matrix.columns())
                        .map(j -> matrix.precision(i, j))
                        .mapToObj(digits -> digits == PadicMatrix.EXACT ? "null" : String.valueOf(digits))
                        .toList()))
                .toList());
    }

    /** Prints a prelude whose field holds every digit of these matrices. */
    public void prelude(PadicMatrix... matrices) throws IOException {
        int digits = 1;
        for (PadicMatrix matrix : matrices) {
            digits = Math.max(digits, matrix.largestPrecision() - Math.min(0, matrix.valuation()));
        }
        if (matrices.length > 0) {
            prelude(matrices[0].prime(), digits);
        }
    }

    /**
     * Defines the field K for Sage, Magma and Oscar, and prints nothing in the other formats.
     *
     * @param digits at least {@code precision - min(0, valuation)} for each number that follows, because these systems
     *     cut a number to the digits of its field
     */
    public void prelude(BigInteger prime, int digits) throws IOException {
        Optional<String> field = notation.field(prime, Math.max(1, digits));
        if (field.isPresent()) {
            assign("K", field.get());
        }
    }

    /** Defines an extension K with the generator a, and as many digits. It prints nothing in JSON. */
    public void prelude(UnramifiedField field, int digits) throws IOException {
        out.append(notation.extension(field, generator(), Math.max(1, digits)));
    }

    /** Text and LaTeX have no variable for the generator. */
    private String generator() {
        return format == Format.TEXT || format == Format.LATEX ? "a" : prefix + "a";
    }

    /** Prints {@code variable = expression} as a statement. The variable is code, so it must not come from input. */
    public void assign(String variable, String expression) throws IOException {
        out.append(notation.assignment(prefix + variable)).append(expression).append(notation.terminator());
    }

    /** Prints {@code variable = matrix} as a statement. */
    public void assign(String variable, PadicMatrix matrix) throws IOException {
        assign(variable, matrix, List.of());
    }

    /** Prints {@code variable = matrix}; as text, with bars between diagonal blocks of these sizes. */
    public void assign(String variable, PadicMatrix matrix, List<Integer> blockSizes) throws IOException {
        if (format == Format.TEXT && !isEmpty(matrix)) {
            out.append(prefix).append(variable).append(" =\n");
            new AlignedRows(matrix, blockSizes).print(out);
        } else {
            out.append(notation.assignment(prefix + variable));
            matrix(matrix);
        }
        out.append(notation.terminator());
    }

    /** Prints a matrix as an expression, with no line end after it. In JSON it is a list of rows of strings. */
    public void matrix(PadicMatrix matrix) throws IOException {
        if (isEmpty(matrix)) {
            String zero = notation.scalar(Rational.ZERO, notation.precision(matrix.prime(), matrix.precision()));
            out.append(notation.emptyMatrix(matrix.rows(), matrix.columns(), zero));
        } else if (format == Format.TEXT) {
            new AlignedRows(matrix, List.of()).print(out);
        } else {
            String precision = notation.precision(matrix.prime(), matrix.precision());
            rows(matrix.rows(), matrix.columns(), (row, i, j) -> {
                int digits = matrix.precision(i, j);
                row.append(
                        digits == PadicMatrix.EXACT
                                ? notation.exactEntry(matrix.value(i, j))
                                : notation.scalar(
                                        matrix.value(i, j),
                                        digits == matrix.precision()
                                                ? precision
                                                : notation.precision(matrix.prime(), digits)));
            });
        }
    }

    /** The same over an extension. In JSON an entry is the list of its coefficients. */
    public void matrix(UnramifiedMatrix matrix) throws IOException {
        UnramifiedField field = matrix.field();
        List<PadicMatrix> planes = matrix.coefficients();
        AlignedRows.Entries entries = (text, i, j) -> text.append(notation.element(
                field,
                generator(),
                planes.stream().map(plane -> plane.value(i, j)).toList(),
                planes.get(0).precision(i, j)));
        if (isEmpty(planes.get(0))) {
            String zero = notation.element(
                    field, generator(), Collections.nCopies(field.degree(), Rational.ZERO), matrix.precision());
            out.append(notation.emptyMatrix(matrix.rows(), matrix.columns(), zero));
        } else if (format == Format.TEXT) {
            new AlignedRows(matrix.rows(), matrix.columns(), entries, List.of()).print(out);
        } else {
            rows(matrix.rows(), matrix.columns(), entries);
        }
    }

    private void rows(int rows, int columns, AlignedRows.Entries entries) throws IOException {
        Notation.Brackets brackets = notation.brackets(rows, columns);
        StringBuilder row = new StringBuilder();
        out.append(brackets.open());
        for (int i = 0; i < rows; i++) {
            Arithmetic.stopIfInterrupted();
            row.setLength(0);
            row.append(i == 0 ? "" : brackets.betweenRows());
            for (int j = 0; j < columns; j++) {
                entries.append(row.append(j == 0 ? "" : notation.betweenEntries()), i, j);
            }
            out.append(row);
        }
        out.append(brackets.close());
    }

    private static boolean isEmpty(PadicMatrix matrix) {
        return matrix.rows() == 0 || matrix.columns() == 0;
    }

    /** Prints one line that the system skips. JSON has no comments, so there it prints nothing. */
    public void comment(String text) throws IOException {
        out.append(notation.comment(Quoting.comment(text)));
    }

    /** Returns a number with its absolute precision; as text, its series; in JSON, the string of its value alone. */
    public String scalar(Padic number) {
        return notation.scalar(number);
    }

    /** Returns a number in an extension with its precision; in JSON, the list of its coefficients alone. */
    public String scalar(UnramifiedNumber number) {
        return notation.element(number.field(), generator(), number.values(), number.precision());
    }

    /** Returns an exact rational, such as a slope. */
    public String rational(Rational number) {
        return notation.rational(number);
    }

    /**
     * Returns the monic polynomial in x with these coefficients, from the constant term up and without the leading 1.
     * In JSON it is the list of those coefficients.
     */
    public String monicPolynomial(List<Padic> coefficients) {
        return notation.monicPolynomial(coefficients.stream().map(this::scalar).toList());
    }

    /** The same over an extension. */
    public String unramifiedPolynomial(List<UnramifiedNumber> coefficients) {
        return notation.monicPolynomial(coefficients.stream().map(this::scalar).toList());
    }

    /** Returns a list of expressions of one type. */
    public String list(List<String> expressions) {
        return notation.list(expressions);
    }

    /** Returns a list of expressions whose types may differ, which a sequence in Magma does not allow. */
    public String tuple(List<String> expressions) {
        return notation.tuple(expressions);
    }

    /** Returns a truth value. */
    public String bool(boolean value) {
        return notation.bool(value);
    }

    /** Returns a string literal. Outside JSON, control characters other than tab and line feed become spaces. */
    public String quote(String text) {
        return notation.quote(text);
    }
}
