package org.padiclinalg.polynomial;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.padiclinalg.number.Rational;

/** The lower convex hull of the points (i, heights[i]). */
public final class NewtonPolygon {
    private NewtonPolygon() {}

    /**
     * An edge, which stands for {@code right - left} roots of valuation {@code slope}.
     *
     * @param left the lower degree
     * @param right the higher degree
     * @param slope the fall in height for each step to the right
     */
    public record Segment(int left, int right, Rational slope) {
        public int length() {
            return right - left;
        }
    }

    /** Returns the sides from right to left, that is, by strictly rising slope. */
    public static List<Segment> sides(long[] heights) {
        int[] hull = new int[heights.length];
        int size = 0;
        for (int c = 0; c < heights.length; c++) {
            while (size >= 2 && !isBelow(heights, hull[size - 2], hull[size - 1], c)) {
                size--;
            }
            hull[size++] = c;
        }
        List<Segment> sides = new ArrayList<>();
        for (int k = size - 1; k > 0; k--) {
            int left = hull[k - 1];
            int right = hull[k];
            sides.add(new Segment(left, right, Rational.of(heights[left] - heights[right], right - left)));
        }
        return sides;
    }

    /** Returns the least heights[i] + i radius: the Gauss valuation on the circle of that valuation. */
    public static Rational gauss(long[] heights, Rational radius) {
        BigInteger least = BigInteger.valueOf(heights[0]).multiply(radius.denominator());
        BigInteger term = BigInteger.ZERO;
        for (int i = 1; i < heights.length; i++) {
            term = term.add(radius.numerator());
            least = least.min(BigInteger.valueOf(heights[i])
                    .multiply(radius.denominator())
                    .add(term));
        }
        return new Rational(least, radius.denominator());
    }

    private static boolean isBelow(long[] heights, int a, int b, int c) {
        return LongMath.saturatedMultiply(heights[b] - heights[a], c - a)
                < LongMath.saturatedMultiply(heights[c] - heights[a], b - a);
    }
}
