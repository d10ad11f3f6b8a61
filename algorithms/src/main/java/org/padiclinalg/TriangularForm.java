package org.padiclinalg;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import java.util.ArrayList;
import java.util.List;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.scaled.MonicPolynomials;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.schur.CoprimeSplitting;
import org.padiclinalg.similarity.BlockForm;
import org.padiclinalg.similarity.Similarity;
import org.padiclinalg.work.Context;

/**
 * MU = UT + O(p^N), with U in GL_n(Z_p) and T block upper triangular.
 *
 * @param t the block triangular matrix
 * @param u the basis
 * @param sizes the sizes of the diagonal blocks, from the top
 */
public record TriangularForm(PadicMatrix t, PadicMatrix u, List<Integer> sizes) {
    /** Copies the list. */
    public TriangularForm {
        sizes = List.copyOf(sizes);
    }

    static TriangularForm of(ScaledBlock m, BlockForm form) {
        Similarity found = form.similarity();
        return new TriangularForm(
                new PadicMatrix(m.rescaled(found.t())), new PadicMatrix(m.basis(found.u())), form.sizes());
    }

    static TriangularForm along(ScaledBlock m, List<PadicPolynomial> factors, Context context) {
        int degree = factors.stream().mapToInt(PadicPolynomial::degree).sum();
        checkInput(degree == m.rows(), "the degrees add up to %s, but the matrix has %s rows", degree, m.rows());
        List<Polynomial> scaled = new ArrayList<>();
        for (PadicPolynomial factor : factors) {
            checkInput(factor.degree() > 0, "a factor is constant");
            m.requirePrime(factor.coefficients().get(0).prime());
            scaled.add(MonicPolynomials.integral(factor.coefficients(), m.shift(), context.arithmetic()));
        }
        return of(m, CoprimeSplitting.of(m.working(context, "kernels"), scaled));
    }

    /** Multiplies the form out. */
    public boolean holdsFor(PadicMatrix m) {
        int at = 0;
        for (int size : sizes) {
            if (at + size > t.rows()
                    || !t.scaled()
                            .unit()
                            .block(at + size, t.rows(), at, at + size)
                            .isZero()) {
                return false;
            }
            at += size;
        }
        return at == t.rows() && new Identities(m).isSimilarity(m, t, u);
    }

    @Override
    public String toString() {
        return "MU = UT, with blocks of sizes " + sizes + "\nT = " + t + "\nU = " + u;
    }
}
