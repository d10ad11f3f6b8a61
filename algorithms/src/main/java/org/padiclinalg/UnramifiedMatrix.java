package org.padiclinalg;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.certificate.WitnessWriter;
import org.padiclinalg.linear.LinearSystem;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;
import org.padiclinalg.operation.CharpolyOperation;
import org.padiclinalg.operation.DeterminantOperation;
import org.padiclinalg.operation.InverseOperation;
import org.padiclinalg.operation.Operand;
import org.padiclinalg.operation.SemilinearSlopesOperation;
import org.padiclinalg.operation.SlopesOperation;
import org.padiclinalg.operation.SolveOperation;
import org.padiclinalg.proof.Determinant;
import org.padiclinalg.scaled.EntryDigits;
import org.padiclinalg.scaled.EntrywiseMatrix;
import org.padiclinalg.scaled.ScaledArithmetic;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.unramified.ExtensionLifts;
import org.padiclinalg.unramified.Frobenius;
import org.padiclinalg.unramified.UnramifiedRings;
import org.padiclinalg.work.Context;

/**
 * A matrix M + O(p^N) over an {@link UnramifiedField}. Each method makes the promise of the one with its name in {@link
 * PadicMatrix}, with Q_q and Z_q in the place of Q_p and Z_p, and throws as that does. The entries may have a precision
 * each, of which N is the least. Values use them all; arithmetic, norms, kernels and the SVD are those of M + O(p^N).
 */
public final class UnramifiedMatrix {
    private final UnramifiedField field;

    /** The matrix at its least precision. */
    private final ScaledBlock scaled;

    /** The coefficients of each power of the generator, all with the same precisions. Empty if there is one precision. */
    private final List<PadicMatrix> entrywise;

    private final Settings settings;

    private UnramifiedMatrix(
            UnramifiedField field, ScaledBlock scaled, List<PadicMatrix> entrywise, Settings settings) {
        this.field = field;
        this.scaled = scaled;
        this.entrywise = entrywise;
        this.settings = settings;
    }

    /**
     * Returns M_0 + M_1 a + M_2 a^2 + ..., where a is the generator. There are at most as many coefficients as the degree, and
     * those left out are exactly zero. Each entry has the least precision of its coefficients.
     */
    public static UnramifiedMatrix of(UnramifiedField field, List<PadicMatrix> coefficients) {
        checkInput(
                !coefficients.isEmpty() && coefficients.size() <= field.degree(),
                "a matrix over %s has from 1 to %s coefficients, not %s",
                field,
                field.degree(),
                coefficients.size());
        ScaledBlock first = coefficients.get(0).scaled();
        for (PadicMatrix plane : coefficients) {
            plane.scaled().requirePrime(field.prime());
            checkInput(
                    plane.rows() == first.rows() && plane.columns() == first.columns(),
                    "the coefficients differ in shape: %s and %s",
                    first.shape(),
                    plane.scaled().shape());
        }
        ScaledBlock sum = field.rings()
                .assemble(coefficients.stream().map(PadicMatrix::scaled).toList());
        return new UnramifiedMatrix(field, sum, entrywise(coefficients, field.degree()), Settings.defaults());
    }

    private static List<PadicMatrix> entrywise(List<PadicMatrix> given, int degree) {
        if (given.stream().allMatch(PadicMatrix::hasOnePrecision)) {
            return List.of();
        }
        EntrywiseMatrix first = given.get(0).entries();
        List<PadicMatrix> planes = IntStream.range(0, degree)
                .mapToObj(k -> new PadicMatrix(first.with(
                        first.rows(),
                        first.columns(),
                        (i, j) -> new EntrywiseMatrix.Entry(
                                k < given.size() ? given.get(k).value(i, j) : Rational.ZERO,
                                given.stream()
                                        .mapToInt(plane -> plane.precision(i, j))
                                        .min()
                                        .orElseThrow()))))
                .toList();
        return planes.get(0).hasOnePrecision() ? List.of() : planes;
    }

    /** Returns a matrix over the same field, with the default settings. */
    UnramifiedMatrix result(ScaledBlock block) {
        return new UnramifiedMatrix(field, block, List.of(), Settings.defaults());
    }

    ScaledBlock scaled() {
        return scaled;
    }

    /** Returns the entries with a precision each, even if that is the same for all. */
    private ExtensionLifts lifts() {
        return new ExtensionLifts(
                field.rings(), coefficients().stream().map(PadicMatrix::entries).toList());
    }

    Operand operand() {
        return new Operand(scaled, hasOnePrecision(), this::lifts);
    }

