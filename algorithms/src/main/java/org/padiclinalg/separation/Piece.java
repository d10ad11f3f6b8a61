package org.padiclinalg.separation;

import org.padiclinalg.arithmetic.Block;

/**
 * The part of a block on one side of a cut.
 *
 * @param basis orthonormal columns X, with BX = XB' at the precision of B
 * @param enclosure B', with its errors
 * @param annulus where its eigenvalues lie
 */
public record Piece(Block basis, Enclosure enclosure, Annulus annulus) {
    public int size() {
        return enclosure.size();
    }
}
