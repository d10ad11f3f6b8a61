package org.padiclinalg.linear;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.elimination.Permutation;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.number.PrecisionException;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.work.Context;

/** The orthonormal sets and the pnumerical preimages of the paper's section 2.2. A basis is the rows of a matrix. */
public final class Subspaces {
    /** The name by which a listener hears of work that is one elimination. */
    public static final String METHOD = "elimination";

    private Subspaces() {}

    /** Returns the kernel of AM, where the kernel of A is just the module: the paper's Lemma 2.2.13. */
    public static ScaledBlock preimage(ScaledBlock m, ScaledBlock module, Context context) {
        m.requirePrime(module.prime());
        checkInput(module.columns() == m.rows(), "the rows of %s are not images under %s", module.shape(), m.shape());
        int shift = Math.min(m.shift(), module.shift());
        int precision = Math.min(m.precision(), module.precision());
        Pluq span = Pluq.inPlace(module.aligned(shift, precision, context).transposed());
        Block image = span.forward(m.aligned(shift, precision, context));
        for (int i = 0; i < span.rank(); i++) {
            image.row(i).scale(image.ring().modulus().power(precision - shift - span.valuation(i)));
        }
        return ScaledBlock.of(Pluq.inPlace(image).kernel().transposed());
    }

    /** Tells whether the rows are integral, and independent modulo p. */
    public static boolean isOrthonormal(ScaledBlock m, Context context) {
        if (m.rows() == 0) {
            return true;
        }
        if (m.precision() < 1 && m.valuation() == m.precision()) {
            throw new PrecisionException("the entries are not known modulo p; more digits would help");
        }
        return m.valuation() == 0 && residue(m, context).rank() == m.rows();
    }

    /** Returns the standard vectors at the columns in which orthonormal rows have no pivot modulo p. */
    public static ScaledBlock orthogonalComplement(ScaledBlock m, Context context) {
        checkInput(isOrthonormal(m, context), "only orthonormal rows have an orthogonal complement");
        Permutation pivots = residue(m, context).columnOrder();
        Block rest =
                m.unit().ring().withPrecision(Math.max(1, m.precision())).zero(m.columns() - m.rows(), m.columns());
        for (int i = 0; i < rest.rows(); i++) {
            rest.set(i, pivots.source(m.rows() + i), 1);
        }
        return ScaledBlock.of(rest);
    }

    private static Pluq residue(ScaledBlock m, Context context) {
        return Pluq.inPlace(m.aligned(m.shift(), m.shift() + 1, context));
    }
}
