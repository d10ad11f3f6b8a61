package org.padiclinalg.text.layout;

import org.padiclinalg.number.Rational;
import org.padiclinalg.number.RationalMatrix;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.entries.Hints;

/** Spots numbers that label a table instead of belonging to it. They look like entries, so only the shape tells. */
final class Labels {
    private Labels() {}

    static void check(RationalMatrix table, char delimiter, boolean hasHeader, Place place, Hints options) {
        int rows = table.rows();
        int columns = table.columns();
        if (hasHeader && columns == rows + 1 && rows > 1 && counts(table, rows, 1, 0)) {
            throw place.error("the first column counts the rows, and the rest is square, so it seems to be a label;"
                    + " remove that column, or remove the header if the column belongs to the matrix");
        }
        if (rows == columns + 1 && columns > 1 && delimiter != ' ' && counts(table, columns, 0, 1)) {
            options.warn(
                    place + ": the first row counts the columns, and was read as entries; remove it if it is a header");
        } else if (columns == 2
                && rows > 2
                && table.get(0, 0).equals(Rational.of(rows - 1L))
                && table.get(0, 1).equals(Rational.of(2))) {
            options.warn(place + ": the first row was read as entries; remove it if it gives the size of the matrix");
        }
    }

    /** Tells whether the first row or column runs 0, 1, 2, ... or 1, 2, 3, ... */
    private static boolean counts(RationalMatrix table, int length, int down, int across) {
        int start = table.get(0, 0).signum() == 0 ? 0 : 1;
        for (int k = 0; k < length; k++) {
            if (!table.get(k * down, k * across).equals(Rational.of((long) start + k))) {
                return false;
            }
        }
        return true;
    }
}
