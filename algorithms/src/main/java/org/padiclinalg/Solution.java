package org.padiclinalg;

/**
 * MX = B. If M has a kernel, the digits of X hold for those lifts of M and B that have the same rank and a solution.
 *
 * @param matrix X, with the digits that the input determines once its free unknowns are set to zero
 * @param kernel rows that span the pnumerical right kernel of M
 */
public record Solution(PadicMatrix matrix, PadicMatrix kernel) {
    @Override
    public String toString() {
        return "X = " + matrix + (kernel.rows() == 0 ? "" : "\nkernel = " + kernel);
    }
}
