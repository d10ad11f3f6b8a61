package org.padiclinalg.unramified;

import java.math.BigInteger;
import java.util.List;
import org.padiclinalg.scaled.EntrywiseMatrix;
import org.padiclinalg.scaled.Lifts;
import org.padiclinalg.scaled.ScaledBlock;

/**
 * A matrix over Q_q whose entries have a precision each.
 *
 * @param planes the coefficients of each power of the generator, all with the same precisions
 */
public record ExtensionLifts(UnramifiedRings rings, List<EntrywiseMatrix> planes) implements Lifts {
    @Override
    public BigInteger prime() {
        return planes.get(0).prime();
    }

    @Override
    public int rows() {
        return planes.get(0).rows();
    }

    @Override
    public int columns() {
        return planes.get(0).columns();
    }

    @Override
    public int precision(int i, int j) {
        return planes.get(0).precision(i, j);
    }

    @Override
    public int least() {
        return planes.get(0).least();
    }

    @Override
    public int largest() {
        return planes.get(0).largest();
    }

    @Override
    public boolean hasExactEntry() {
        return planes.get(0).hasExactEntry();
    }

    @Override
    public ScaledBlock lift(int digits) {
        return rings.assemble(planes.stream().map(plane -> plane.lift(digits)).toList());
    }

    @Override
    public long[][] valuations() {
        long[][] least = precisions(0);
        boolean[][] seen = new boolean[rows()][columns()];
        for (EntrywiseMatrix plane : planes) {
            long[][] own = plane.valuations();
            for (int e = 0; e < rows() * columns(); e++) {
                int i = e / columns();
                int j = e % columns();
                if (plane.value(i, j).signum() != 0) {
                    least[i][j] = seen[i][j] ? Math.min(least[i][j], own[i][j]) : own[i][j];
                    seen[i][j] = true;
                }
            }
        }
        return least;
    }

    @Override
    public ExtensionLifts select(int[] rows, int[] columns) {
        return new ExtensionLifts(
                rings, planes.stream().map(plane -> plane.select(rows, columns)).toList());
    }
}
