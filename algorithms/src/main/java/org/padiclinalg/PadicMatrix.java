package org.padiclinalg;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.certificate.WitnessWriter;
import org.padiclinalg.linear.LinearSystem;
import org.padiclinalg.linear.ModularSystem;
import org.padiclinalg.linear.Subspaces;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.number.Slope;
import org.padiclinalg.operation.DeterminantOperation;
import org.padiclinalg.operation.InverseOperation;
import org.padiclinalg.operation.Operand;
import org.padiclinalg.operation.SlopesOperation;
import org.padiclinalg.proof.Determinant;
import org.padiclinalg.scaled.EntryDigits;
import org.padiclinalg.scaled.EntrywiseMatrix;
import org.padiclinalg.scaled.ScaledArithmetic;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.Context;

/**
 * A matrix M + O(p^N) over Q_p. A matrix congruent to M modulo p^N is a <em>lift</em> of it. The entries may also have a
 * precision each, or be exact: then a lift respects each, and N is the least. Arithmetic and values use them all, and
 * decompositions, ranks and kernels are those of M + O(p^N).
 *
 * <p>Decompositions are exact for some lift, and lose no digit. Values hold for every lift: each has only digits on which
 * all lifts agree, and the manual's page on precision says how many of those. A basis is the rows of a matrix, and rows
 * and columns count from 0. Methods throw {@link BadInputException} for a wrong shape, prime or setting, and {@link
 * PrecisionException} where no answer exists at this precision.
 */
public final class PadicMatrix {
    /** The precision of an exact entry. */
    public static final int EXACT = EntrywiseMatrix.EXACT;

    /** The matrix at its least precision. */
    private final ScaledBlock scaled;

    /** Nothing if the matrix has one precision. */
    private final @Nullable EntrywiseMatrix entrywise;

    private final Settings settings;

    PadicMatrix(ScaledBlock scaled) {
        this(scaled, null, Settings.defaults());
    }

    PadicMatrix(EntrywiseMatrix entries) {
        this(entries.lift(entries.least()), entries.isUniform() ? null : entries, Settings.defaults());
    }

    static PadicMatrix of(EntryDigits x) {
        return x.isUniform() ? new PadicMatrix(x.lift()) : new PadicMatrix(x.entries());
    }

    private PadicMatrix(ScaledBlock scaled, @Nullable EntrywiseMatrix entrywise, Settings settings) {
        this.scaled = scaled;
        this.entrywise = entrywise;
        this.settings = settings;
    }

    /** Returns {@code rows + O(p^precision)}. */
    public static PadicMatrix of(long prime, int precision, long[][] rows) {
        return of(BigInteger.valueOf(prime), precision, RationalMatrix.of(rows));
    }

    /** Returns {@code rows + O(p^precision)}. */
    public static PadicMatrix of(BigInteger prime, int precision, BigInteger[][] rows) {
        Rational[][] entries = new Rational[rows.length][];
        Arrays.setAll(entries, i -> Arrays.stream(rows[i]).map(Rational::of).toArray(Rational[]::new));
        return of(prime, precision, RationalMatrix.of(entries));
    }

    /** Returns {@code entries + O(p^precision)}. The precision may be zero or negative. */
    public static PadicMatrix of(BigInteger prime, int precision, RationalMatrix entries) {
        return new PadicMatrix(ScaledBlock.of(prime, precision, entries));
    }

    /** Returns the matrix whose entries have these absolute precisions. Some may be {@link #EXACT}, but not all. */
    public static PadicMatrix of(BigInteger prime, int[][] precisions, RationalMatrix entries) {
        return new PadicMatrix(Entries.of(prime, precisions, entries));
    }

    /** Returns the matrix with these rows. It needs an entry, to know p. */
    public static PadicMatrix of(Padic[][] rows) {
        return new PadicMatrix(Entries.of(rows));
    }

    /** Returns the matrix whose entry (i, j) a function gives. It needs an entry, to know p. */
    public static PadicMatrix of(int rows, int columns, BiFunction<Integer, Integer, Padic> entry) {
        return new PadicMatrix(Entries.of(rows, columns, entry));
    }

