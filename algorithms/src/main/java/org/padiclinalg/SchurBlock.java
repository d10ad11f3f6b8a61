package org.padiclinalg;

import java.util.Optional;

/**
 * A diagonal block of a Schur form. Like T, it belongs to one lift of M: where eigenvalues agree modulo p, the last digits
 * of its polynomial may differ in other lifts. {@link PadicMatrix#factor()} gives the digits that all lifts share.
 *
 * @param size its rows
 * @param factor its characteristic polynomial and field, if every lift of the block is proved irreducible
 */
public record SchurBlock(int size, Optional<Factor> factor) {
    /** Tells whether the block is proved irreducible; if not, it is unresolved. */
    public boolean isIrreducible() {
        return factor.isPresent();
    }

    @Override
    public String toString() {
        return "size " + size + ": " + factor.map(Factor::toString).orElse("unresolved");
    }
}
