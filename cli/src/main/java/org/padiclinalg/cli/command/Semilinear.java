package org.padiclinalg.cli.command;

import static org.padiclinalg.arithmetic.BadInputException.checkInput;

import org.padiclinalg.UnramifiedMatrix;
import org.padiclinalg.cli.option.Arguments;
import org.padiclinalg.cli.option.Option;

/** The options for the matrix of a p-power Frobenius over Q_q, which is not linear but semilinear. */
final class Semilinear {
    static final Option<Boolean> FLAG = Option.flag(
            "Over an extension, M is the p-power Frobenius x -> M sigma(x), and its norm is the q-power one.",
            "--semilinear");
    static final Option<Boolean> REVERSE =
            Option.flag("The norm is sigma^(d-1)(M) ... sigma(M) M, as for a matrix that acts on rows.", "--reverse");

    private Semilinear() {}

    /** Tells whether M is semilinear. */
    static boolean isAskedFor(Arguments arguments) {
        checkInput(
                arguments.has(FLAG) || !arguments.has(REVERSE),
                "--reverse is the order of the norm that --semilinear takes; give both or neither");
        return arguments.has(FLAG);
    }

    static UnramifiedMatrix norm(UnramifiedMatrix m, Arguments arguments) {
        return arguments.has(REVERSE) ? m.reverseNorm() : m.norm();
    }
}
