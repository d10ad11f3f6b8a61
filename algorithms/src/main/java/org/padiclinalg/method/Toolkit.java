package org.padiclinalg.method;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.elimination.Pluq;
import org.padiclinalg.polynomial.CantorZassenhaus;

/** The steps that most methods need. None overwrites its input. */
public final class Toolkit {
    private Toolkit() {}

    /** Returns the roots in F_p of the characteristic polynomial of a square matrix, with their multiplicities. */
    public static Map<BigInteger, Integer> residueRoots(Block m) {
        Map<BigInteger, Integer> roots = new TreeMap<>();
        CantorZassenhaus.roots(CharacteristicPolynomial.residue(m))
                .forEach(root -> roots.put(root.root(), root.multiplicity()));
        return Collections.unmodifiableMap(roots);
    }

    /** Returns the pnumerical right kernel, in orthonormal columns. */
    public static Block kernel(Block m) {
        return Pluq.of(m).kernel();
    }

    /** Returns A^-1 B, for A in GL_n(Z_p). */
    public static Block solve(Block a, Block b) {
        Pluq factors = Pluq.of(a);
        checkArgument(a.rows() == a.columns() && factors.rankBelow(1) == a.rows(), "the matrix is singular modulo p");
        return factors.solve(b);
    }
}
