package org.padiclinalg.polynomial;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.padiclinalg.number.Rational;
import org.padiclinalg.work.LocalRings;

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

    /** Returns the sides of the first {@code degree + 1} coefficients of f, with valuations capped at its precision. */
    public static List<Segment> sides(Polynomial f, int degree) {
        return sides(IntStream.rangeClosed(0, degree).mapToLong(f::valuation).toArray());
    }

    /** Returns the least heights[i] + i radius: the Gauss valuation on the circle of that valuation. */
    public static Rational gauss(long[] heights, Rational radius) {
        long numerator = radius.numerator().longValueExact();
        long denominator = radius.denominator().longValueExact();
        long least = Long.MAX_VALUE;
        for (int i = 0; i < heights.length; i++) {
            least = Math.min(least, Math.multiplyExact(heights[i], denominator) + i * numerator);
        }
        return Rational.of(least, denominator);
    }

    private static boolean isBelow(long[] heights, int a, int b, int c) {
        return (heights[b] - heights[a]) * (c - a) < (heights[c] - heights[a]) * (b - a);
    }

    /** Returns the polynomial modulo p whose roots are the leading digits of the roots on a side of integer slope. */
    public static Polynomial residual(Polynomial f, Segment side) {
        int slope = side.slope().numerator().intValueExact();
        int base = f.valuation(side.right());
        BigInteger[] digits = new BigInteger[side.length() + 1];
        Arrays.setAll(
                digits,
                i -> f.coefficient(side.left() + i)
                        .divide(f.ring().modulus().power(base + slope * (side.length() - i))));
        return Polynomial.of(f.ring(), digits).in(LocalRings.withPrecision(f.ring(), 1));
    }
}
