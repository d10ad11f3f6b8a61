package org.padiclinalg.arithmetic;

/**
 * Where a block lies in flat storage: entry (i, j) is at {@code offset + i * rowStep + j * columnStep}. A step may be
 * negative, and neither need be 1.
 */
public record Layout(int rows, int columns, int offset, int rowStep, int columnStep) {
    /** Leaves room below the largest array for a backend's padding. */
    private static final int MAX_ENTRIES = Integer.MAX_VALUE - 1024;

    static Layout byRows(int rows, int columns) {
        if (rows < 0 || columns < 0) {
            throw new IllegalArgumentException("a matrix cannot be " + rows + " x " + columns);
        }
        if ((long) rows * columns > MAX_ENTRIES) {
            throw new BadInputException("a matrix cannot be " + rows + " x " + columns);
        }
        return new Layout(rows, columns, 0, columns, 1);
    }

    /** Returns the place of entry (i, j), unchecked. */
    public int index(int i, int j) {
        return offset + i * rowStep + j * columnStep;
    }

    /** Returns the layout of the transpose. */
    public Layout transposed() {
        return new Layout(columns, rows, offset, columnStep, rowStep);
    }

    /** Tells whether a walk down the columns is better than one along the rows. */
    public boolean prefersColumns() {
        return rows > 1 && (columns == 1 || (rowStep == 1 && columnStep != 1));
    }
}
