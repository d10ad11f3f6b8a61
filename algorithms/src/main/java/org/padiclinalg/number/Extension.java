package org.padiclinalg.number;

/**
 * The invariants of a finite extension of Q_p, whose degree is their product.
 *
 * @param ramificationIndex e
 * @param residueDegree f
 */
public record Extension(int ramificationIndex, int residueDegree) {
    @Override
    public String toString() {
        return "e = " + ramificationIndex + ", f = " + residueDegree;
    }
}
