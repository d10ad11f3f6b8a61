package org.padiclinalg;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.arithmetic.Arithmetic;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.number.Slope;

/**
 * A matrix M + O(p^N) over Q_p, with one absolute precision N for all its entries. A matrix congruent to M modulo p^N is
 * a <em>lift</em> of it.
 *
 * <p>Decompositions are exact for some lift, and lose no digit. Values hold for every lift: they have just the digits on
 * which all lifts agree. A basis is the rows of a matrix. Methods throw {@link IllegalArgumentException} for a wrong
 * shape or setting, and {@link PrecisionException} where no answer exists at this precision.
 */
public final class PadicMatrix {
    /** M is p^shift times this block, which has N - shift digits and a unit entry unless it is zero. */
    private final Block unit;

    private final int shift;

    private final Settings settings;

    private PadicMatrix(Block unit, int shift, Settings settings) {
        this.settings = settings;
        this.unit = unit;
        this.shift = shift;
    }

    /** Returns {@code rows + O(p^precision)}. */
    public static PadicMatrix of(long prime, int precision, long[][] rows) {
        return of(BigInteger.valueOf(prime), precision, RationalMatrix.of(rows));
    }

    /** Returns {@code entries + O(p^precision)}. The precision may be zero or negative. */
    public static PadicMatrix of(BigInteger prime, int precision, RationalMatrix entries) {
        int digits = Math.toIntExact(Math.max(entries.denominatorDigits(prime), 1L - precision));
        ResidueRing ring = Arithmetic.automatic().ring(prime, Math.addExact(precision, digits));
        return scaled(entries.scaledInto(ring, digits), -digits, precision);
    }

    /** Returns {@code p^shift * block + O(p^precision)}, and takes the block over. */
    static PadicMatrix scaled(Block block, int shift, int precision) {
        ResidueRing ring = block.ring();
        int valuation = block.leastValuation().valuation();
        if (valuation == ring.precision() || valuation >= precision - shift) {
            return new PadicMatrix(
                    ring.withPrecision(1).zero(block.rows(), block.columns()), precision - 1, Settings.defaults());
        }
        block.divideByPrimePower(valuation);
        int digits = precision - shift - valuation;
        return new PadicMatrix(
                digits == ring.precision() ? block : block.copyIn(ring.withPrecision(digits)),
                shift + valuation,
                Settings.defaults());
    }

    /** Returns an integral block with all its digits, and takes it over. */
    static PadicMatrix basis(Block block) {
        return scaled(block, 0, block.ring().precision());
    }

    /** Returns a block at the scale and the precision of this matrix, and takes it over. */
    PadicMatrix rescaled(Block block) {
        return scaled(block, shift, precision());
    }

    /** Announces a computation, and returns a copy of the scaled matrix on the chosen backend. */
    Block working(String method) {
        ResidueRing ring = settings.ring(prime(), unit.ring().precision());
        settings.listener().started(ring.backend().name(), method);
        return unit.copyIn(ring);
    }

    Block unit() {
        return unit;
    }

    int shift() {
        return shift;
    }

    Settings settings() {
        return settings;
    }

    String shape() {
        return rows() + " x " + columns();
    }

    PadicMatrix requireSquare(String result) {
        if (rows() != columns()) {
            throw new IllegalArgumentException(result + " needs a square matrix, but this one is " + shape());
        }
        return this;
    }

    /** Returns this matrix, to be computed on with other settings. Results do not inherit them. */
    public PadicMatrix with(Settings other) {
        return new PadicMatrix(unit, shift, other);
    }

    /** Returns p. */
    public BigInteger prime() {
        return unit.ring().prime();
    }

    /** Returns N. */
    public int precision() {
        return shift + unit.ring().precision();
    }

    /** Returns the number of rows. */
    public int rows() {
        return unit.rows();
    }

    /** Returns the number of columns. */
    public int columns() {
        return unit.columns();
    }

    /** Returns an entry; rows and columns count from 0. */
    public Padic get(int i, int j) {
        return Padic.of(unit.ring(), unit.get(i, j), shift, precision());
    }

