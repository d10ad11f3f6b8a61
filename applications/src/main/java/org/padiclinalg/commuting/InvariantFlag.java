package org.padiclinalg.commuting;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.PadicPolynomial;
import org.padiclinalg.Projection;
import org.padiclinalg.SchurBlock;
import org.padiclinalg.SchurForm;
import org.padiclinalg.Settings;
import org.padiclinalg.number.Padic;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.number.Rational;
import org.padiclinalg.number.Slope;

/**
 * A flag of subspaces that every matrix commuting with a lift of one matrix keeps.
 *
 * @param basis in GL_n(Z_p); every lift has such a flag that agrees with its columns to its precision
 * @param sizes the steps of the flag
 * @param rootless the step that has no eigenvalue in Q_p, or -1 if none is known
 */
record InvariantFlag(PadicMatrix basis, List<Integer> sizes, int rootless) {
    /** The Sylvester operator is written out if it has at most this many rows. */
    private static final int MAX_SYLVESTER = 144;

    /**
     * Cuts B by its eigenvalues modulo p, once it is scaled to have a unit entry. Blocks that are coprime modulo p have an
     * invertible Sylvester operator, so the flag has all the relative precision of B. There may be only one step.
     */
    static Optional<InvariantFlag> byResidues(PadicMatrix b, Settings auxiliary) {
        SchurForm form = b.weakSchur();
        PadicMatrix residues = form.t().shifted(-b.valuation()).truncate(1);
        List<Optional<BigInteger>> labels = new ArrayList<>();
        List<Integer> sizes = new ArrayList<>();
        int start = 0;
        for (SchurBlock block : form.blocks()) {
            int end = start + block.size();
            Optional<BigInteger> label = onlyRoot(
                    residues.submatrix(start, end, start, end).with(auxiliary).characteristicPolynomial());
            int known = labels.indexOf(label);
            if (known < 0) {
                labels.add(label);
                sizes.add(block.size());
            } else if (known == labels.size() - 1) {
                sizes.set(known, sizes.get(known) + block.size());
            } else {
                return Optional.empty();
            }
            start = end;
        }
        return Optional.of(new InvariantFlag(
                form.u().truncate(b.precision() - b.valuation()), sizes, labels.indexOf(Optional.<BigInteger>empty())));
    }

    /** With m = qk for a power q of p and a unit k, (x - a)^m is (x^q - a)^k modulo p, whose second coefficient is -ka. */
    private static Optional<BigInteger> onlyRoot(PadicPolynomial f) {
        BigInteger p = f.coefficients().get(0).prime();
        int k = f.degree();
        while (BigInteger.valueOf(k).mod(p).signum() == 0) {
            k /= p.intValueExact();
        }
        Padic a = f.coefficients()
                .get(f.degree() - f.degree() / k)
                .divide(Padic.of(p, 1, Rational.of(-k)))
                .truncate(1);
        return f.evaluate(a).valuation() >= 1 ? Optional.of(a.value().numerator()) : Optional.empty();
    }

    /** Cuts off the eigenvalues of least valuation, if B has others and the input determines a digit of their subspace. */
    static Optional<InvariantFlag> bySlope(PadicMatrix b, List<Slope> slopes, Settings auxiliary) {
        if (slopes.size() < 2) {
            return Optional.empty();
        }
        Projection part;
        try {
            part = b.project(slopes.get(0).value());
        } catch (PrecisionException e) {
            return Optional.empty();
        }
        PadicMatrix complement = part.basis().with(auxiliary).orthogonalComplement();
        int known = Math.min(part.basis().precision(), complement.precision());
        PadicMatrix u =
                part.basis().truncate(known).stack(complement.truncate(known)).transpose();
        int size = part.basis().rows();
        // The projector P' of another lift takes the basis to one of its own subspace, and P' - P is small.
        int digits = Math.max(part.projector().precision(), sylvesterDigits(b, u, size, auxiliary));
        return digits < 1
                ? Optional.empty()
                : Optional.of(new InvariantFlag(u.truncate(digits), List.of(size, b.rows() - size), -1));
    }

    /**
     * Let U^-1 B U = [A C; E D] with E = O(p^N), and let s be the largest singular valuation of X -> DX - XA. If
     * N + v(B) > 2s, the Riccati equation of the subspace [1; X] is a contraction, and X = O(p^(N - s)). This is the
     * ultrametric form of Stewart, Error and perturbation bounds for subspaces, SIAM Review 15 (1973).
     */
    private static int sylvesterDigits(PadicMatrix b, PadicMatrix u, int size, Settings auxiliary) {
        int rest = b.rows() - size;
        if (size * rest > MAX_SYLVESTER) {
            return 0;
        }
        PadicMatrix t = u.with(auxiliary)
                .inverse()
                .with(auxiliary)
                .multiply(b)
                .with(auxiliary)
                .multiply(u);
        Padic zero = Padic.of(b.prime(), t.precision(), Rational.ZERO);
        PadicMatrix sylvester = PadicMatrix.of(size * rest, size * rest, (row, column) -> {
            Padic left = row / rest == column / rest ? t.get(size + row % rest, size + column % rest) : zero;
            return row % rest == column % rest ? left.subtract(t.get(column / rest, row / rest)) : left;
        });
        int s = Collections.max(sylvester.with(auxiliary).svd().valuations());
        return t.precision() + b.valuation() > 2 * s ? t.precision() - s : 0;
    }
}
