package org.padiclinalg;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.ResidueRing;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Permutation;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.elimination.RowReduction;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;

/** What follows from one elimination: factorisations, kernels, linear systems, the determinant. */
final class Eliminations {
    private static final String METHOD = "elimination";

    private Eliminations() {}

    private static Pluq smith(PadicMatrix m) {
        return Pluq.inPlace(m.working(METHOD));
    }

    static QrFactorisation qr(PadicMatrix m, boolean strict) {
        RowReduction factors = RowReduction.of(m.working(METHOD), strict);
        List<Integer> order = IntStream.range(0, m.columns()).boxed().toList();
        return new QrFactorisation(PadicMatrix.basis(factors.q()), m.rescaled(factors.r()), order);
    }

    static QrFactorisation pivotedQr(PadicMatrix m) {
        Pluq smith = smith(m);
        Block upper = smith.upper();
        Block r = upper.ring().zero(m.rows(), m.columns());
        for (int i = 0; i < smith.rank(); i++) {
            r.row(i).addMultiple(r.ring().modulus().power(smith.valuation(i)), upper.row(i));
        }
        List<Integer> order = IntStream.range(0, m.columns())
                .mapToObj(smith.columnOrder()::source)
                .toList();
        return new QrFactorisation(PadicMatrix.basis(smith.left()), m.rescaled(r), order);
    }

    static Svd svd(PadicMatrix m) {
        Pluq smith = smith(m);
        List<Integer> valuations = IntStream.range(0, Math.min(m.rows(), m.columns()))
                .mapToObj(i -> smith.valuation(i) + m.shift())
                .toList();
        Block v = smith.columnOrder().undo(smith.upper().transposed()).transposed();
        return new Svd(PadicMatrix.basis(smith.left()), valuations, PadicMatrix.basis(v), smith.rank());
    }

    static int rank(PadicMatrix m) {
        return smith(m).rank();
    }

    static PadicMatrix kernel(PadicMatrix m) {
        return PadicMatrix.basis(smith(m).kernel().transposed());
    }

    /** The kernel of AM, where the kernel of A is just the module: the paper's Lemma 2.2.13. */
    static PadicMatrix preimage(PadicMatrix m, PadicMatrix module) {
        MatrixArithmetic.requireSamePrime(m, module.prime());
        checkArgument(
                module.columns() == m.rows(), "the rows of %s are not images under %s", module.shape(), m.shape());
        int shift = Math.min(m.shift(), module.shift());
        int precision = Math.min(m.precision(), module.precision());
        Pluq span =
                Pluq.inPlace(MatrixArithmetic.aligned(module, shift, precision).transposed());
        Block image = span.forward(MatrixArithmetic.aligned(m, shift, precision));
        for (int i = 0; i < span.rank(); i++) {
            image.row(i).scale(image.ring().modulus().power(precision - shift - span.valuation(i)));
        }
        return PadicMatrix.basis(Pluq.inPlace(image).kernel().transposed());
    }

    static boolean isOrthonormal(PadicMatrix m) {
        if (m.rows() == 0) {
            return true;
        }
        if (m.precision() < 1 && m.valuation() == m.precision()) {
            throw new PrecisionException("the entries are not known modulo p; more digits would help");
        }
        return m.valuation() == 0 && Pluq.inPlace(Blocks.residue(m.unit())).rank() == m.rows();
    }

    static PadicMatrix orthogonalComplement(PadicMatrix m) {
        checkArgument(isOrthonormal(m), "only orthonormal rows have an orthogonal complement");
        Permutation pivots = Pluq.inPlace(Blocks.residue(m.unit())).columnOrder();
        Block rest =
                m.unit().ring().withPrecision(Math.max(1, m.precision())).zero(m.columns() - m.rows(), m.columns());
        for (int i = 0; i < rest.rows(); i++) {
            rest.set(i, pivots.source(m.rows() + i), 1);
        }
        return PadicMatrix.basis(rest);
    }

    static Padic determinant(PadicMatrix m) {
        int n = m.rows();
        Pluq smith = smith(m);
        ResidueRing ring = m.unit().ring();
        long scale = (long) n * m.shift();
        int precision = Math.toIntExact(scale + ring.precision() + smith.valuationSum(Math.max(0, n - 1)));
        BigInteger unit = smith.rank() == n ? smith.determinantUnit() : BigInteger.ZERO;
        return Padic.of(ring, unit, Math.toIntExact(scale + smith.valuationSum(n)), precision);
    }

    static PadicMatrix inverse(PadicMatrix m) {
        Block a = m.working(METHOD);
        Pluq smith = Pluq.inPlace(a);
        if (smith.rank() < m.rows()) {
            throw new PrecisionException("the matrix is singular at O(" + m.prime() + "^" + m.precision()
                    + "): its rank is " + smith.rank() + " of " + m.rows()
                    + "; if it is invertible, more digits would show that");
        }
        int top = top(smith) + m.shift();
        return PadicMatrix.scaled(
                divided(smith, smith.forward(a.ring().identity(m.rows()))), -top, m.precision() - 2 * top);
    }

    private static int top(Pluq smith) {
        return smith.rank() == 0 ? 0 : smith.valuation(smith.rank() - 1);
    }

    /** Finishes a solution, multiplied by the smallest singular value so that it is integral. */
    private static Block divided(Pluq smith, Block y) {
        for (int i = 0; i < smith.rank(); i++) {
            y.row(i).scale(y.ring().modulus().power(top(smith) - smith.valuation(i)));
        }
        return smith.backward(y);
    }

    /** X moves by M^-1 (dB - dM X), so it has min(N_B, N + v(X)) digits less the largest singular valuation. */
    static Solution solve(PadicMatrix m, PadicMatrix b) {
        MatrixArithmetic.requireSamePrime(m, b.prime());
        checkArgument(
                b.rows() == m.rows(), "the matrix has %s rows, but the right-hand side has %s", m.rows(), b.rows());
        Block a = m.working(METHOD);
        Pluq smith = Pluq.inPlace(a);
        Block y = smith.forward(b.unit().copyIn(a.ring()));
        int top = top(smith) + m.shift();
        // The valuation of X is never above that of B less that of M, unless the part of B that counts is smaller.
        int valuation = b.shift() - m.shift() + a.ring().precision() - top(smith);
        for (int i = 0; i < smith.rank(); i++) {
            int entry = y.row(i).leastValuation().valuation();
            valuation = Math.min(valuation, b.shift() + entry - m.shift() - smith.valuation(i));
        }
        int known = Math.min(Math.min(b.precision(), b.shift() + a.ring().precision()), m.precision() + valuation);
        Block surplus = y.rowRange(smith.rank(), m.rows());
        if (b.shift() + surplus.leastValuation().valuation() < (smith.rank() == 0 ? b.precision() : known)
                && !surplus.isZero()) {
            throw new PrecisionException("the system has no solution at O(" + m.prime() + "^" + m.precision()
                    + "): the right-hand side is outside the image, of rank " + smith.rank()
                    + "; if the rank is larger, more digits would show that");
        }
        PadicMatrix x = PadicMatrix.scaled(divided(smith, y), b.shift() - top, known - top);
        return new Solution(x, PadicMatrix.basis(smith.kernel().transposed()));
    }
}