    /** Returns {@code get(i, j).value()}, faster. */
    public Rational value(int i, int j) {
        BigInteger entry = unit.get(i, j);
        if (shift == 0 || entry.signum() == 0) {
            return Rational.of(entry);
        }
        BigInteger power = unit.ring().modulus().power(Math.abs(shift));
        return shift > 0 ? Rational.of(entry.multiply(power)) : new Rational(entry, power);
    }

    /** Returns the least valuation of an entry; N if no entry can be told from zero. */
    public int valuation() {
        return unit.isZero() ? precision() : shift;
    }

    /** Returns this matrix with at most this precision. */
    public PadicMatrix truncate(int digits) {
        return digits >= precision() ? this : scaled(unit.copy(), shift, digits);
    }

    /** Returns the transpose, with the same settings. */
    public PadicMatrix transpose() {
        return new PadicMatrix(unit.transposed(), shift, settings);
    }

    /** Returns the sum. */
    public PadicMatrix add(PadicMatrix other) {
        return MatrixArithmetic.add(this, 1, other);
    }

    /** Returns the difference. */
    public PadicMatrix subtract(PadicMatrix other) {
        return MatrixArithmetic.add(this, -1, other);
    }

    /** Returns the product, known to the lower of each factor's precision plus the other's valuation. */
    public PadicMatrix multiply(PadicMatrix other) {
        return MatrixArithmetic.multiply(this, other);
    }

    /** Returns a multiple. */
    public PadicMatrix multiply(Padic scalar) {
        return MatrixArithmetic.multiply(this, scalar);
    }

    /** Returns a power; a negative one is a power of the inverse. */
    public PadicMatrix pow(int exponent) {
        return MatrixArithmetic.pow(exponent < 0 ? inverse() : requireSquare("a power"), Math.abs((long) exponent));
    }

    /** Returns the polynomial of this matrix that has these coefficients, the constant term first. */
    public PadicMatrix evaluate(List<Padic> coefficients) {
        return MatrixArithmetic.evaluate(requireSquare("a polynomial"), coefficients);
    }

    /** M = QR, with Q in GL(Z_p) and R upper triangular. Any shape. */
    public QrFactorisation qr() {
        return Eliminations.qr(this, false);
    }

    /** M = QR, with R in echelon form. At low precision R may have more pivots than the rank. */
    public QrFactorisation strictQr() {
        return Eliminations.qr(this, true);
    }

    /** MP = QR, where the diagonal of R has the singular values, and so shows the rank. */
    public QrFactorisation pivotedQr() {
        return Eliminations.pivotedQr(this);
    }

    /** M = U diag(p^valuations) V: the singular value decomposition, or Smith form. Any shape. */
    public Svd svd() {
        return Eliminations.svd(this);
    }

    /** Returns the pnumerical rank: the least rank of a lift. */
    public int rank() {
        return Eliminations.rank(this);
    }

    /** Returns an orthonormal basis of a pnumerical kernel: the kernel of a lift of least rank. */
    public PadicMatrix kernel(Side side) {
        return Eliminations.kernel(side == Side.LEFT ? transpose() : this);
    }

    /** Returns an orthonormal basis of a largest free module of x with Mx in the Z_p-span of the given rows. */
    public PadicMatrix preimage(PadicMatrix module) {
        return Eliminations.preimage(this, module);
    }

    /** Tells whether the rows are orthonormal: integral, and independent modulo p. */
    public boolean isOrthonormal() {
        return Eliminations.isOrthonormal(this);
    }

    /** Returns rows that complete these orthonormal ones to a basis of Z_p^n. */
    public PadicMatrix orthogonalComplement() {
        return Eliminations.orthogonalComplement(this);
    }

    /** Solves MX = B. Any shape. */
    public Solution solve(PadicMatrix rightHandSide) {
        return Eliminations.solve(this, rightHandSide);
    }

    /** Returns the inverse, known to N less twice the largest singular valuation. */
    public PadicMatrix inverse() {
        return Eliminations.inverse(requireSquare("an inverse"));
    }