    /** Returns a copy of a block over Z/p^N, known to O(p^N). This is the way back from {@link #toBlock}. */
    public static PadicMatrix of(Block block) {
        return new PadicMatrix(ScaledBlock.of(block.copy()));
    }

    /** Returns {@code 1 + O(p^precision)}, of this size. */
    public static PadicMatrix identity(BigInteger prime, int precision, int size) {
        checkInput(size >= 0, "a matrix cannot have %s rows", size);
        return new PadicMatrix(ScaledArithmetic.scalar(Padic.of(prime, precision, Rational.of(1)), size));
    }

    /** Returns {@code O(p^precision)}, of this shape. */
    public static PadicMatrix zero(BigInteger prime, int precision, int rows, int columns) {
        return of(prime, precision, new RationalMatrix.Builder().build(rows, columns));
    }

    /** Returns the matrix with this diagonal, which is not empty, and exact zeros elsewhere. */
    public static PadicMatrix diagonal(List<Padic> entries) {
        return new PadicMatrix(Entries.diagonal(entries));
    }

    ScaledBlock scaled() {
        return scaled;
    }

    /** Returns the entries with a precision each, even if that is the same for all. */
    EntrywiseMatrix entries() {
        return entrywise == null ? EntrywiseMatrix.of(scaled) : entrywise;
    }

    Operand operand() {
        return new Operand(scaled, hasOnePrecision(), this::entries);
    }

    Settings settings() {
        return settings;
    }

    Context context() {
        return settings.context();
    }

    PadicMatrix requireSquare(String result) {
        checkInput(rows() == columns(), "%s needs a square matrix, but this one is %s", result, scaled.shape());
        return this;
    }

    private ScaledBlock square(String result) {
        return requireSquare(result).scaled;
    }

    /** Returns this matrix, to be computed on with other settings. They hold for every step, but results do not inherit them. */
    public PadicMatrix with(Settings other) {
        return new PadicMatrix(scaled, entrywise, other);
    }

    /** Returns p. */
    public BigInteger prime() {
        return scaled.prime();
    }

    /** Returns N: the least precision of an entry. */
    public int precision() {
        return scaled.precision();
    }

    /** Returns the precision of one entry, which may be {@link #EXACT}. */
    public int precision(int i, int j) {
        Objects.checkIndex(i, rows());
        Objects.checkIndex(j, columns());
        return entrywise == null ? precision() : entrywise.precision(i, j);
    }

    /** Returns the largest precision of an entry that is not exact. */
    public int largestPrecision() {
        return entrywise == null ? precision() : entrywise.largest();
    }

    /** Tells whether every entry has the precision N. */
    public boolean hasOnePrecision() {
        return entrywise == null;
    }

    /** Returns the number of rows. */
    public int rows() {
        return scaled.rows();
    }

    /** Returns the number of columns. */
    public int columns() {
        return scaled.columns();
    }

    /** Returns an entry. An exact one is given to the largest precision of the others. */
    public Padic get(int i, int j) {
        return entrywise == null
                ? scaled.get(i, j)
                : Padic.of(prime(), Math.min(precision(i, j), largestPrecision()), value(i, j));
    }

    /** Returns {@code get(i, j).value()}, faster; or an exact entry itself. */
    public Rational value(int i, int j) {
        return entrywise == null ? scaled.value(i, j) : entrywise.value(i, j);
    }

    /** Returns the least valuation of an entry; N if no entry can be told from zero. */
    public int valuation() {
        return scaled.valuation();
    }

    /**
     * Returns a copy over Z/p^N on the backend of the settings, for the algorithms that take a {@link Block}. The entries
     * must lie in Z_p, with N at least 1; {@link #shifted} by minus the {@link #valuation} gets them there.
     */
    public Block toBlock() {
        checkInput(
                scaled.shift() >= 0,
                "a block holds integers known modulo p, but this matrix has the valuation %s and the precision %s",
                valuation(),
                precision());
        return scaled.aligned(0, precision(), context()).copyIn(context().ring(prime(), precision()));
    }

    /** Returns this matrix with at most this precision in each entry. */
    public PadicMatrix truncate(int digits) {
        return MatrixParts.truncate(this, digits);
    }

