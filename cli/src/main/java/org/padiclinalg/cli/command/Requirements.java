package org.padiclinalg.cli.command;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import org.padiclinalg.PadicMatrix;
import org.padiclinalg.Side;
import org.padiclinalg.arithmetic.BadInputException;
import org.padiclinalg.cli.job.Options;
import org.padiclinalg.cli.report.Spelling;

/** Refuses a linear system that cannot be answered, in the terms of the input. */
final class Requirements {
    /** About the most entries that one array holds. */
    private static final long MAX_ENTRIES = Integer.MAX_VALUE - 1024;

    private Requirements() {}

    /** Fails unless the entries are residues modulo p^N. */
    static void residues(String name, PadicMatrix m) {
        String flag = Options.MODULAR.name();
        checkInput(
                m.precision() >= 1,
                "%s works in the ring Z/p^N, which needs N >= 1, but %s is known only to %s",
                flag,
                name,
                Spelling.bigO(m.prime(), m.precision()));
        if (m.valuation() >= 0) {
            return;
        }
        for (int i = 0; i < m.rows(); i++) {
            for (int j = 0; j < m.columns(); j++) {
                if (m.get(i, j).valuation() < 0) {
                    throw new BadInputException(flag + " works in the ring Z/" + m.prime() + "^" + m.precision()
                            + ", but the entry of " + name + " in row " + (i + 1) + ", column " + (j + 1)
                            + " is a fraction with " + m.prime()
                            + " in its denominator; clear the denominators, or drop " + flag);
                }
            }
        }
    }

    /** Fails if the shape alone makes a basis of the kernel too large to hold. */
    static void roomForKernel(PadicMatrix m, Side side) {
        long length = side == Side.LEFT ? m.rows() : m.columns();
        long dimension = length - Math.min(m.rows(), m.columns());
        checkInput(
                dimension * length <= MAX_ENTRIES,
                "the %s kernel of a %s x %s matrix is too large: a basis has at least %s vectors of %s entries, past the limit of %s entries in a matrix",
                Wording.side(side),
                m.rows(),
                m.columns(),
                dimension,
                length,
                MAX_ENTRIES);
    }
}
