package org.padiclinalg.operation;

import org.padiclinalg.proof.Coefficients;
import org.padiclinalg.proof.Input;
import org.padiclinalg.proof.ProvedPolynomial;
import org.padiclinalg.search.CoefficientSearch;
import org.padiclinalg.work.Context;

/** The characteristic polynomial, with the digits that all lifts share. */
public record CharpolyOperation(ProvedPolynomial chi, Coefficients.Evidence evidence) {
    /** Takes a square matrix. */
    public static CharpolyOperation of(Operand m, Context context) {
        return of(m.input(context, "hessenberg"), context);
    }

    static CharpolyOperation of(Input input, Context context) {
        Coefficients.Evidence evidence = CoefficientSearch.of(input, context);
        return new CharpolyOperation(Coefficients.of(evidence), evidence);
    }
}