    /** Returns the transpose, with the same settings. */
    public PadicMatrix transpose() {
        EntrywiseMatrix m = entrywise;
        return new PadicMatrix(
                scaled.transposed(), m == null ? null : m.with(columns(), rows(), (i, j) -> m.entry(j, i)), settings);
    }

    /** Returns rows [top, bottom) and columns [left, right). */
    public PadicMatrix submatrix(int top, int bottom, int left, int right) {
        return MatrixParts.submatrix(this, top, bottom, left, right);
    }

    /** Returns these rows and columns, in this order and at the least precision. The index -1 gives a line of zeros. */
    public PadicMatrix select(int[] rows, int[] columns) {
        return new PadicMatrix(scaled.select(rows, columns));
    }

    /** Returns one row, as a matrix. */
    public PadicMatrix row(int i) {
        return submatrix(i, i + 1, 0, columns());
    }

    /** Returns one column, as a matrix. */
    public PadicMatrix column(int j) {
        return submatrix(0, rows(), j, j + 1);
    }

    /** Returns the columns of this matrix, and then those of another. */
    public PadicMatrix augment(PadicMatrix right) {
        return MatrixParts.augment(this, right);
    }

    /** Returns the rows of this matrix, and then those of another. */
    public PadicMatrix stack(PadicMatrix below) {
        checkInput(columns() == below.columns(), "cannot put %s above %s", scaled.shape(), below.scaled.shape());
        return transpose().augment(below.transpose()).transpose();
    }

    /** Tells whether two matrices of one shape are known to be congruent modulo p^digits. */
    public boolean agreesWith(PadicMatrix other, int digits) {
        return subtract(other).valuation() >= digits;
    }

    /** Returns the sum. */
    public PadicMatrix add(PadicMatrix other) {
        return MatrixArithmetic.add(this, 1, other);
    }

    /** Returns the difference. */
    public PadicMatrix subtract(PadicMatrix other) {
        return MatrixArithmetic.add(this, -1, other);
    }

    /** Returns the opposite. */
    public PadicMatrix negate() {
        return multiply(-1);
    }

    /** Returns the product, known at least to the lower of each factor's precision plus the other's valuation. */
    public PadicMatrix multiply(PadicMatrix other) {
        return MatrixArithmetic.multiply(this, other);
    }

    /** Returns a multiple. */
    public PadicMatrix multiply(Padic scalar) {
        return MatrixArithmetic.multiply(this, scalar);
    }

    /** Returns a multiple by an exact integer, which gains as many digits as p divides it. Zero keeps the precision. */
    public PadicMatrix multiply(BigInteger scalar) {
        return MatrixArithmetic.multiply(this, scalar);
    }

    /** Returns a multiple by an exact integer. */
    public PadicMatrix multiply(long scalar) {
        return multiply(BigInteger.valueOf(scalar));
    }

    /** Returns this matrix times p^exponent. */
    public PadicMatrix shifted(int exponent) {
        return MatrixArithmetic.shifted(this, exponent);
    }

    /**
     * Returns a power, with the digits that repeated products keep; a negative one is a power of the inverse. The exponent
     * 0 gives the identity, to the larger of the absolute and the relative precision, and at least 1.
     */
    public PadicMatrix pow(int exponent) {
        if (exponent == 0) {
            return identity(
                    prime(),
                    Math.max(precision(), square("a power").unit().ring().precision()),
                    rows());
        }
        return MatrixArithmetic.pow(
                        exponent < 0 ? inverse().with(settings) : requireSquare("a power"), Math.abs((long) exponent))
                .with(Settings.defaults());
    }

    /** Returns the polynomial of this matrix that has these coefficients, the constant term first, by Horner's rule. */
    public PadicMatrix evaluate(List<Padic> coefficients) {
        checkInput(!coefficients.isEmpty(), "a polynomial needs a coefficient");
        int degree = coefficients.size() - 1;
        square("a polynomial").requirePrime(coefficients.get(degree).prime());
        return degree == 0
                ? new PadicMatrix(ScaledArithmetic.scalar(coefficients.get(0), rows()))
                : MatrixArithmetic.horner(this, multiply(coefficients.get(degree)), coefficients.subList(0, degree));
    }

