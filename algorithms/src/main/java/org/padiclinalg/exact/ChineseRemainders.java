package org.padiclinalg.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.padiclinalg.arithmetic.Arithmetic;

/** A vector of integers, known by its residues in [0, modulus). */
record ChineseRemainders(List<BigInteger> residues, BigInteger modulus) {
    /** Joins one or more images with coprime moduli. Halving the list keeps the operands of each product balanced. */
    static ChineseRemainders combine(List<ChineseRemainders> images) {
        if (images.size() == 1) {
            return images.get(0);
        }
        int half = images.size() / 2;
        return combine(images.subList(0, half)).and(combine(images.subList(half, images.size())));
    }

    /** x = a + m ((b - a) / m mod n) is a modulo m, and b modulo n. */
    private ChineseRemainders and(ChineseRemainders other) {
        BigInteger inverse = modulus.modInverse(other.modulus);
        List<BigInteger> joined = new ArrayList<>();
        for (int i = 0; i < residues.size(); i++) {
            Arithmetic.stopIfInterrupted();
            BigInteger a = residues.get(i);
            BigInteger digit =
                    other.residues.get(i).subtract(a).multiply(inverse).mod(other.modulus);
            joined.add(a.add(modulus.multiply(digit)));
        }
        return new ChineseRemainders(joined, modulus.multiply(other.modulus));
    }

    /** Returns the representatives of least absolute value. */
    List<BigInteger> symmetric() {
        BigInteger half = modulus.shiftRight(1);
        return residues.stream()
                .map(x -> x.compareTo(half) > 0 ? x.subtract(modulus) : x)
                .toList();
    }
}
