package org.padiclinalg.text.layout;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.entries.Parsed;
import org.padiclinalg.text.entries.Scope;
import org.padiclinalg.text.output.AlignedRows;

/** Warns where printed numbers without O(...) stand beside inexact ones, and no ring in the input says what they are. */
final class BareEntries {
    private static final String CURE =
            "; Magma and Oscar print some inexact ones so, and for theirs paste the definition of the ring too";

    private BareEntries() {}

    static void checkMatrix(Parsed matrix, String paste, Scope scope, Place place) {
        long count = doubtful(matrix, matrix.entries().columns(), scope);
        if (count > 0 && !isOurOwn(matrix, paste)) {
            scope.options()
                    .warn(place + ": taking " + (count == 1 ? "the entry" : "the " + count + " entries")
                            + " without O(...) for exact" + CURE);
        }
    }

    /** The leading coefficient does not count, since every system prints a monic polynomial without it. */
    static void checkPolynomial(Parsed row, Scope scope, Place place) {
        if (doubtful(row, row.entries().columns() - 1, scope) > 0) {
            scope.options()
                    .warn(place + ": taking the coefficients that are left out or have no O(...) for exact" + CURE);
        }
    }

    /** Counts the entries in the first columns that are exact only by assumption. */
    private static long doubtful(Parsed input, int columns, Scope scope) {
        if (scope.isNothingHidden()
                || input.modular()
                || !scope.ringsOver(input.prime()).isEmpty()) {
            return 0;
        }
        return input.precisions().stream()
                .flatMap(Arrays::stream)
                .flatMapToInt(row -> Arrays.stream(row, 0, columns))
                .filter(digits -> digits == PadicMatrix.EXACT)
                .count();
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