    /** Returns the sum of the diagonal. */
    public Padic trace() {
        return IntStream.range(0, square("a trace").rows())
                .mapToObj(i -> get(i, i))
                .reduce(Padic::add)
                .orElseGet(() -> Padic.of(prime(), precision(), Rational.ZERO));
    }

    /** M = QR, with Q in GL(Z_p) and R upper triangular. Any shape. */
    public QrFactorisation qr() {
        return QrFactorisation.of(scaled, false, context());
    }

    /** M = QR, with R in echelon form. At low precision R may have more pivots than the rank. */
    public QrFactorisation strictQr() {
        return QrFactorisation.of(scaled, true, context());
    }

    /** MP = QR, where the diagonal of R has the singular values, and so shows the rank. */
    public QrFactorisation pivotedQr() {
        return QrFactorisation.pivoted(scaled, context());
    }

    /** M = U diag(p^valuations) V: the singular value decomposition, or Smith form. Any shape. */
    public Svd svd() {
        return Svd.of(scaled, context());
    }

    /** Returns the pnumerical rank: the least rank of a lift. */
    public int rank() {
        return new LinearSystem(scaled, context()).rank();
    }

    /** Returns an orthonormal basis of a pnumerical kernel: the kernel of a lift of least rank. */
    public PadicMatrix kernel(Side side) {
        return new PadicMatrix(new LinearSystem(on(side).scaled, context()).kernel());
    }

    /** Returns the matrix that has on its right the vectors that this one has on a side. */
    private PadicMatrix on(Side side) {
        return side == Side.LEFT ? transpose() : this;
    }

    /** Returns an orthonormal basis of a largest free module of x with Mx in the Z_p-span of the given rows. */
    public PadicMatrix preimage(PadicMatrix module) {
        return new PadicMatrix(Subspaces.preimage(scaled, module.scaled, context()));
    }

    /**
     * Tells whether the rows are orthonormal: integral, and independent modulo p.
     *
     * @throws PrecisionException if the entries may be integral, but are not known modulo p
     */
    public boolean isOrthonormal() {
        return Subspaces.isOrthonormal(scaled, context());
    }

    /** Returns rows that complete these orthonormal ones to a basis of Z_p^n. */
    public PadicMatrix orthogonalComplement() {
        return new PadicMatrix(Subspaces.orthogonalComplement(scaled, context()));
    }

    /**
     * Solves MX = B, and gives each entry of X its own digits. Any shape.
     *
     * @throws PrecisionException if no lift of least rank has a solution
     */
    public Solution solve(PadicMatrix rightHandSide) {
        return Solution.of(this, rightHandSide);
    }

    /** Returns as few rows as can generate all x with Mx = 0, or xM = 0, over the ring Z/p^N. The entries must lie in Z_p. */
    public PadicMatrix modularKernel(Side side) {
        return new PadicMatrix(ScaledBlock.of(new ModularSystem(on(side).toBlock()).kernel()));
    }

    /**
     * Solves MX = B over the ring Z/p^N, where N is the lesser precision of the two. The kernel is {@link #modularKernel}.
     *
     * @throws PrecisionException if there is no solution in that ring
     */
    public Solution modularSolve(PadicMatrix rightHandSide) {
        return Solution.modular(this, rightHandSide);
    }

    /**
     * Returns the inverse, known at least to N less twice the largest singular valuation.
     *
     * @throws PrecisionException if some lift is singular
     */
    public PadicMatrix inverse() {
        return of(InverseOperation.of(requireSquare("an inverse").operand(), context()));
    }

    /** Returns the determinant, known at least to N plus all the singular valuations but the largest. */
    public Padic determinant() {
        Determinant found =
                DeterminantOperation.of(requireSquare("a determinant").operand(), context());
        Padic value = found.value().get(0, 0);
        return Minutes.certified(
                settings,
                value,
                () -> new Certificate(
                        "det",
                        Claims.input(this),
                        Claims.determinant(Claims.value(value)),
                        WitnessWriter.ofDeterminant(found)));
    }

    /** Returns det(t - M). The coefficient of t^(n-k) is known at least to N plus the k - 1 least singular valuations. */
    public PadicPolynomial characteristicPolynomial() {
        return PadicPolynomial.of(requireSquare("a characteristic polynomial"));
    }