    private UnramifiedMatrix result(EntryDigits x) {
        if (x.isUniform()) {
            return result(x.lift());
        }
        List<PadicMatrix> planes = IntStream.range(0, field.degree())
                .mapToObj(k -> new PadicMatrix(x.of(UnramifiedRings.plane(x.lift(), k))))
                .toList();
        PadicMatrix first = planes.get(0);
        return new UnramifiedMatrix(
                field,
                x.lift().truncate(first.precision()),
                first.hasOnePrecision() ? List.of() : planes,
                Settings.defaults());
    }

    Settings settings() {
        return settings;
    }

    Context context() {
        return settings.context();
    }

    private ScaledBlock square(String result) {
        checkInput(rows() == columns(), "%s needs a square matrix, but this one is %s", result, scaled.shape());
        return scaled;
    }

    private ScaledBlock operand(UnramifiedMatrix other) {
        checkInput(field.equals(other.field), "the fields differ: %s and %s", field, other.field);
        return other.scaled;
    }

    /** Returns this matrix, to be computed on with other settings. */
    public UnramifiedMatrix with(Settings other) {
        return new UnramifiedMatrix(field, scaled, entrywise, other);
    }

    /** Returns Q_q. */
    public UnramifiedField field() {
        return field;
    }

    /** Returns the number of rows. */
    public int rows() {
        return scaled.rows();
    }

    /** Returns the number of columns. */
    public int columns() {
        return scaled.columns();
    }

    /** Returns N: the least precision of an entry. */
    public int precision() {
        return scaled.precision();
    }

    /** Tells whether every entry has the precision N. */
    public boolean hasOnePrecision() {
        return entrywise.isEmpty();
    }

    /** Returns the least valuation of an entry; N if no entry can be told from zero. */
    public int valuation() {
        return scaled.valuation();
    }

    /** Returns M_0, M_1 and so on, as many as the degree. Each has the precisions of the entries. */
    public List<PadicMatrix> coefficients() {
        return entrywise.isEmpty()
                ? IntStream.range(0, field.degree())
                        .mapToObj(k -> new PadicMatrix(UnramifiedRings.plane(scaled, k)))
                        .toList()
                : entrywise;
    }

    /** Returns an entry. An exact one is given to the largest precision of the others. */
    public UnramifiedNumber get(int i, int j) {
        return new UnramifiedNumber(
                field,
                entrywise.isEmpty()
                        ? UnramifiedRings.entry(scaled, i, j)
                        : entrywise.stream().map(plane -> plane.get(i, j)).toList());
    }

    /** Returns this matrix with at most this precision in each entry. */
    public UnramifiedMatrix truncate(int digits) {
        return entrywise.isEmpty()
                ? result(scaled.truncate(digits))
                : of(
                        field,
                        entrywise.stream().map(plane -> plane.truncate(digits)).toList());
    }

    /** Returns the transpose, with the same settings. */
    public UnramifiedMatrix transpose() {
        return new UnramifiedMatrix(
                field,
                scaled.transposed(),
                entrywise.stream().map(PadicMatrix::transpose).toList(),
                settings);
    }

    /** Returns the sum. */
    public UnramifiedMatrix add(UnramifiedMatrix other) {
        return result(ScaledArithmetic.add(scaled, 1, operand(other), context()));
    }

    /** Returns the difference. */
    public UnramifiedMatrix subtract(UnramifiedMatrix other) {
        return result(ScaledArithmetic.add(scaled, -1, operand(other), context()));
    }

    /** Returns the product, known to the lower of each factor's precision plus the other's valuation. */
    public UnramifiedMatrix multiply(UnramifiedMatrix other) {
        return result(ScaledArithmetic.multiply(scaled, operand(other), context()));
    }

    /** Returns a multiple. */
    public UnramifiedMatrix multiply(UnramifiedNumber scalar) {
        List<PadicMatrix> entry = scalar.coefficients().stream()
                .map(c -> PadicMatrix.of(new Padic[][] {{c}}))
                .toList();
        return result(ScaledArithmetic.scale(scaled, operand(of(scalar.field(), entry)), context()));
    }

    /** Returns sigma(M): the image of each entry under the automorphism of Q_q that is the p-th power modulo p. */
    public UnramifiedMatrix frobenius() {
        return result(Frobenius.of(scaled));
    }

    /**
     * Returns M sigma(M) ... sigma^(d-1)(M), where d is the degree of the field. If the columns of M are the images of a basis
     * under a p-power Frobenius, this is the matrix of the q-power one. An integral matrix keeps all its digits.
     */
    public UnramifiedMatrix norm() {
        return result(Frobenius.norm(square("a norm"), false, context()));
    }

