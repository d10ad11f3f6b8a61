package org.padiclinalg;

import java.util.List;

/** Multiplies results out. */
final class Checks {
    private Checks() {}

    /** Tells whether a and b are known to agree to this precision. */
    static boolean agree(PadicMatrix a, PadicMatrix b, int precision) {
        return a.subtract(b).valuation() >= precision;
    }

    /** Tells whether a and b agree to all the digits that both have. */
    static boolean agree(PadicMatrix a, PadicMatrix b) {
        return agree(a, b, Math.min(a.precision(), b.precision()));
    }

    static boolean isUnimodular(PadicMatrix u) {
        return u.rows() == u.columns() && u.isOrthonormal();
    }

    static boolean isSimilarity(PadicMatrix m, PadicMatrix t, PadicMatrix u) {
        return isUnimodular(u) && agree(m.multiply(u), u.multiply(t), m.precision());
    }

    static boolean isBlockTriangular(PadicMatrix t, List<Integer> sizes) {
        int at = 0;
        for (int size : sizes) {
            if (!t.unit().block(at + size, t.rows(), at, at + size).isZero()) {
                return false;
            }
            at += size;
        }
        return at == t.rows();
    }
}