    /** Returns factors over Q_p whose product is det(t - M), by rising slope. Every lift has them. */
    public List<Factor> factor() {
        return Factor.of(requireSquare("a characteristic polynomial"));
    }

    /** Returns the valuations of the eigenvalues, rising. Only the last may be a lower bound. */
    public List<Slope> slopes() {
        SlopesOperation found =
                SlopesOperation.of(requireSquare("a Newton polygon").operand(), context());
        return Minutes.certified(
                settings,
                found.slopes(),
                () -> new Certificate(
                        "slopes",
                        Claims.input(this),
                        Claims.slopes(found.slopes()),
                        WitnessWriter.ofCircles(found.witness())));
    }

    /**
     * Returns the part with slopes up to a bound, and the projector onto it. The bound 0 gives Hida's ordinary projector.
     *
     * @throws PrecisionException if the precision does not separate those slopes from the rest
     */
    public Projection project(Rational slope) {
        return Projection.of(requireSquare("a projector"), slope);
    }

    /** Returns the eigenvalues in Q_p and the clusters that may hold one, with right eigenvectors. */
    public List<Eigenvalue> eigenvalues() {
        return eigen(Side.RIGHT).eigenvalues();
    }

    /** Returns the eigenvalues in Q_p with their vectors on one side, and the valuations of the others. */
    public Eigensystem eigen(Side side) {
        return Eigensystem.of(requireSquare("an eigenvalue").on(side), side);
    }

    /** Returns an eigenvector over the field that an irreducible one of {@link #factor()} defines. */
    public ExtensionVector eigenvector(PadicPolynomial factor, Side side) {
        return ExtensionVector.of(this, ExtensionVector.entries(this), factor, side);
    }

    /** MU = UT, with T upper Hessenberg. */
    public HessenbergForm hessenberg() {
        return HessenbergForm.of(square("a Hessenberg form"), context());
    }

    /** Returns the generalised zero-eigenspace of some lift, by the paper's algorithm GZE. */
    public GeneralisedKernel gze(Side side) {
        return GeneralisedKernel.of(requireSquare("GZE").on(side).scaled, context());
    }

    /** MU = UT, with one block of T for each slope, and perhaps a last one for the slopes that are not determined. */
    public NewtonDecomposition newton() {
        return NewtonDecomposition.of(requireSquare("a Newton decomposition"));
    }

    /**
     * MU = UT, with one block of T for each of these coprime factors of det(t - M), in their order. A factor only picks out
     * a true one: with M scaled to have a unit entry, the two must agree in the first half of the digits that all the
     * coefficients of the given one have, and it must be near enough for Newton's iteration to start from it.
     *
     * @throws PrecisionException if a polynomial is not that close to a factor
     */
    public TriangularForm triangularise(List<PadicPolynomial> factors) {
        return TriangularForm.along(square("a triangular form"), factors, context());
    }

    /** MU = UT in the paper's weak form: scaled, each block has no eigenvalue modulo p, or only one. */
    public SchurForm weakSchur() {
        return SchurForm.of(square("a Schur form"), settings.schurMethod(), false, context());
    }

    /** MU = UT, where each block of T is irreducible over Q_p, or unresolved for lack of precision or of work budget. */
    public SchurForm schur() {
        return SchurForm.of(square("a Schur form"), settings.schurMethod(), true, context());
    }

    /** Two matrices are equal if they have the same prime, precision, shape and digits. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PadicMatrix that
                && scaled.hasDigitsOf(that.scaled)
                && (entrywise == null
                        ? that.entrywise == null
                        : that.entrywise != null && entrywise.hasDigitsOf(that.entrywise));
    }

    @Override
    public int hashCode() {
        int hash = Objects.hash(scaled.unit().ring().modulus(), scaled.shift(), rows(), columns());
        for (int i = 0; i < Math.min(rows(), columns()); i++) {
            hash = 31 * hash + scaled.unit().get(i, i).hashCode();
        }
        return hash;
    }

    /** Returns such as {@code [1 7; 7 2] + O(7^10)}, or with a precision for each entry {@code [1 + O(7^2), 0; ...]}. */
    @Override
    public String toString() {
        return MatrixParts.toString(this);
    }
}
