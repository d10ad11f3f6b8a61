package org.padiclinalg.schur;

import java.util.Optional;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.charpoly.CharacteristicPolynomial;
import org.padiclinalg.number.Extension;
import org.padiclinalg.polynomial.CantorZassenhaus;
import org.padiclinalg.similarity.BlockForm;

/** Labels the blocks of a weak Schur form whose field is evident modulo p. */
public final class WeakSchur {
    /** A block with no root modulo p is irreducible up to this size. */
    private static final int CUBIC = 3;

    private WeakSchur() {}

    /** Gives each block its field, if it is plainly irreducible. */
    public static LabelledForm<Optional<Extension>> label(BlockForm weak) {
        return LabelledForm.of(
                weak, weak.blocks().stream().map(WeakSchur::evidentField).toList());
    }

    private static Optional<Extension> evidentField(Block block) {
        int size = block.rows();
        boolean irreducible = size == 1
                || (size <= CUBIC
                        && CantorZassenhaus.roots(CharacteristicPolynomial.residue(block))
                                .isEmpty());
        return irreducible ? Optional.of(new Extension(1, size)) : Optional.empty();
    }
}
