package org.padiclinalg.unramified;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.arithmetic.Block;
import org.padiclinalg.arithmetic.Layout;

/** Finds the window of a layout on a block that owns its storage, by the operations that can have made that layout. */
final class Layouts {
    private Layouts() {}

    static Block window(Block whole, Layout window) {
        if (window.rows() == 0 || window.columns() == 0) {
            return whole.ring().zero(window.rows(), window.columns());
        }
        Block direct = upright(whole, window);
        return direct != null
                ? direct
                : Objects.requireNonNull(upright(whole, window.transposed())).transposed();
    }

    /** Returns a submatrix, a diagonal or a Toeplitz matrix, or nothing if the window is the transpose of one. */
    private static @Nullable Block upright(Block whole, Layout window) {
        int rows = window.rows();
        int columns = window.columns();
        int width = whole.columns();
        int top = window.offset() / width;
        int left = window.offset() % width;
        if ((rows == 1 || window.rowStep() == width)
                && (columns == 1 || window.columnStep() == 1)
                && left + columns <= width) {
            return whole.block(top, top + rows, left, left + columns);
        }
        if (rows == 1 && window.columnStep() == width + 1) {
            return whole.block(top, top + columns, left, left + columns).diagonal();
        }
        if (rows > 1 && window.rowStep() < 0) {
            return window(whole, new Layout(1, rows + columns - 1, window.index(rows - 1, 0), 0, -window.rowStep()))
                    .toeplitz(rows);
        }
        return null;
    }
}
