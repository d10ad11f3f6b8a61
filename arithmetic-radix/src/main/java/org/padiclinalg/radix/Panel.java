package org.padiclinalg.radix;

import java.util.Arrays;
import org.padiclinalg.arithmetic.Layout;

/** Some terms of a factor, packed for a {@link VectorTile}: a digit at a time, and in each digit a term at a time. */
final class Panel {
    double[] data = new double[0];
    int depth;

    /** The digits outside [low, high) are zero in every entry. */
    int low;

    int high;

    /** Takes some terms of four rows, or their opposites. Their digits are balanced, and the top one comes first. */
    void packLeft(RadixBlock a, int row, int first, int terms, boolean negate) {
        int count = a.radix.digits.count();
        int size = reserve(terms, PanelProduct.ROWS, count);
        double[] radices = a.radix.digits.radices();
        double sign = negate ? -1 : 1;
        for (int e = 0; e < size; e++) {
            int from = a.layout().index(row + e % PanelProduct.ROWS, first + e / PanelProduct.ROWS);
            Multipliers.balance(a.data, from, a.plane, data, (count - 1) * size + e, -size, radices, sign);
        }
        low = zerosAtEnd(size, count);
        high = count - zerosAtStart(size, count);
    }

    /** Takes some terms of some adjacent columns, and fills them up to a width with zeros. */
    void packRight(RadixBlock b, int first, int terms, int column, int length, int width) {
        int count = b.radix.digits.count();
        int size = reserve(terms, width, count);
        if (length < width) {
            Arrays.fill(data, 0, count * size, 0);
        }
        Layout layout = b.layout();
        for (int k = 0; k < terms; k++) {
            int from = layout.index(first + k, column);
            for (int d = 0; d < count; d++) {
                Planes.copy(b.data, from + d * b.plane, layout.columnStep(), data, d * size + k * width, 1, length);
            }
        }
        low = zerosAtStart(size, count);
        high = count - zerosAtEnd(size, count);
    }

    /** Makes room, and returns the doubles of one digit. */
    int reserve(int terms, int width, int count) {
        depth = terms;
        if (data.length < count * terms * width) {
            data = new double[2 * count * terms * width];
        }
        return terms * width;
    }

    private int zerosAtStart(int size, int count) {
        int e = 0;
        while (e < count * size && data[e] == 0) {
            e++;
        }
        return e / size;
    }

    private int zerosAtEnd(int size, int count) {
        int e = 0;
        while (e < count * size && data[count * size - 1 - e] == 0) {
            e++;
        }
        return e / size;
    }
}
