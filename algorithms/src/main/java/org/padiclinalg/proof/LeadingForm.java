package org.padiclinalg.proof;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.elimination.Blocks;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.polynomial.Polynomial;
import org.padiclinalg.polynomial.ResidueFactor;

/** What the leading form D of a circle says of the eigenvalues of every lift, by Lemma 3. */
public final class LeadingForm {
    private final int inside;
    private final int closed;

    private final Supplier<Integer> rootless;

    /** Takes those factors of D that may have no root in the residue field. */
    private LeadingForm(int inside, int closed, List<Supplier<Polynomial>> factors) {
        this.inside = inside;
        this.closed = closed;
        rootless = Suppliers.memoize(() -> countRootless(factors));
    }

    /** Takes a polynomial over the residue field that is not zero. */
    static LeadingForm of(Polynomial d) {
        Product product = new Product();
        product.times(d);
        return product.result();
    }

    /** Returns how many eigenvalues have v(t - c) > r: the order of D at zero. */
    public int inside() {
        return inside;
    }

    /** Returns how many have v(t - c) >= r: the degree of D. */
    public int closed() {
        return closed;
    }

    /** Returns how many roots of D lie outside the residue field. */
    int rootless() {
        return rootless.get();
    }

    private static int countRootless(List<Supplier<Polynomial>> factors) {
        return factors.stream()
                .map(Supplier::get)
                .mapToInt(f -> f.degree()
                        - CantorZassenhaus.roots(f).stream()
                                .mapToInt(ResidueFactor::degree)
                                .sum())
                .sum();
    }

    /** Collects the factors of D, up to constants. A method returns false if its factor is zero. */
    static final class Product {
        private final List<Supplier<Polynomial>> factors = new ArrayList<>();
        private int inside;
        private int closed;

        private void times(Polynomial f) {
            inside += f.degree() - f.withoutZeroRoots().degree();
            closed += f.degree();
            factors.add(f::monic);
        }

        /** Takes det(u - C). If C is invertible the counts are known, and the polynomial is seldom asked for. */
        private void timesChi(Block c) {
            if (Pluq.of(c).rank() == c.rows()) {
                closed += c.rows();
                factors.add(Suppliers.memoize(() -> CharacteristicPolynomial.of(c)));
            } else {
                times(CharacteristicPolynomial.of(c));
            }
        }

        /** Takes xu - y, given which of x and y are not zero. */
        boolean timesLinear(boolean variable, boolean constant) {
            inside += constant ? 0 : 1;
            closed += variable ? 1 : 0;
            return variable || constant;
        }

        /**
         * Takes det(uB - C). Row operations clear as many rows of B as they can. Those rows of C must be independent, and the
         * determinant is a constant times that of the other rows on their kernel. This ends when B is invertible.
         */
        boolean timesPencil(Block variables, Block constants) {
            Block b = variables;
            Block c = constants;
            while (b.rows() > 0) {
                int n = b.rows();
                if (Blocks.minusScalar(b, BigInteger.ONE).isZero()) {
                    timesChi(c);
                    return true;
                }
                if (b.isZero()) {
                    return Pluq.of(c).rank() == n;
                }
                Pluq ofB = Pluq.of(b);
                int rank = ofB.rank();
                if (rank == n) {
                    timesChi(ofB.solve(c));
                    return true;
                }
                Block reduced = ofB.forward(c);
                Pluq constant = Pluq.inPlace(reduced.rowRange(rank, n));
                if (constant.rank() < n - rank) {
                    return false;
                }
                Block kernel = constant.kernel();
                c = reduced.rowRange(0, rank).times(kernel);
                b = ofB.forward(b.times(kernel)).rowRange(0, rank);
            }
            return true;
        }

        LeadingForm result() {
            return new LeadingForm(inside, closed, List.copyOf(factors));
        }
    }
}
