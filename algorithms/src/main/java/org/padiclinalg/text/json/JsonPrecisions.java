package org.padiclinalg.text.json;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.padiclinalg.PadicMatrix;
import org.padiclinalg.text.characters.Bounds;
import org.padiclinalg.text.characters.Place;
import org.padiclinalg.text.entries.Draft;

/** The keys "precision" and "precisions" of one object, which may come before or after its entries. */
final class JsonPrecisions {
    private final List<IntList> rows = new ArrayList<>();
    private Place place = Place.NOWHERE;
    private OptionalInt least = OptionalInt.empty();
    private Place leastPlace = Place.NOWHERE;

    void setLeast(int digits, Place at) {
        least = OptionalInt.of(digits);
        leastPlace = at;
    }

    OptionalInt least() {
        return least;
    }

    /** Returns a new row, for the caller to fill. */
    IntList addRow(Place start) {
        place = start;
        Bounds.checkShape(rows.size() + 1L, rows.isEmpty() ? 0 : rows.get(0).size(), start);
        rows.add(new IntArrayList());
        return rows.get(rows.size() - 1);
    }

    /** Beside "precisions", "precision" is the least of them. Alone, or if all entries are exact, it holds for every entry. */
    void applyTo(Draft draft) {
        if (!rows.isEmpty()
                && (rows.size() != draft.rows() || rows.stream().anyMatch(row -> row.size() != draft.columns()))) {
            throw place.error("\"precisions\" must have the shape of the matrix, " + draft.rows() + " x "
                    + draft.columns() + "; give one for each entry, with null for an exact one");
        }
        int found = PadicMatrix.EXACT;
        for (int e = 0; e < rows.size() * draft.columns(); e++) {
            int digits = rows.get(e / draft.columns()).getInt(e % draft.columns());
            if (digits != PadicMatrix.EXACT) {
                draft.precision().stateInexact(digits, place, e);
                found = Math.min(found, digits);
            }
        }
        if (least.isPresent() && found == PadicMatrix.EXACT) {
            draft.precision().stateDigits(least.getAsInt(), leastPlace, -1);
        } else if (least.isPresent() && least.getAsInt() != found) {
            throw leastPlace.error("\"precision\" is " + least.getAsInt() + ", but the least of \"precisions\" is "
                    + found + "; correct it, or drop it");
        }
    }
}
