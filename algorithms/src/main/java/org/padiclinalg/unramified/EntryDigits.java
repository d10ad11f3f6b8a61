package org.padiclinalg.unramified;

import org.padiclinalg.work.Context;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.padiclinalg.scaled.ScaledBlock;
import org.padiclinalg.linear.LinearSystem;
import java.util.Arrays;
import org.padiclinalg.scaled.ScaledArithmetic;

/**
 * The solution of MX = B with the digits of each entry. Other lifts move X by W (dB - dM X), where W is an inverse of the
 * pivots of M, so entry (i, j) is known to min(N_B, N + v(column j of X)) + v(row i of W).
 *
 * @param lift X for one lift, with the free unknowns at zero
 * @param precisions none of them above that of the lift
 */
public record EntryDigits(ScaledBlock lift, List<IntList> precisions) {
    /** Takes a system that has a solution, and at least one pivot. */
    public static EntryDigits of(ScaledBlock m, LinearSystem system, ScaledBlock b, Context given) {
        Context context = given.unforced();
        int[] rows = system.pivots(true);
        int[] columns = system.pivots(false);
        int extra = 2 * (system.valuations().get(rows.length - 1) - m.shift()) + b.unit().ring().precision();
        ScaledBlock inverse = new LinearSystem(m.select(rows, columns).lifted(extra), context).inverse();
        int[] all = IntStream.range(0, b.columns()).toArray();
        ScaledBlock x = ScaledArithmetic.multiply(inverse, b.select(rows, all).lifted(extra), context);
        int[] known = new int[b.columns()];
        Arrays.setAll(known, j -> Math.min(b.precision(), m.precision() + x.submatrix(0, rows.length, j, j + 1).valuation()));
        int[] place = new int[m.columns()];
        Arrays.fill(place, -1);
        IntStream.range(0, rows.length).forEach(i -> place[columns[i]] = i);
        List<IntList> precisions = new ArrayList<>();
        for (int i : place) {
            // A free unknown is exactly zero, and gets the most digits that another can have.
            int ofRow = i < 0 ? -m.shift() : inverse.submatrix(i, i + 1, 0, rows.length).valuation();
            precisions.add(IntArrayList.toList(Arrays.stream(known).map(digits -> Math.min(x.precision(), digits + ofRow))));
        }
        return new EntryDigits(x.select(place, all), precisions);
    }
}