    /** Returns sigma^(d-1)(M) ... sigma(M) M, which is the norm for a matrix that has the images in its rows. */
    public UnramifiedMatrix reverseNorm() {
        return result(Frobenius.norm(square("a norm"), true, context()));
    }

    /** M = U diag(p^valuations) V. Any shape. */
    public UnramifiedSvd svd() {
        LinearSystem smith = new LinearSystem(scaled, context());
        return new UnramifiedSvd(result(smith.left()), smith.valuations(), result(smith.right()), smith.rank());
    }

    /** Returns orthonormal rows that span the kernel of a lift of least rank. */
    public UnramifiedMatrix kernel(Side side) {
        return result(new LinearSystem(side == Side.LEFT ? scaled.transposed() : scaled, context()).kernel());
    }

    /**
     * Solves MX = B, and gives each entry of X its own digits. Any shape.
     *
     * @throws PrecisionException if no lift of least rank has a solution
     */
    public UnramifiedSolution solve(UnramifiedMatrix rightHandSide) {
        operand(rightHandSide);
        SolveOperation found = SolveOperation.of(operand(), rightHandSide.operand(), context());
        return new UnramifiedSolution(result(found.solution()), result(found.kernel()));
    }

    /**
     * Returns the inverse, known at least to N less twice the largest singular valuation.
     *
     * @throws PrecisionException if some lift is singular
     */
    public UnramifiedMatrix inverse() {
        square("an inverse");
        return result(InverseOperation.of(operand(), context()));
    }

    /** Returns the determinant, known at least to N plus all the singular valuations but the largest. */
    public UnramifiedNumber determinant() {
        square("a determinant");
        Determinant found = DeterminantOperation.of(operand(), context());
        UnramifiedNumber value = UnramifiedNumber.of(field, found.value());
        return Minutes.certified(
                settings,
                value,
                () -> new Certificate(
                        "det",
                        Claims.input(this),
                        Claims.determinant(Claims.value(value)),
                        WitnessWriter.ofDeterminant(found)));
    }

    /** Returns the coefficients of det(t - M) from the constant term up, without the leading 1, each with its own precision. */
    public List<UnramifiedNumber> characteristicPolynomial() {
        square("a characteristic polynomial");
        CharpolyOperation found = CharpolyOperation.of(operand(), context());
        List<UnramifiedNumber> chi = found.chi().coefficients().stream()
                .map(c -> UnramifiedNumber.of(field, c))
                .toList();
        return Minutes.certified(
                settings,
                chi,
                () -> new Certificate(
                        "charpoly",
                        Claims.input(this),
                        Claims.coefficients(chi),
                        WitnessWriter.ofCoefficients(found.evidence())));
    }

    /** Returns the valuations of the eigenvalues, rising. Only the last may be a lower bound. */
    public List<Slope> slopes() {
        square("a Newton polygon");
        SlopesOperation found = SlopesOperation.of(operand(), context());
        return Minutes.certified(
                settings,
                found.slopes(),
                () -> new Certificate(
                        "slopes",
                        Claims.input(this),
                        Claims.slopes(found.slopes()),
                        WitnessWriter.ofCircles(found.witness())));
    }

    /** Returns the slopes of the map that takes x to M sigma(x), which are those of the {@link #norm} over the degree. */
    public List<Slope> semilinearSlopes() {
        return SemilinearSlopesOperation.of(square("a Newton polygon"), context());
    }

    /** Returns the eigenvalues in Q_q with their vectors on one side, and the valuations of the others. */
    public UnramifiedEigensystem eigen(Side side) {
        square("an eigenvalue");
        return UnramifiedEigensystem.of(side == Side.LEFT ? transpose() : this, side);
    }

    /** Two matrices are equal if they have the same field, precisions, shape and digits. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof UnramifiedMatrix that
                && field.equals(that.field)
                && coefficients().equals(that.coefficients());
    }

    @Override
    public int hashCode() {
        return Objects.hash(field, coefficients());
    }

    /** Returns such as {@code [a + O(3^2), 1 + O(3^2)] over Q_3[a]/(a^2 + 1)}, with semicolons between the rows. */
    @Override
    public String toString() {
        return IntStream.range(0, rows())
                .mapToObj(i -> IntStream.range(0, columns())
                        .mapToObj(j -> get(i, j).toString())
                        .collect(Collectors.joining(", ")))
                .collect(Collectors.joining("; ", "[", "] over " + field));
    }
}