    /** Returns the determinant, known to N plus all the singular valuations but the largest. */
    public Padic determinant() {
        return Eliminations.determinant(requireSquare("a determinant"));
    }

    /** Returns det(t - M). The coefficient of t^(n-k) is known at least to N plus the k - 1 least singular valuations. */
    public PadicPolynomial characteristicPolynomial() {
        return Spectra.characteristicPolynomial(requireSquare("a characteristic polynomial"));
    }

    /** Returns factors over Q_p whose product is det(t - M), by rising slope. Every lift has them. */
    public List<Factor> factor() {
        return Spectra.factor(requireSquare("a characteristic polynomial"));
    }

    /** Returns the valuations of the eigenvalues, rising. Only the last may be a lower bound. */
    public List<Slope> slopes() {
        return Spectra.slopes(requireSquare("a Newton polygon"));
    }

    /**
     * Returns the part with slopes up to a bound, and the projector onto it. The bound 0 gives Hida's ordinary projector.
     *
     * @throws PrecisionException if the precision does not separate those slopes from the rest
     */
    public Projection project(Rational slope) {
        return Spectra.project(requireSquare("a projector"), slope);
    }

    /** Returns the eigenvalues in Q_p and the clusters that may hold one, with right eigenvectors. */
    public List<Eigenvalue> eigenvalues() {
        return eigen(Side.RIGHT).eigenvalues();
    }

    /** Returns the eigenvalues in Q_p with their vectors on one side, and the valuations of the others. */
    public Eigensystem eigen(Side side) {
        return Spectra.eigen(requireSquare("an eigenvalue"), side);
    }

    /** MU = UT, with T upper Hessenberg. */
    public HessenbergForm hessenberg() {
        return Forms.hessenberg(requireSquare("a Hessenberg form"));
    }

    /** Returns the generalised zero-eigenspace, by the paper's algorithm GZE. */
    public GeneralisedKernel gze(Side side) {
        requireSquare("GZE");
        return Forms.gze(side == Side.LEFT ? transpose() : this);
    }

    /** MU = UT, with one block of T for each slope. */
    public NewtonDecomposition newton() {
        return Forms.newton(requireSquare("a Newton decomposition"));
    }

    /** MU = UT, with one block of T for each of these coprime factors of det(t - M), in their order. */
    public TriangularForm triangularise(List<PadicPolynomial> factors) {
        return Forms.triangularise(requireSquare("a triangular form"), factors);
    }

    /** MU = UT in the paper's weak form: scaled, each block has no eigenvalue modulo p, or only one. */
    public SchurForm weakSchur() {
        return Forms.weakSchur(requireSquare("a Schur form"));
    }

    /** MU = UT, where each block of T is irreducible over Q_p, or unresolved because the precision is too low. */
    public SchurForm schur() {
        return Forms.schur(requireSquare("a Schur form"));
    }

    /** Two matrices are equal if they have the same prime, precision, shape and digits. */
    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof PadicMatrix that)
                || shift != that.shift
                || rows() != that.rows()
                || columns() != that.columns()
                || !unit.ring().modulus().equals(that.unit.ring().modulus())) {
            return false;
        }
        Block difference = that.unit.copyIn(unit.ring());
        difference.addMultiple(BigInteger.ONE.negate(), unit);
        return difference.isZero();
    }

    @Override
    public int hashCode() {
        int hash = Objects.hash(unit.ring().modulus(), shift, rows(), columns());
        for (int i = 0; i < Math.min(rows(), columns()); i++) {
            hash = 31 * hash + unit.get(i, i).hashCode();
        }
        return hash;
    }

    /** Returns the rows and the precision, such as {@code [1 7; 7 2] + O(7^10)}. */
    @Override
    public String toString() {
        return IntStream.range(0, rows())
                .mapToObj(i -> IntStream.range(0, columns())
                        .mapToObj(j -> value(i, j).toString())
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining("; ", "[", "] + O(" + prime() + "^" + precision() + ")"));
    }
}
