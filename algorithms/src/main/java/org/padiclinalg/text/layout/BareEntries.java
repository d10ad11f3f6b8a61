package org.padiclinalg.text.layout;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.entries.Parsed;
import org.padiclinalg.text.entries.Precision;
import org.padiclinalg.text.entries.Scope;
import org.padiclinalg.text.output.AlignedRows;

/** Warns where printed numbers without O(...) stand beside inexact ones, and no ring in the input says what they are. */
final class BareEntries {
    private static final String CURE =
            "; Magma and Oscar print some inexact ones so, and for theirs paste the definition of the ring too";

    private BareEntries() {}

    /** Takes the paste only if it may be our own output, which has no prompt. */
    static void checkMatrix(Parsed matrix, Precision stated, String paste, Scope scope, Place place) {
        long count = doubtful(
                matrix, stated, matrix.entries().rows() * matrix.entries().columns(), scope);
        if (count > 0 && !isOurOwn(matrix, paste)) {
            scope.options()
                    .warn(place + ": taking " + (count == 1 ? "the entry" : "the " + count + " entries")
                            + " without O(...) for exact" + CURE);
        }
    }

    /** The leading coefficient does not count, since every system prints a monic polynomial without it. */
    static void checkPolynomial(Parsed row, Precision stated, Scope scope, Place place) {
        if (doubtful(row, stated, row.entries().columns() - 1, scope) > 0) {
            scope.options()
                    .warn(place + ": taking the coefficients that are left out or have no O(...) for exact" + CURE);
        }
    }

    /** Counts those of the first entries that are exact only by assumption. The options may cut them to more digits than they have. */
    private static long doubtful(Parsed input, Precision stated, int entries, Scope scope) {
        if (!stated.isStated()
                || scope.isNothingHidden()
                || input.modular()
                || !scope.ringsOver(input.prime()).isEmpty()) {
            return 0;
        }
        return IntStream.range(0, entries).filter(e -> !stated.isStated(e)).count();
    }

    /** Tells whether the paste has the matrix just as our text format prints it, which hides nothing. */
    private static boolean isOurOwn(Parsed matrix, String paste) {
        if (matrix.extension().isPresent() || !paste.contains("[")) {
            return false;
        }
        StringBuilder rows = new StringBuilder();
        try {
            new AlignedRows(matrix.matrix(), List.of()).print(rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return paste.contains(rows);
    }
}
